// What a failure's message advises.
import { describe, expect, it } from 'vitest';
import { advanced, verdictOf } from './outcome.ts';

const messageOf = (parameters, call) => verdictOf(advanced(parameters, call)).binding.failure.message;

describe('a wrong name', () => {
  it.each([
    ['$Title', '-Titel', '-Title'],
    ['$Path', '-Bath', '-Path'],
    ['$Recurse', '-Recursive', '-Recurse'],
    ['$Path', '-FilePath', '-Path'],
    ['$ForegroundColor', '-Color', '-ForegroundColor'],
    ['$Architecture', '-ProductTargetArchitecture', '-Architecture'],
    ['$ErrorRecord, $Category', '-ErrorCategory', '-Category'],
  ])('among %s, %s is taken for %s', (parameters, name, meant) =>
    expect(messageOf(parameters, `f ${name} 1`)).toContain(`Did you mean ${meant}?`),
  );

  it.each([
    ["[Alias('Name')]$MethodName", '-PRG_ProgramName'],
    ['$Name', '-ComputerName'],
    ['$Force', '-Source'],
    ['$Include', '-Exclude'],
    ['$InputPath', '-OutputPath'],
    ['$Recurse', '-NoRecurse'],
    ['$NoWait', '-Wait'],
  ])('among %s, %s is taken for none', (parameters, name) =>
    expect(messageOf(parameters, `f ${name} 1`)).toContain('It has -'),
  );

  it('is not taken for a slip when it is -Confirm', () =>
    expect(messageOf('$Config', 'f -Confirm:$false')).toContain('SupportsShouldProcess'));
});

it.each([
  ['f -Force=true', 'A switch takes its value after a colon, as in -Force:$true.'],
  ['f -Pth=a.txt', "Put a space, not '=', between -Path and its value."],
])('%s is told what to write for the equals sign', (call, remedy) =>
  expect(messageOf('$Path, [switch]$Force', call)).toContain(remedy),
);

it.each([
  ['[byte]', "f '300'", 'It is out of range.'],
  ['[nullable[bool]]', "f 'yes'", 'Give $true or $false.'],
  ['[nullable[bool]]', 'f -Value', 'It is a [bool], not a switch: type -Value $true.'],
  ['[nullable[DayOfWeek]]', 'f Mnday', 'Did you mean Monday?'],
  ["[ValidateSet('US', 'UK', 'DE', 'FR', 'IT', 'ES', 'NL')]", 'f JP', 'Give US, UK, DE, FR, IT, ES or NL.'],
  ["[ValidateSet('', 'a')]", 'f b', "Give '' or a."],
  ['[ValidateNotNullOrEmpty()]', "f ''", 'Give it a value, or leave the parameter out.'],
  ['[P(Mandatory)][ValidateNotNullOrEmpty()]', "f ''", 'Give it a value.'],
  ['[P(ValueFromPipeline)][int]', '@{ Value = 1 } | f', 'it wants [int] for -Value.'],
  ['[P(ValueFromPipelineByPropertyName)][int]', '@{ Value = 1 } | f', 'cast it to [pscustomobject].'],
])('the value for %s in %s gets a remedy that works', (type, call, remedy) =>
  expect(messageOf(`${type}$Value`, call).slice(-remedy.length)).toBe(remedy),
);

it('does not list the properties of a class that no table can fill', () => {
  const script = `class Box { $Size; Box($a, $b) { } }\n${advanced('[Box]$Value', 'f @{ Size = 1 }')}`;
  expect(verdictOf(script).binding.failure.message).toContain('Make one with [Box]::new(…).');
});

it('does not take a wrong name for one that the call gives already', () =>
  expect(messageOf('$AccountName, $Id', 'f -AccountName a -Name b')).toContain('It has -AccountName and -Id.'));

it("lists a cmdlet's positional parameters first", () =>
  expect(verdictOf('Invoke-RestMethod a -Data b', { command: 'Invoke-RestMethod' }).binding.failure.message).toContain(
    'It has -Uri, ',
  ));
