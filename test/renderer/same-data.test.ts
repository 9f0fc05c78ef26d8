import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSameData } from '../../renderer/state/same-data.ts';

test('an answer is the same as its copy', () => {
  fc.assert(
    fc.property(fc.json(), (text) => isSameData(JSON.parse(text), JSON.parse(text))),
    { seed: 1 },
  );
});

test.each([
  [{ rows: [{ line: 1 }] }, { rows: [{ line: 2 }] }],
  [[1, 2], [1]],
  [{ a: 1 }, { a: 1, b: 2 }],
  [{ a: undefined }, { b: undefined }],
  [[], {}],
  [{}, null],
  [null, undefined],
  ['1', 1],
])('%j differs from %j', (one, other) => {
  expect([isSameData(one, other), isSameData(other, one)]).toEqual([false, false]);
});
