// Rewrites core/catalog/data/windows.ts. The README there says where the argument comes from.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { askPowerShell } from '../../test/oracle/powershell.ts';
import { writeWindowsModules } from './write.ts';

/** Windows has these too, but they are documented elsewhere. */
const SHIPPED = ['PackageManagement', 'PowerShellGet', 'PSReadLine'];

const [docset] = process.argv.slice(2);
if (!docset) {
  console.error('Usage: tsx tools/catalog/windows.ts DOCSET');
  process.exit(2);
}

const documented = readdirSync(docset, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    name,
    // A module's own page may look like a command's, as Hyper-V's does.
    commands: readdirSync(join(docset, name))
      .flatMap((file) => /^(\w+-\w+)\.md$/.exec(file)?.[1] ?? [])
      .filter((command) => command !== name),
  }))
  .filter(({ commands }) => commands.length > 0);
const modules = [
  ...documented,
  ...askPowerShell<typeof documented>(fileURLToPath(new URL('Get-CommandName.ps1', import.meta.url)), SHIPPED),
];
writeWindowsModules(modules);
console.log(`Wrote ${modules.flatMap(({ commands }) => commands).length} names of ${modules.length} modules.`);
