// Rewrites core/catalog/data. Its README says where the three arguments come from.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NEWEST, NEXT } from '../../core/binding/versions.ts';
import type { CatalogAlias } from '../../core/catalog/catalog.ts';
import type { Catalogue, EnumEntry } from '../../core/catalog/entries.ts';
import { readCatalogue } from '../../core/catalog/file.ts';
import { runPowerShell } from '../../test/oracle/powershell.ts';
import { ALIAS_CORRECTIONS } from './corrections.ts';
import { readDocumentation } from './documentation.ts';
import { historiesOf, type Sources } from './history.ts';
import { distinctByName, findNamed, hasName } from './names.ts';
import { readRecording } from './recorded.ts';
import { writeData } from './write.ts';

const [windowsHome, reference, recording] = process.argv.slice(2);
if (!windowsHome || !reference || !recording) {
  console.error('Usage: tsx tools/catalog/generate.ts WINDOWS_BUILD DOCS_REFERENCE RECORDING_OF_5.1');
  process.exit(2);
}

const [unix, windows] = exportLive(windowsHome);
const sources: Sources = {
  unix: unix.commands,
  windows: windows.commands,
  pages: new Map(
    [5.1, 7.4, 7.5, NEWEST, NEXT].map((version) => [version, readDocumentation(join(reference, String(version)))]),
  ),
  recorded: readRecording(recording),
};
const histories = historiesOf(sources);
writeData(histories, aliasesOf(unix.aliases), enumsOf([...unix.enums, ...windows.enums]));
console.log(`Wrote ${histories.length} commands.`);

function exportLive(windowsHome: string): [Catalogue, Catalogue] {
  const folder = mkdtempSync(join(tmpdir(), 'bindscope-catalog-'));
  try {
    runPowerShell(fileURLToPath(new URL('Export-BuiltIn.ps1', import.meta.url)), [folder, windowsHome]);
    const read = (name: string) => readCatalogue(readFileSync(join(folder, name), 'utf8'));
    return [read('unix.json'), read('windows.json')];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function aliasesOf(live: Catalogue['aliases']): CatalogAlias[] {
  const documented = (version: number) =>
    (sources.pages.get(version) ?? []).flatMap((page) =>
      page.commandAliases.map((name) => ({ name, target: page.name })),
    );
  const [old, current] = [documented(5.1), documented(NEWEST)];
  // A live alias that the current pages miss is missing from the old ones too.
  const undocumented = live.filter(({ name }) => !findNamed(current, name));
  const places = { '5.1': [...old, ...undocumented], '7-windows': [...current, ...live], '7-unix': live };

  const all = [...live, ...current, ...old].map(({ name, target }): CatalogAlias => {
    const on = (['5.1', '7-windows', '7-unix'] as const).filter((place) => findNamed(places[place], name));
    return { name, target, on };
  });
  return distinctByName([...ALIAS_CORRECTIONS, ...all]);
}

/** An enum has every member that it has on any version. The pages give no numbers, and don't say what is a flag. */
function enumsOf(live: EnumEntry[]): EnumEntry[] {
  const enums = distinctByName(live);
  const parameters = [...sources.pages.values()].flat().flatMap((page) => page.parameters);
  for (const { type, accepted } of parameters) {
    const name = type.replace(/\[\]$/, '');
    if (accepted.length === 0 || !/^[\w.+]+\.[\w+]+$/.test(name) || /^System\.(Text\.Encoding|Object)$/.test(name))
      continue;
    if (!findNamed(enums, name)) enums.push({ name, flags: true, members: [] });
    const { members } = findNamed(enums, name) as EnumEntry;
    const names = members.map((member) => member.name);
    members.push(...accepted.filter((value) => !hasName(names, value)).map((value) => ({ name: value, value: null })));
  }
  return enums;
}
