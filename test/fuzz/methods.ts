// Random methods, whose branches, loops and jumps decide whether a variable is assigned and a value returned.
import { pick, seeded, type Random } from './random.ts';

const SIMPLE = [
  '$a = 1',
  '$a = 1',
  '$b = 1',
  '$a',
  '$b = $a',
  '$a += 1',
  'return 1',
  'throw',
  '$a && ($b = 1)',
  'break',
  'continue',
  'break x',
];
const CONDITIONS = ['1', '1', '1', '$true', '$a', '($a = 1)', '1 -and ($a = 1)', '1 ? ($a = 1) : ($b = 1)'];

/** `%` stands for a condition, and `{}` for a block. */
const COMPOUND = [
  'if (%) {}',
  'if (%) {} else {}',
  'if (%) {} elseif (%) {} else {}',
  'while (%) {}',
  'do {} while (%)',
  ':x do {} until (%)',
  'for (;;) {}',
  ':x for (; %; $b) {}',
  'foreach ($b in %) {}',
  'switch (%) { 1 {} (%) {} }',
  'switch (%) { 1 {} default {} }',
  'try {} catch {}',
  'try {} finally {}',
  'try {} catch [FormatException] {} finally {}',
  'try {} catch {} finally {}',
  'trap {}',
];

export function randomMethods(seed: number, count: number): string[] {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const ending = pick(['', '; return $a', '; return 1'], random);
    return `class C { [int] M() { ${statements(random, 2)}${ending} } }`;
  });
}

function statements(random: Random, depth: number): string {
  return Array.from({ length: 1 + random(2) }, () => statement(random, depth)).join('; ');
}

function statement(random: Random, depth: number): string {
  if (random(depth + 1) === 0) return pick(SIMPLE, random);
  return pick(COMPOUND, random).replace(/%|\{\}/g, (place) =>
    place === '%' ? pick(CONDITIONS, random) : `{ ${statements(random, depth - 1)} }`,
  );
}
