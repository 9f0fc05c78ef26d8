// Rewrites scripts in ways that change nothing, and lists the errors and warnings that this brings or takes away.
//   npm run respell -- [FOLDER]… [--only NAME,…] [--seed N] [--cases N] [--show N]
import { parseArgs } from 'node:util';
import { append } from '../../core/text/groups.ts';
import { compareText } from '../../core/text/words.ts';
import { scriptsIn } from '../oracle/syntax/scripts.ts';
import { runTool, SEED_OPTION, wholeNumber } from '../oracle/tool.ts';
import { differencesIn, ownExamples, type Difference } from './differences.ts';
import { RESPELLINGS } from './respellings.ts';

function main(): boolean {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string', default: Object.keys(RESPELLINGS).join() },
      seed: SEED_OPTION,
      cases: { type: 'string', default: '100' },
      show: { type: 'string', default: '2' },
    },
  });
  const respellings = values.only.split(',');
  const stranger = respellings.find((name) => !Object.hasOwn(RESPELLINGS, name));
  if (stranger)
    throw new Error(`There is no respelling ${stranger}. There are ${Object.keys(RESPELLINGS).join(', ')}.`);
  const seed = wholeNumber('--seed', values.seed);
  const folders =
    positionals.length > 0
      ? positionals.map((root) => Object.fromEntries(scriptsIn(root).map(({ path, text }) => [path, text])))
      : ownExamples(seed, wholeNumber('--cases', values.cases, 1));

  const differences = folders.flatMap((folder) => differencesIn(folder, respellings));
  show(differences, wholeNumber('--show', values.show));
  const count = (change: string, severity: string) =>
    differences.filter((each) => each.change === change && each.severity === severity).length;
  console.log(
    `Seed ${seed}: ${folders.length} folders in ${respellings.length} ways. ` +
      `Gained ${count('gained', 'error')} errors and ${count('gained', 'warning')} warnings, ` +
      `lost ${count('lost', 'error')} and ${count('lost', 'warning')}.`,
  );
  return count('gained', 'error') === 0;
}

function show(differences: Difference[], most: number): void {
  const groups = new Map<string, Difference[]>();
  for (const each of differences)
    append(groups, `${each.change} ${each.severity} ${each.rule}, by ${each.respelling}`, each);
  for (const [title, group] of [...groups].sort(([a], [b]) => compareText(a, b))) {
    console.log(`${title}: ${group.length}`);
    for (const { file, line, message, text } of group.slice(0, most))
      console.log(`  ${file}:${line}: ${message}\n    ${text.split(/\r\n?|\n/)[line - 1].trim()}`);
  }
}

await runTool(main);
