// Runs folders that are put together from everyday idioms. One that runs without an error must get no complaint.
//   npm run differential:idioms -- [FAMILY]… [--seed N] [--cases N] [--show N] [--misread]
import { parseArgs } from 'node:util';
import { append } from '../../../core/text/groups.ts';
import { runTool, SEED_OPTION, wholeNumber } from '../tool.ts';
import { generateCases, readFamilies, runsHere, type Case } from './families.ts';
import { complaintsAbout, runCases } from './judge.ts';

type Outcome = Case & { error: string | null; complaints: string[] };

function main(): boolean {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: SEED_OPTION,
      cases: { type: 'string', default: '500' },
      misread: { type: 'boolean' },
      show: { type: 'string', default: '10' },
    },
  });
  const seed = wholeNumber('--seed', values.seed);
  const all = readFamilies(values.misread);
  const stranger = positionals.find((wanted) => !all.some(({ name }) => name === wanted));
  if (stranger) throw new Error(`There is no family ${stranger}. There are ${all.map(({ name }) => name).join(', ')}.`);

  console.log(`Seed ${seed}.`);
  const families = all.filter((family) =>
    positionals.length > 0 ? positionals.includes(family.name) : runsHere(family),
  );
  const results = families.map((family) => {
    const cases = generateCases(family, seed, wholeNumber('--cases', values.cases, 1));
    const errors = runCases(cases);
    const outcomes = cases.map((one, index) => ({ ...one, error: errors[index], complaints: complaintsAbout(one) }));
    return report(family.name, outcomes, wholeNumber('--show', values.show));
  });
  return results.every(Boolean);
}

function report(family: string, outcomes: Outcome[], shown: number): boolean {
  const valid = outcomes.filter(({ error }) => error === null);
  const wronged = valid.filter(isBlamed).length;
  const failing = outcomes.filter(({ error }) => error !== null);
  console.log(
    `${family}: ${wronged} of ${valid.length} that ran get a complaint, ` +
      `and ${failing.filter(isBlamed).length} of ${failing.length} that failed.`,
  );
  printSuspects(valid, shown);
  return valid.length > 0 && wronged === 0;
}

/** Each idiom that best accounts for the complaints that the ones before it leave. */
function printSuspects(outcomes: Outcome[], shown: number): void {
  if (shown === 0 || !outcomes.some(isBlamed)) return;
  const byIdiom = new Map<string, Outcome[]>();
  for (const outcome of outcomes) for (const choice of outcome.chosen) append(byIdiom, choice.join(': '), outcome);
  const share = (users: Outcome[]) => users.filter(isBlamed).length / (users.length + 1);
  const [[idiom, users]] = [...byIdiom].sort(([, a], [, b]) => share(b) - share(a));
  const blamed = users.filter(isBlamed);
  const others = [...blamed[0].chosen].map((choice) => choice.join(': ')).filter((other) => other !== idiom);
  console.log(`  ${blamed.length} of ${users.length} with ${idiom}`);
  for (const line of [...others, blamed[0].complaints[0]]) console.log(`      ${line}`);
  printSuspects(
    outcomes.filter((outcome) => !users.includes(outcome)),
    shown - 1,
  );
}

function isBlamed({ complaints }: Outcome): boolean {
  return complaints.length > 0;
}

await runTool(main);
