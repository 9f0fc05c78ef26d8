import { expect, it } from 'vitest';
import { LONGEST_LIST } from '../../core/signature/sizes.ts';
import { analyse } from '../check.ts';

const words = (count) => Array.from({ length: count }, (_, index) => `v${index}`);
const quoted = (count) => words(count).map((word) => `'${word}'`);

it.each([
  ['values', (count) => `function f([ValidateSet(${quoted(count)})]$A) { }; f none`, 'binds'],
  ['members', (count) => `enum Kind { ${words(count).join('; ')} }; function f([Kind]$A) { }; f none`, 'binds'],
  ['names', (count) => `function f { [CmdletBinding()] param([Alias(${quoted(count - 1)})]$A) }; f -None`, 'unknown'],
])('a call is refused among the most %s, and not among more', (_, script, outcome) => {
  const outcomeWith = (count) =>
    analyse({ 'a.ps1': script(count) }).files.get('a.ps1').calls[0].verdict.binding.outcome;
  expect([outcomeWith(LONGEST_LIST), outcomeWith(LONGEST_LIST + 1)]).toEqual(['fails', outcome]);
});
