import { describe, expect, test } from 'vitest';
import { readTypes } from '../../core/signature/declared-types.ts';
import { commandAliases } from '../../core/signature/read.ts';
import { setsOf } from '../../core/signature/sets.ts';
import { bodyIn, signatureIn } from './read.ts';

const positions = (text) => signatureIn(text).parameters.map(({ memberships }) => memberships[0].position);
const only = (attributes) => signatureIn(`param(${attributes}$A)`).parameters[0];

test.each([
  ['param($A)', false],
  ["[OutputType([int])] param([Alias('b')][ValidateNotNull()]$A)", false],
  ['[CmdletBinding()] param()', true],
  ['[Management.Automation.CmdletBindingAttribute()] param()', true],
  ['function f([parameter()]$A) {}', true],
])('%s is advanced: %s', (text, advanced) => expect(signatureIn(text).advanced).toBe(advanced));

test.each([
  ['param($A, [switch]$B, $C)', [0, null, 1]],
  ['param([System.Management.Automation.SwitchParameter]$A, [switch[]]$B)', [null, 0]],
  ['param([Parameter(Position = 5)]$A, $B)', [5, null]],
  ["param([Parameter(Position = '2')]$A, [Parameter(Position)]$B)", [2, 1]],
  ["param([Parameter(ParameterSetName = 'x')]$A, $B)", [null, null]],
  ["param([Parameter(ParameterSetName = '__allparametersets')]$A, $B)", [0, 1]],
  ['[CmdletBinding(PositionalBinding = 0)] param($A)', [null]],
  ["[CmdletBinding(PositionalBinding = 'false', DefaultParameterSetName = 'x')] param($A)", [0]],
])('positions of %s', (text, expected) => expect(positions(text)).toEqual(expected));

test('sets start with the default, and a named membership beats one for all sets', () => {
  const sets = setsOf(
    signatureIn(`[CmdletBinding(DefaultParameterSetName = 'None')] param(
      [Parameter(ParameterSetName = 'b')][Parameter(Mandatory)]$A, [Parameter(ParameterSetName = 'B')]$B)`),
  );
  const listed = sets.map(({ name, members }) => [
    name,
    members.map((m) => m.parameter.name + (m.membership.mandatory ? '!' : '')),
  ]);
  expect(listed).toEqual([
    ['None', ['A!']],
    ['b', ['A']],
    ['B', ['A!', 'B']],
  ]);
});

describe('validators', () => {
  test.each([
    ["[ValidateSet('a', 2, IgnoreCase = $false)]", { kind: 'set', values: ['a', '2'], ignoreCase: false }],
    ["[ValidatePattern('^a')]", { kind: 'pattern', pattern: '^a', options: ['IgnoreCase'] }],
    ["[ValidatePattern('^a', Options = 'None')]", { kind: 'pattern', options: [] }],
    ['[ValidateRange(-1, [int]::MaxValue)]', { kind: 'range', min: { value: -1 }, max: { value: 2147483647 } }],
    ["[ValidateRange('positive')]", { kind: 'sign', sign: 'Positive' }],
    ['[ValidateCount(1, 3)]', { kind: 'count', min: 1, max: 3 }],
    ['[ValidateScript({ $_ -gt (1) })]', { kind: 'script', text: '{ $_ -gt (1) }' }],
    ['[ValidateSet([Regions])]', { kind: 'other', text: 'ValidateSet([Regions])' }],
  ])('%s', (attribute, validator) => expect(only(attribute).validators).toMatchObject([validator]));

  test('a custom attribute or a second type may change the value', () => {
    const transformed = ['[MyPath()]', '[int][string]', '[ArgumentCompleter({ 1 })][int]'].map(
      (text) => only(text).transformed,
    );
    expect(transformed).toEqual([true, true, false]);
  });
});

test('a default keeps its text, and its value unless that depends on a variable', () => {
  const [first, second] = signatureIn('param($A = 4KB, $B = "x$A")').parameters;
  expect(first.default).toMatchObject({ text: '4KB', value: { value: 4096 } });
  expect(second.default).toEqual({ text: '"x$A"', value: { kind: 'unknown' } });
});

test('reads output types and command aliases', () => {
  const { script, body } = bodyIn("function f { [OutputType([int], 'My.Thing')][Alias('g', 'h')] param() }");
  expect(script.signatureOf(body).outputTypes).toEqual(['int', 'My.Thing']);
  expect(commandAliases(body, script)).toEqual(['g', 'h']);
});

test.each([
  'workflow w { param([Parameter()]$Verbose) }',
  'configuration c { param($A) }',
  'function f { param($A $B) }',
])('%s may have other parameters', (text) => expect(signatureIn(text)).toMatchObject({ open: true, defects: [] }));

test('reads enums and classes', () => {
  const { script } = bodyIn(`[Flags()] enum Access { None; Read = 1 -shl 2; Write; Big = [int]::MaxValue; After }
    class Crate : Box { [int]$Size; static $Count; Crate($size) {} [void] Open() {} }`);
  const [access, crate] = readTypes(script);
  expect(access).toMatchObject({ flags: true, members: [0, 4, 5, null, null].map((value) => ({ value })) });
  expect(crate).toEqual({
    kind: 'class',
    name: 'Crate',
    bases: ['Box'],
    properties: ['Size'],
    constructorArities: [1],
  });
});
