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
  ['f -Force=true', 'A switch takes its value after a colon, as in -Force:$false.'],
  ['f -Pth=a.txt', "Put a space, not '=', between -Path and its value."],
])('%s is told what to write for the equals sign', (call, remedy) =>
  expect(messageOf('$Path, [switch]$Force', call)).toContain(remedy),
);
