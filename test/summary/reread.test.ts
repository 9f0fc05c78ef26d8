import { expect, it } from 'vitest';
import { reread } from '../../core/summary/reread.ts';

it('parses files that are asked about in turns once each, and again after a change', () => {
  const [one, other] = ['a.ps1', 'b.ps1'].map((path) => reread({ path, text: 'Get-Date' }));
  expect(reread(one)).toBe(one);
  expect(reread(other)).toBe(other);
  expect(reread({ path: 'a.ps1', text: 'Get-Item' }).outline.commandsNamed('get-item')).toHaveLength(1);
});

it('lets the oldest trees go', () => {
  const scripts = [1, 2, 3, 4].map((n) => reread({ path: `${n}.ps1`, text: `#${' '.repeat(900_000)}` }));
  expect([3, 2, 1, 0].map((index) => reread(scripts[index]) === scripts[index])).toEqual([true, true, true, false]);
});
