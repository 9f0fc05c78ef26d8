// A folder that holds several repositories, as C:\src does.
import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const SECRET = 'function Get-Secret { [CmdletBinding()] param($Own) }';
const CALL = 'Get-Secret -AsPlainText';

/** Each finding's severity and rule, with a mark in each of the given folders. */
function findingsIn(files, marks = ['one/.git', 'two/.git']) {
  const { findings } = analyse({ ...Object.fromEntries(marks.map((path) => [path, ''])), ...files });
  return findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

describe('what one repository holds', () => {
  it.each([
    ['a function', { 'one/Vault/Vault.psm1': SECRET, 'two/main.ps1': CALL }, 'warning unknown-parameter'],
    [
      'a script, for a path whose start is unknown',
      { 'one/lib/vault.ps1': `${SECRET}\nGet-Date`, 'two/main.ps1': `. "$env:TOOLS/lib/vault.ps1"\n${CALL}` },
      'error unknown-parameter',
    ],
    [
      'a type',
      { 'one/types.ps1': 'enum Level { Low }', 'two/main.ps1': 'function Set-Level([Level]$To) { }\nSet-Level High' },
      'error invalid-conversion',
    ],
  ])('is lent to another only without the marks: %s', (_, files, finding) => {
    expect(findingsIn(files, [])).toEqual([finding]);
    expect(findingsIn(files, ['one/.git', 'two/LICENSE.md'])).toEqual([]);
  });

  it.each([
    [
      'a default',
      {
        'one/profile.ps1': "$global:PSDefaultParameterValues['*:Name'] = 'a'",
        'two/main.ps1': 'function Get-Part { param([Parameter(Mandatory)]$Name) }\nGet-Part',
      },
      'error missing-mandatory',
    ],
    [
      'a global variable',
      {
        'one/Kit/Kit.psm1': 'function Set-Delay { $global:delay = 1 }',
        'two/main.ps1': "$delay = 'long'\nStart-Sleep -Seconds $delay",
      },
      'error invalid-conversion',
    ],
    [
      'an alias',
      { 'one/profile.ps1': "Register-LazyAlias -Name 'gl'", 'two/main.ps1': '. $anything\ngl --oneline' },
      'error extra-positional',
    ],
    [
      'a namesake',
      {
        'one/lib.ps1': 'function Get-Secret([switch]$AsPlainText) { }',
        'two/main.ps1': `${SECRET}\n. $anything\n${CALL}`,
      },
      'error unknown-parameter',
    ],
  ])("excuses another's call only without the marks: %s", (_, files, finding) => {
    expect(findingsIn(files, [])).not.toContain(finding);
    expect(findingsIn(files)).toContain(finding);
  });

  it.each([[['one/.git']], [['.git', 'one/LICENSE', 'two/.gitignore']]])('is lent with the marks %j', (marks) =>
    expect(findingsIn({ 'one/Vault/Vault.psm1': SECRET, 'two/main.ps1': CALL }, marks)).toHaveLength(1),
  );
});

it.each([
  [['one/.git', 'three/.git'], 0],
  [['one/.git', 'three/.git', 'four/notes.txt'], 1],
])('a folder without a mark counts as a repository where most beside it have one: %j', (marks, count) =>
  expect(findingsIn({ 'one/Vault/Vault.psm1': SECRET, 'two/main.ps1': CALL }, marks)).toHaveLength(count),
);

describe('a load from another repository', () => {
  it.each([
    ['one/Vault.psm1', true],
    ['one/Vault/Vault.psm1', true],
    ['ps-vault/src/module/Vault.psm1', true],
    ['one/samples/Vault.psm1', false],
    ['one/packages/Vault/Vault.psm1', false],
  ])('by name, of %s, is followed: %s', (module, isFollowed) => {
    const files = { [module]: SECRET, 'two/main.ps1': `Import-Module Vault\n${CALL}` };
    const marks = [`${module.split('/')[0]}/.git`, 'two/.git'];
    expect(findingsIn(files, marks)).toEqual(isFollowed ? ['error unknown-parameter'] : []);
  });

  it.each(['$PSScriptRoot/../one/lib/vault.ps1', 'C:/src/one/lib/vault.ps1'])('by the path %s is followed', (path) =>
    expect(findingsIn({ 'one/lib/vault.ps1': SECRET, 'two/main.ps1': `. ${path}\n${CALL}` })).toEqual([
      'error unknown-parameter',
    ]),
  );

  it("brings a module's changes to global variables", () =>
    expect(
      findingsIn({
        'one/Kit/Kit.psm1': 'function Set-Delay { $global:delay = 1 }',
        'two/main.ps1': "Import-Module Kit\n$delay = 'long'\nSet-Delay\nStart-Sleep -Seconds $delay",
      }),
    ).toEqual([]));

  it.each([
    ['Import-Module Kit', ['warning command-out-of-scope']],
    ['Import-Module Kit, Outside', []],
  ])("leaves a module's private name to an outside module: %s", (imports, findings) =>
    expect(
      findingsIn({
        'one/Kit/Kit.psm1': 'function Set-Up { }\nfunction Get-Kit { Set-Up }\nExport-ModuleMember Get-Kit',
        'two/main.ps1': `${imports}\nSet-Up`,
      }),
    ).toEqual(findings),
  );
});

it.each([
  ['a far-off function', { 'lib/vault.ps1': SECRET, 'jobs/main.ps1': `. $anything\n${CALL}` }],
  [
    'a script beside a module that a build puts together',
    {
      'Kit.psd1': "@{ ModuleVersion = '1.0'; RootModule = 'Kit.psm1'; PowerShellVersion = '7.0' }",
      'jobs/main.ps1': 'function Get-Disk { Get-WmiObject Win32_LogicalDisk }\nGet-Disk',
    },
  ],
])('a repository is judged alike from the folder around it: %s', (_, files) => {
  const inside = Object.fromEntries(Object.entries(files).map(([path, text]) => [`one/${path}`, text]));
  expect(findingsIn(files, ['.git'])).toEqual([expect.stringMatching(/^hint/)]);
  expect(findingsIn(inside)).toEqual(findingsIn(files, ['.git']));
});
