// What the random comparison with PowerShell seldom or never generates.
import { describe, expect, it } from 'vitest';
import { advanced, outcome, verdictOf } from './outcome.ts';

describe('names', () => {
  it.each([
    ['$Name', "$s = @{ '-Name' = 1 }; f @s", '*: Name'],
    ['$Name, $Size', '$s = @{ Size = 1 }; f -Name @s 5', '*: Name, Size'],
    ['$Name, $Size', 'f -- -Size 1', '*: Name, Size'],
    ['$Name', 'f -?', 'unknown'],
    ['[P(Mandatory, ValueFromRemainingArguments)][Collections.Generic.List[string]]$Rest', 'f @() one', '*: Rest'],
    ['[Collections.ArrayList]$Items', 'f one', '*: Items'],
    ['[string]$Name', 'f ([Collections.ArrayList]@(1, 2))', '*: Name'],
    ['[P(ValueFromRemainingArguments)][string]$Text', 'f one two', '*: Text'],
    ['[P(ValueFromRemainingArguments)][string]$Text', 'f one, two', 'ParameterArgumentTransformationError'],
  ])('%s: %s', (parameters, call, expected) => expect(outcome(advanced(parameters, call))).toBe(expected));

  it("gives a simple function's leftovers their places", () => {
    const script = 'function f($One) { }\nf 1 -Other 2';
    expect(verdictOf(script).binding.leftovers.map(({ start, end }) => script.slice(start, end))).toEqual([
      '-Other',
      '2',
    ]);
  });
});

describe('script blocks for piped parameters', () => {
  it.each([
    ['1 | f -Size { $_ }', '*: Size'],
    ["1 | f -Size { 'large' }", 'ParameterArgumentTransformationError'],
    ['1 | f -Size { }', 'ScriptBlockArgumentNoOutput'],
    ['1 | f { $_ }', 'PositionalParameterNotFound'],
    ['f { 1 }', 'ScriptBlockArgumentNoInput'],
  ])('%s', (call, expected) => expect(outcome(advanced('[P(ValueFromPipeline)][int]$Size', call))).toBe(expected));
});

it('converts a block by position for the default set, where the parameter is not piped', () => {
  const parameters = "[P(S='A', Position=0)][P(S='B', ValueFromPipeline)][string]$Text";
  expect(outcome(advanced(parameters, "'a' | f { 'b' }", "DefaultParameterSetName='A'"))).toBe('A: Text');
});

describe('$PSDefaultParameterValues', () => {
  it.each([
    ["@{ 'f:Size' = 1 }", '*: Size'],
    ["@{ '[ef]:S*e' = { 1 } }", '*: Size'],
    ["@{ 'f:Size' = 1; Disabled = $true }", 'MissingMandatoryParameter'],
    ["@{ 'g:Size' = 1 }", 'MissingMandatoryParameter'],
    ["@{ 'f:Size' = 'large' }", 'MissingMandatoryParameter'],
    ['Get-Presets', 'unknown'],
  ])('%s', (table, expected) =>
    expect(outcome(advanced('[P(Mandatory)][int]$Size', `$PSDefaultParameterValues = ${table}; f`))).toBe(expected),
  );
});

describe('dynamic parameters', () => {
  const conditional = (call) => `function f {
    [CmdletBinding()] param($Kind)
    dynamicparam {
        $all = [Management.Automation.RuntimeDefinedParameterDictionary]::new()
        if ($Kind -eq 'disk') {
            $attribute = [Management.Automation.ParameterAttribute]::new()
            $attribute.Mandatory = $true
            $all.Add('Size', [Management.Automation.RuntimeDefinedParameter]::new('Size', [int], $attribute))
        }
        $all
    }
    end { }
}
${call}`;

  it.each([
    ['f -Kind tape', '*: Kind'],
    ['f -Kind disk -Si 5', '*: Kind, Size'],

    ['f -Kind disk -Size large', 'CannotConvertArgumentNoMessage'],
    ['f -Colour red', 'NamedParameterNotFound'],
  ])('under a condition: %s', (call, expected) => expect(outcome(conditional(call))).toBe(expected));

  it.each([
    ['f -Colour red', 'unknown'],
    ['f -Kind 1', '*: Kind'],
    ['f', 'MissingMandatoryParameter'],
  ])('that are not known: %s', (call, expected) => {
    const definition = 'function f { param([Parameter(Mandatory)]$Kind) dynamicparam { Get-More } end { } }';
    expect(outcome(`${definition}\n${call}`)).toBe(expected);
  });
});

describe('patterns that .NET reads in its own way', () => {
  it.each([
    ['^(?!x)', 'x'],
    ['^(a)\\1$', 'ab'],
    ['^[a-z-[aeiou]]$', 'b'],
    ['^\\w+$', 'é'],
    ['^(', 'a'],
  ])('%s refuses nothing: %s', (pattern, text) =>
    expect(outcome(advanced(`[ValidatePattern('${pattern}')]$Text`, `f '${text}'`))).toBe('*: Text'),
  );
});

describe('declared types', () => {
  it.each([
    ['enum Version { V1; V2 }', 'Version', 'V2', '*: Value'],
    ['[Flags()] enum Part { Head = 1; Tail = 2 }', 'Part', "'*ea*'", '*: Value'],
    ['class Box { [int]$Size }', 'Box', "'large'", 'ParameterArgumentTransformationError'],
    ['class Box { [int]$Size }', 'Box', '@{ Colour = 1 }', 'ParameterArgumentTransformationError'],
    ['class Box { Box([string]$size) { } }', 'Box', "'large'", '*: Value'],
    ['class Box { static [Box] Parse([string]$text) { return [Box]::new() } }', 'Box', "'large'", '*: Value'],
  ])('%s takes a [%s] from %s', (declaration, type, value, expected) =>
    expect(outcome(`${declaration}\n${advanced(`[${type}]$Value`, `f ${value}`)}`)).toBe(expected),
  );
});

describe('values at the edge of what a type takes', () => {
  const REFUSED = 'ParameterArgumentTransformationError';
  it.each([
    ['[timespan]', "f '10675199'", '*: Value'],
    ['[timespan]', "f '10675200'", REFUSED],
    ['[decimal]', "f '1,000.50-'", '*: Value'],
    ['[double]', "f '5-'", REFUSED],
    ['[Collections.Generic.List[int]]', 'f @{ Capacity = 8 }', '*: Value'],
    ['[Collections.Generic.List[int]]', 'f @{ Size = 8 }', REFUSED],
    ['[P(Mandatory)][nullable[int][]]', 'f 1, $null', '*: Value'],
    ['[ValidateNotNullOrEmpty()][nullable[int][]]', 'f -Value @($null)', '*: Value'],
    ['[P(Mandatory)][nullable[int][]]', 'f @()', 'ParameterArgumentValidationErrorEmptyArrayNotAllowed'],
    ["[P(ValueFromPipelineByPropertyName)][Alias('PSTypeNames')]", "'a' | f", '*: Value'],
  ])('%s: %s', (type, call, expected) => expect(outcome(advanced(`${type}$Value`, call))).toBe(expected));
});

it('a simple function that is piped nothing may never bind its arguments', () => {
  const definition = 'function f([int]$Size) { process { } }';
  expect(outcome(`${definition}\n@() | f big`)).toBe('unknown');
  expect(outcome(`${definition}\n1 | f big`)).toBe('ParameterArgumentTransformationError');
});
