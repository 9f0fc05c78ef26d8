import { describe, expect, test } from 'vitest';
import { analyse } from '../check.ts';
import { TOUR } from '../oracle/syntax/recorded.ts';
import { faultsIn } from './faults.ts';
import { ownFolders } from './folders.ts';
import { checkParser, checkSpansIn } from './invariants.ts';
import { repetitiveFolders } from './repeats.ts';

test('damaged folders cause no exception, no hang, and no span outside its file', { timeout: 120_000 }, () => {
  expect([...faultsIn(ownFolders(), 1, 600)]).toEqual([]);
});

test('nor do scripts that repeat themselves', { timeout: 120_000 }, () => {
  expect([...faultsIn(repetitiveFolders(1, 60), 1, 60)]).toEqual([]);
});

test('a variable can be set in any number of loops, each in a branch', () => {
  const text = `$path = $PSScriptRoot\n${'if ($deep) { 1, 2 | ForEach-Object { $path = Split-Path $other } }\n'.repeat(60)}. $path`;
  expect(analyse(text).loads).toMatchObject([{ to: null }]);
});

test('a variable can be added to in any number of branches', () => {
  const text = `$path = $PSScriptRoot\n${'if ($deep) { $path += "/a" }\n'.repeat(60)}. $path`;
  expect(analyse(text).loads).toMatchObject([{ to: null }]);
});

test('a script can be cut off anywhere', () => {
  for (let length = 0; length <= TOUR.length; length++) expect(() => checkParser(TOUR.slice(0, length))).not.toThrow();
});

describe('the fuzzer notices', () => {
  const messagesFrom = (check, mostMilliseconds = 20_000) =>
    [...faultsIn([{ 'main.ps1': TOUR }], 1, 1, { check, mostMilliseconds })].map(({ message }) => message);

  test('an exception', () => {
    expect(messagesFrom(() => JSON.parse('{'))).toEqual([expect.stringContaining('SyntaxError')]);
  });

  test('a hang', () => {
    const hang = () => {
      for (;;);
    };
    expect(messagesFrom(hang, 10)).toEqual([expect.stringContaining('timed out')]);
  });

  test.each([
    [-1, 1],
    [2, 1],
    [0, 4],
    [0, NaN],
  ])('a span from %d to %d, deep in the data', (start, end) => {
    expect(() => checkSpansIn({ calls: [{ at: { start, end } }] }, 'abc')).toThrow('outside a text of 3');
  });
});
