// Usage: tsx tools/catalog/generate.ts FOLDER, where Export-BuiltIn.ps1 has written into FOLDER.
import { readFileSync } from 'node:fs';
import { readCatalogue } from '../../core/catalog/file.ts';
import { writeData } from './write.ts';

const live = readCatalogue(readFileSync(`${process.argv[2]}/unix.json`, 'utf8'));
writeData(
  live.commands
    .filter(({ module }) => module)
    .map((command) => ({
      name: command.name,
      module: command.module,
      steps: [{ from: 0, source: 'live', signature: { ...command, open: false } }],
    })),
  live.aliases.map((alias) => ({ ...alias, on: ['5.1', '7-windows', '7-unix'] })),
  live.enums,
);
