// Compares Bindscope with a live PowerShell on random calls.
//   npm run differential:binding -- [--seed N] [--cases N] [--cmdlets] [--show N] [--record]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findPowerShell, NO_POWERSHELL } from '../powershell.ts';
import { powerShellAnswers } from './answers.ts';
import { cmdletCases, functionCases } from './cases.ts';
import { disagreements, GRAVE } from './compare.ts';
import { RECORDING, recordingText } from './recording.ts';

const LEAST_AGREEMENT = 99.5;

function main(): number {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      cases: { type: 'string', default: '2000' },
      show: { type: 'string', default: '20' },
      cmdlets: { type: 'boolean' },
      record: { type: 'boolean' },
    },
  });
  const [seed = NaN, count = NaN, shown = NaN] = [values.seed, values.cases, values.show].map(Number);
  if (![seed, count, shown].every(Number.isInteger) || count < 1)
    throw new Error('--seed, --cases and --show take whole numbers.');
  if (!findPowerShell()) throw new Error(NO_POWERSHELL);
  if (values.record) {
    writeFileSync(RECORDING, recordingText());
    return 0;
  }

  const cases = (values.cmdlets ? cmdletCases : functionCases)(seed, count);
  const answers = powerShellAnswers(cases);
  const found = disagreements(cases, answers);
  const isGrave = ({ kind }: (typeof found)[number]) => Number(GRAVE.includes(kind));
  for (const { kind, definition, call, powerShell, bindscope } of found
    .toSorted((a, b) => isGrave(b) - isGrave(a))
    .slice(0, shown)) {
    console.log(
      `${kind}\n  ${definition}\n  ${call}\n  PowerShell: ${JSON.stringify(powerShell)}\n  Bindscope:  ${bindscope}`,
    );
  }
  const agreement = (100 * (count - found.length)) / count;
  console.log(`\nPowerShell: ${tally(answers.map((answer) => ('error' in answer ? answer.error : 'binds')))}`);
  console.log(
    `Seed ${seed}: ${count - found.length} of ${count} agree (${agreement.toFixed(3)}%). ${tally(found.map(({ kind }) => kind))}`,
  );
  return agreement >= LEAST_AGREEMENT && !found.some(isGrave) ? 0 : 1;
}

function tally(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
