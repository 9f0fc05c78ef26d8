import { expect, it } from 'vitest';
import { Lines } from '../../core/text/lines.ts';
import { hasWildcard, matchesWildcard } from '../../core/text/wildcards.ts';
import { counted, listOf, nearest } from '../../core/text/words.ts';

it('counts CRLF, LF and CR each as one line end', () => {
  const lines = new Lines('a\r\nb\nc\rde');
  expect([lines.count, lines.textOf(1), lines.textOf(3), lines.positionOf(8)]).toEqual([
    4,
    'a',
    'c',
    { line: 4, column: 2 },
  ]);
});

it.each([
  ['Get-Item', 'get-*', true],
  ['Get-Item', '*-?tem', true],
  ['Get-Item', '[a-g]et*m', true],
  ['Get-Item', '[h-z]*', false],
  ['Get-Item', 'Get', false],
  ['a'.repeat(200), `${'*a'.repeat(40)}b`, false],
])('matches %s against %s', (text, wildcard, expected) => {
  expect(matchesWildcard(text, wildcard)).toBe(expected);
});

it('takes brackets for a wildcard only when they close around something', () => {
  expect(['a*', 'a?', '[ab]', '[]]', 'a', '[]', '][a', 'a]'].filter(hasWildcard)).toEqual(['a*', 'a?', '[ab]', '[]]']);
});

it('words lists, counts and near misses', () => {
  expect(listOf(['a', 'b', 'c', 'd'], 'or', 3)).toBe('a, b or 2 more');
  expect([counted(1, 'file'), counted(1735, 'file')]).toEqual(['1 file', '1,735 files']);
  expect([nearest('adress', ['Weight', 'Address']), nearest('Colour', ['Weight'])]).toEqual(['Address', undefined]);
  expect(['stop', 'nopo', 'no'].map((typed) => nearest(typed, ['Noop']))).toEqual([undefined, 'Noop', 'Noop']);
});
