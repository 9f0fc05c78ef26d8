// npm run fuzz -- [FOLDER] [--cases N] [--seed N]: a longer run, on our own samples or on a folder's scripts.
import { parseArgs } from 'node:util';
import { outline } from '../../core/summary/outline.ts';
import { parse } from '../../core/syntax/parse.ts';
import { NO_POWERSHELL, findPowerShell } from '../oracle/powershell.ts';
import { scriptsIn } from '../oracle/syntax/scripts.ts';
import { faultsIn, ownFolders } from './cases.ts';
import { mutants } from './mutate.ts';
import { compareVerdicts, type Disagreement } from './verdicts.ts';

const MOST_SHOWN = 10;
const LONGEST_FILE = 10_000;
const LONGEST_STATEMENT = 400;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: { type: 'string', default: '20000' }, seed: { type: 'string', default: String(Date.now() % 1e6) } },
});
const [cases, seed] = [Number(values.cases), Number(values.seed)];
const folders = positionals[0]
  ? scriptsIn(positionals[0])
      .filter(({ text }) => text.length < LONGEST_FILE)
      .map(({ path, text }) => ({ [path]: text }))
  : ownFolders();

const faults = [...faultsIn(folders, seed, cases)];
console.log(`Seed ${seed}: ${faults.length} faults in ${cases} damaged folders`);
for (const { message, files } of faults.slice(0, MOST_SHOWN)) console.log(`  ${message}\n    ${JSON.stringify(files)}`);
process.exitCode = faults.length > 0 ? 1 : 0;

if (findPowerShell()) {
  // Single statements keep each disagreement short enough to read.
  const statements = folders.flatMap((folder) => Object.entries(folder).flatMap(statementsOf));
  const { compared, invented, missed } = compareVerdicts([...new Set(mutants(statements, seed, cases, 2))]);
  console.log(`${compared} damaged statements compared with PowerShell's parser`);
  show('errors that only we report', invented);
  show('errors that only PowerShell reports', missed);
} else console.log(`Verdicts on syntax were not compared. ${NO_POWERSHELL}`);

function statementsOf([path, text]: [string, string]): string[] {
  if (!/\.psm?1$/i.test(path)) return [];
  const { all } = outline(parse(text));
  return [...all('NamedBlock'), ...all('Block')]
    .flatMap((block) => block.statements.map(({ start, end }) => text.slice(start, end)))
    .filter((statement) => statement.length < LONGEST_STATEMENT);
}

function show(what: string, found: Disagreement[]): void {
  console.log(`${found.length} ${what}`);
  const shortest = found.toSorted((a, b) => a.text.length - b.text.length).slice(0, MOST_SHOWN);
  for (const { text, error } of shortest) console.log(`  ${JSON.stringify(text)}: ${error}`);
}
