// Compares Bindscope with a live PowerShell on random calls.
//   npm run differential:binding -- [--seed N] [--cases N] [--cmdlets] [--show N] [--record]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runTool, SEED_OPTION, wholeNumber } from '../tool.ts';
import { powerShellAnswers } from './answers.ts';
import { cmdletCases, functionCases } from './cases.ts';
import { disagreements, GRAVE } from './compare.ts';
import { RECORDING, recordingText } from './recording.ts';

const LEAST_AGREEMENT = 99.5;

function main(): boolean {
  const { values } = parseArgs({
    options: {
      seed: SEED_OPTION,
      cases: { type: 'string', default: '2000' },
      show: { type: 'string', default: '20' },
      cmdlets: { type: 'boolean' },
      record: { type: 'boolean' },
    },
  });
  const seed = wholeNumber('--seed', values.seed);
  const count = wholeNumber('--cases', values.cases, 1);
  const shown = wholeNumber('--show', values.show);
  if (values.record) {
    writeFileSync(RECORDING, recordingText());
    return true;
  }

  const cases = (values.cmdlets ? cmdletCases : functionCases)(seed, count);
  const answers = powerShellAnswers(cases);
  const found = disagreements(cases, answers);
  const isGrave = ({ kind }: (typeof found)[number]) => Number(GRAVE.includes(kind));
  const gravestFirst = found.toSorted((a, b) => isGrave(b) - isGrave(a));
  for (const { kind, definition, call, powerShell, bindscope } of gravestFirst.slice(0, shown)) {
    console.log(
      `${kind}\n  ${definition}\n  ${call}\n  PowerShell: ${JSON.stringify(powerShell)}\n  Bindscope:  ${bindscope}`,
    );
  }
  const agreement = (100 * (count - found.length)) / count;
  console.log(`\nPowerShell: ${tally(answers.map((answer) => ('error' in answer ? answer.error : 'binds')))}`);
  console.log(
    `Seed ${seed}: ${count - found.length} of ${count} agree (${agreement.toFixed(3)}%). ${tally(found.map(({ kind }) => kind))}`,
  );
  return agreement >= LEAST_AGREEMENT && !found.some(isGrave);
}

function tally(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
}

await runTool(main);
