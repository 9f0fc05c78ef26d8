import { expect, it } from 'vitest';
import { bindByNames, convertsTo } from '../../core/binding/probe.ts';
import { stringValue } from '../../core/values/value.ts';
import { analyse } from '../check.ts';
import { advanced } from './outcome.ts';

it.each([
  ['System.Int32', '1,000', true],
  ['byte', '256', false],
  ['Collections.Generic.List[int]', 'ten', false],
  ['Nullable[datetime]', '2021-02-29', false],
  ['datetime', '3 May 2021', true],
  ['timespan', '5s', false],
  ['version', '1', false],
  ['xml', 'plain', false],
  ['securestring', 'secret', false],
  ['pscredential', 'ada', true],
  ['Vendor.Widget', 'anything', true],
])('[%s] from %s: %s', (type, text, expected) => expect(convertsTo(stringValue(text), type)).toBe(expected));

it('binds a list of names', () => {
  const project = analyse(advanced("[P(S='A')][switch]$Fast, [P(S='B')][bool]$Safe", ''));
  const { signature } = project.commands.find(({ definition }) => definition.name === 'f').definition;
  expect(bindByNames(signature, ['Safe'])).toMatchObject({ outcome: 'binds', sets: ['B'] });
  expect(bindByNames(signature, ['Fast', 'Safe']).failure.kind).toBe('conflicting-parameters');
  expect(bindByNames(signature, []).failure.kind).toBe('ambiguous-set');
});
