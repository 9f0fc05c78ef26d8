// npm run bench:growth -- [--seed N] [--cases N] [--copies N] [--nodes]
// Looks for work that grows faster than the text. Each example's scripts, or with --nodes some of their nodes, are repeated,
// and then repeated twice as often, while V8 counts how often each block of our code runs. Counts show a cheap step too.
// A search that is bounded is listed too, if the copies do not reach its bound.
import { Session } from 'node:inspector/promises';
import { parseArgs } from 'node:util';
import { seeded } from '../fuzz/random.ts';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    cases: { type: 'string', default: '10' },
    copies: { type: 'string', default: '300' },
    nodes: { type: 'boolean', default: false },
  },
});
/** Twice the text should take twice the steps. Work that is quadratic takes four times as many. */
const MOST_GROWTH = 3.5;
const copies = Number(values.copies);

const session = new Session();
session.connect();
await session.post('Profiler.enable');
// Only code that is compiled after this has its blocks counted.
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { linkTexts } = await import('../oracle/link.ts');
const { ownExamples } = await import('../respelling/differences.ts');
const { repeatedNodes, repeatedScripts } = await import('./repetitions.ts');

const examples = [...ownExamples(Number(values.seed), Number(values.cases))];
const random = seeded(Number(values.seed));
const found = new Set<string>();
for (const example of examples) {
  const repetitions = values.nodes ? repeatedNodes(example, random) : repeatedScripts(example);
  for (const { description, withCopies } of repetitions) {
    const fewer = await stepsFor(withCopies(copies));
    const more = await stepsFor(withCopies(2 * copies));
    const growing = [...more]
      .filter(([place, steps]) => steps >= copies ** 2 && steps > MOST_GROWTH * (fewer.get(place) ?? Infinity))
      .filter(([place]) => !found.has(place) && found.add(place))
      .sort((a, b) => b[1] - a[1]);
    if (growing.length === 0) continue;
    for (const [place, steps] of growing) console.log(`${place}: ${fewer.get(place)} steps, then ${steps}`);
    console.log(`  with ${description} in`);
    for (const [path, text] of Object.entries(example)) console.log(`  ${path}: ${text.trim().replaceAll('\n', '¶')}`);
  }
}
console.log(`Seed ${values.seed}: ${examples.length} folders. ${found.size} functions grow faster than their text.`);

/** For each function of ours, how often its busiest block ran. */
async function stepsFor(texts: Record<string, string>): Promise<Map<string, number>> {
  linkTexts(texts);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return new Map(
    result.flatMap(({ url, functions }) =>
      (url.includes('/core/') ? functions : []).map(({ functionName, ranges }) => [
        `${url.slice(url.lastIndexOf('/core/') + 1)} ${functionName || 'callback'} at ${ranges[0].startOffset}`,
        Math.max(...ranges.map(({ count }) => count)),
      ]),
    ),
  );
}
