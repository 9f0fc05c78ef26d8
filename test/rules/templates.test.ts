// Scripts that are filled in, or put inside others, before they run.
import { expect, test } from 'vitest';
import { analyse } from '../check.ts';

const findingsIn = (example) => analyse(example).findings.map(({ rule, severity }) => `${severity} ${rule}`);

test.each(['function <%= $Name %> { <%= $Body %> }', 'class þnameþ { [þnameþ] Get() { } }', 'function {{ name }} { }'])(
  '%s gets one hint',
  (text) => expect(findingsIn(text)).toEqual(['hint syntax-error']),
);

test('a script that only writes templates has its own syntax errors', () =>
  expect(findingsIn("$line = 'Hello, <%= $Name %>, and welcome' 5")).toEqual(['error syntax-error']));

test.each(["'<%= $Delay %>'", "'{{ delay }}0'", "'þ!delay!þ'", "'<#Delay#>'"])('refusing %s is a hint', (text) =>
  expect(findingsIn(`Start-Sleep -Seconds ${text}`)).toEqual(['hint invalid-conversion']),
);

test.each(['function <Name> { }', 'function Get-A { $size = [[Size]] }'])(
  '%s is a template only where its path says so',
  (text) => {
    expect(findingsIn({ 'templates/new.ps1': text })).toEqual(['hint syntax-error']);
    expect(findingsIn({ 'scripts/new.ps1': text })).toContain('error syntax-error');
  },
);

test('a tag that parses as a block has no known value', () => {
  expect(findingsIn('$delay = {{ delay }}\nStart-Sleep -Seconds $delay')).toEqual([]);
  expect(findingsIn('$delay = { { delay } }\nStart-Sleep -Seconds $delay')).toEqual(['error invalid-conversion']);
});

test('a path with a tag is not missing', () => {
  expect(findingsIn(". $PSScriptRoot/'{{name}}.ps1'")).toEqual([]);
  expect(findingsIn(". $PSScriptRoot/'{$Name}.ps1'")).toEqual([]);
  expect(findingsIn(". $PSScriptRoot/'name.ps1'")).toEqual(['warning missing-file']);
});

test('a tag outside quotes may stand for anything', () => {
  expect(findingsIn('Export-ModuleMember -Function Get-{{ noun }}')).toEqual(['hint extra-positional']);
  expect(findingsIn('Export-ModuleMember -Function Get-{ noun }')).toEqual(['error extra-positional']);
});

test.each([
  ['WebSetting Main', 'hint'],
  ['WebSetting Main\n', 'hint'],
  ['$setting =', 'error'],
  ['New-Setting', 'error'],
])('a property named like a keyword, in braces after %j, is reported as %s', (head, severity) =>
  expect(findingsIn(`${head} {\n    Path = 'a'\n    Filter = $b\n}`)).toEqual([`${severity} syntax-error`]),
);

test.each(['// Ships\nusing System;', '<!DOCTYPE html>'])(
  'text in another language gets only syntax errors: %s',
  (opening) => {
    const rest = '\nclass Ship { string Name { get; set; } }\nset';
    expect(new Set(findingsIn(opening + rest))).toEqual(new Set(['error syntax-error']));
    expect(findingsIn(rest)).toContain('error missing-mandatory');
  },
);
