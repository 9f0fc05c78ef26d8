import { expect, test } from 'vitest';
import { wordAt } from '../../core/syntax/words.ts';

test('a word is what a slice would be, also after one with the same hash', () => {
  const words = [
    'Aa',
    'BB',
    'Aa',
    '',
    'aa',
    'Ä😀',
    'x'.repeat(100),
    ...Array.from({ length: 20_000 }, (_, n) => `w${n}`),
  ];
  expect(words.map((word) => wordAt(`-${word} `, 1, word.length + 1))).toEqual(words);
});
