import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { Matcher } from '../../../main/workspace/finding/matcher.ts';

const NAMES = ['bin', 'Bin', 'a', 'é', 'x.ps1', 'X.PS1', 'a b', 'a]b', '#c', '!d', 'cabin'];
const WILD = [
  '*',
  '**',
  '?',
  '*.ps1',
  '[Bb]in',
  '[]a]',
  '[!x]',
  '[[:alpha:]]in',
  '[a',
  'a\\ b',
  '\\#c',
  '\\!d',
  'c*in',
];

const joined = (segments) => fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 });
const pattern = fc
  .tuple(fc.constantFrom('', '', '!', '/', '!/'), joined([...NAMES, ...WILD]), fc.constantFrom('', '', '/', ' '))
  .map(([start, segments, end]) => start + segments.join('/') + end);
const path = fc.tuple(joined(NAMES), fc.constantFrom('', '/')).map(([segments, end]) => segments.join('/') + end);

test('gives the verdict that trying every pattern would', () => {
  const verdicts = new Set();
  const patterns = fc.array(pattern, { maxLength: 120, size: 'max' });
  const property = fc.property(patterns, fc.array(path, { minLength: 10 }), (patterns, paths) => {
    const [matcher, plain] = [new Matcher(patterns), ignore().add(patterns)];
    for (const path of paths) {
      const { ignored, unignored } = plain.test(path);
      const verdict = matcher.verdictOn(path);
      expect(verdict).toBe(ignored || unignored ? ignored : undefined);
      verdicts.add(verdict);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? 150) });
  expect(verdicts).toEqual(new Set([true, false, undefined]));
});
