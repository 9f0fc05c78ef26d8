// npm run fuzz -- [FOLDER] [--cases N] [--seed N]: a longer run, on our own samples or on a folder's scripts.
import { parseArgs } from 'node:util';
import { parse } from '../../core/syntax/parse.ts';
import { findPowerShell, NO_POWERSHELL } from '../oracle/powershell.ts';
import { runTool, wholeNumber } from '../oracle/tool.ts';
import { faultsIn } from './faults.ts';
import { foldersIn, ownFolders } from './folders.ts';
import type { Folder } from './invariants.ts';
import { randomMethods } from './methods.ts';
import { mutants } from './mutate.ts';
import { repetitiveFolders } from './repeats.ts';
import { compareVerdicts, type Disagreement } from './verdicts.ts';

const MOST_SHOWN = 10;
const LONGEST_STATEMENT = 400;
/** A repetitive script is long, so there are fewer of them. */
const CASES_PER_REPEAT = 10;

function fuzz(): boolean {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cases: { type: 'string', default: '20000' },
      seed: { type: 'string', default: String(Date.now() % 1e6) },
    },
  });
  const cases = wholeNumber('--cases', values.cases, 1);
  const seed = wholeNumber('--seed', values.seed);
  const [root] = positionals;
  const folders = root ? foldersIn(root) : ownFolders();

  let faults = showFaults('damaged folders', folders, seed, cases);
  const repeats = Math.ceil(cases / CASES_PER_REPEAT);
  if (!root) faults += showFaults('repetitive scripts', repetitiveFolders(seed, repeats), seed, repeats);

  if (findPowerShell()) {
    // Single statements keep each disagreement short enough to read.
    const statements = folders.flatMap(statementsIn);
    showVerdicts('damaged statements', [...mutants(statements, seed, cases, 2)]);
    if (!root) showVerdicts('random methods', randomMethods(seed, cases));
  } else console.log(`Verdicts on syntax were not compared. ${NO_POWERSHELL}`);
  return faults === 0;
}

function showFaults(what: string, folders: readonly Folder[], seed: number, count: number): number {
  const faults = [...faultsIn(folders, seed, count)];
  console.log(`Seed ${seed}: ${faults.length} faults in ${count} ${what}`);
  showShortest(faults.map(({ message, files }) => `${message}\n    ${JSON.stringify(files)}`));
  return faults.length;
}

function statementsIn(folder: Folder): string[] {
  return Object.entries(folder).flatMap(([path, text]) => {
    if (!/\.psm?1$/i.test(path)) return [];
    const { nodes } = parse(text);
    return [...nodes('NamedBlock'), ...nodes('Block')]
      .flatMap((block) => block.statements.map(({ start, end }) => text.slice(start, end)))
      .filter((statement) => statement.length < LONGEST_STATEMENT);
  });
}

function showVerdicts(what: string, texts: readonly string[]): void {
  const { compared, invented, missed } = compareVerdicts([...new Set(texts)]);
  const describe = ({ text, error }: Disagreement) => `${JSON.stringify(text)}: ${error}`;
  console.log(`${compared} ${what} compared with PowerShell's parser`);
  console.log(`${invented.length} errors that only we report`);
  showShortest(invented.map(describe));
  console.log(`${missed.length} errors that only PowerShell reports`);
  showShortest(missed.map(describe));
}

function showShortest(examples: readonly string[]): void {
  const shortest = examples.toSorted((a, b) => a.length - b.length).slice(0, MOST_SHOWN);
  for (const example of shortest) console.log(`  ${example}`);
}

await runTool(fuzz);
