import { expect, test } from 'vitest';
import { check } from '../../check.ts';

test('bare-boolean', () =>
  check(
    'bare-boolean',
    `
    if (True) { }   # expect: bare-boolean
    $a = @{ On = false }   # expect: bare-boolean
    function Test-A { return null }   # expect: bare-boolean
    function Test-B { if ($a) { true } }   # expect: bare-boolean
    git.exe fetch || true
    false; $LASTEXITCODE; Write-Output false; $b = 'true'; $c = & true
  `,
  ));

test('line-not-continued', () => {
  const findings = check(
    'line-not-continued',
    [
      'Get-Item a\n    -Force  # expect: line-not-continued',
      'Get-Item a ` \n    -Force  # expect: line-not-continued',
      'Get-Item a `\n    # -Filter b `\n    -Confirm:$false  # expect: line-not-continued',
      'Get-Item a `\n\n    -Force  # expect: line-not-continued',
      'Get-Item a`\r\n    -Force  # expect: line-not-continued',
      '$isOld = $age -gt 1\n    -and $isKept  # expect: line-not-continued',
      'Get-Item a `\n    -Force',
      '-not $isOld',
      'Get-ADUser -Filter { Name -eq $name\n    -and Enabled -eq $true }',
      'exit\n-Notes follow',
    ].join('\n'),
  );
  expect(findings.map(({ message }) => /since (\w+ \w+).*\. (\w+)/.exec(message).slice(1).join(': '))).toEqual([
    'the line: End',
    'a space: Remove',
    'a comment: Move',
    'a blank: Remove',
    'the backtick: Put',
    'the line: Put',
  ]);
});

test.each([
  ['Write-Output (if ($a) { 1 } else { 2 })', 'in place of the parentheses'],
  ['$a = $b ?? (throw "none")', 'in place of the parentheses'],
  ['function Get-One { return if ($a) { 1 } }', 'Put the statement in'],
  ['git fetch || exit 1', 'Put the statement in'],
  ['$all | if ($_) { 1 }', 'ForEach-Object'],
  ['if ($a) { 1 }; else { 2 }', 'of its if'],
  ['function Get-One { $a = 1; process { $a } }', 'named block'],
])('keyword-as-command: %s', (code, advice) => {
  const [{ message }] = check('keyword-as-command', `${code}  # expect: keyword-as-command`);
  expect(message).toContain(advice);
});

test('a keyword in its place, quoted as text, or defined as a command is fine', () =>
  check(
    'keyword-as-command',
    `$a = if ($b) { 1 } else { 2 }
Write-Output $(if ($b) { 1 }) if
process -Name pwsh
& 'exit'
$row.{else case}
function finally { }
Write-Output (finally)`,
  ));

test.each([
  ['$a = _.Exception.Message', 'Write $_.Exception.Message.'],
  ['$a = "$(disk[0].Size)"', 'Write $disk[0].Size.'],
  ['if (!disk) { }', 'Write !$disk.'],
  ['$a = "$($.Name)"', 'The current object is $_.'],
  ['$a = = 1', 'Remove one'],
  ['return = $null', 'return takes its value directly'],
  ['if ($a == 1) { }', 'write -eq'],
  ['// a remark', 'A comment starts'],
  ['throw new "It failed"', 'Leave it out'],
  ['Get\u2013Process', 'type a hyphen'],
])('not-a-command: %s', (code, advice) => {
  const [{ message }] = check('not-a-command', `$disk = Get-Disk\n${code}  # expect: not-a-command`);
  expect(message).toContain(advice);
});

test('a program or a file may be named like a variable', () =>
  check(
    'not-a-command',
    `$setup = setup.exe; $report = 1
$a = setup.installer.exe
$a = other.Property
report.pages
//server/share/tool
new project`,
  ));

test('string-is-no-name', () =>
  check('string-is-no-name', {
    'main.ps1': `& "$PSScriptRoot/a.ps1 -Name x"  # expect: string-is-no-name
$line = 'Get-ChildItem -Recurse'
& $line  # expect: string-is-no-name
. '$PSScriptRoot/a.ps1'  # expect: string-is-no-name
& "$PSScriptRoot/a.ps1" -Name x
& "$PSScriptRoot/setup.exe -old/setup.exe"
& "$(Find-Tool a.exe -Newest)"
& 'C:\\$Recycle.Bin\\a.exe'`,
    'a.ps1': 'param($Name)',
  }));

test('a command without its parentheses, and a path without its quotes', () =>
  check(
    'not-a-command',
    `
    if (!Test-Path $a) { }   # expect: not-a-command
    $year = Get-Date.Year   # expect: not-a-command
    $stamp = Get-Date.ToString('yyyy')   # expect: not-a-command
    C:\\Program Files\\Tool\\tool.exe -x   # expect: not-a-command
    if (!(Test-Path $a)) { }; Get-Thing.Tests; $page = Get-Report.html; & 'C:\\Program Files\\tool.exe'
  `,
  ));

test('an alias with arguments', () =>
  check(
    'string-is-no-name',
    `
    Set-Alias ll 'Get-ChildItem -Force'   # expect: string-is-no-name
    New-Alias -Name gs -Value 'git --no-pager status'   # expect: string-is-no-name
    Set-Alias ll Get-ChildItem -Description 'Get-ChildItem -Force'; Set-Alias up 'Start-Up script.ps1'
    Set-Alias edit 'C:\\Program Files\\edit.exe'
  `,
  ));

test('line-not-continued finds a block below the command that it is for', () =>
  check(
    'line-not-continued',
    `
    function Invoke-Step { param($Name, [scriptblock]$Action) }
    Invoke-Step build
    { make }   # expect: line-not-continued
    Describe 'a'   # of the tests
    # expect: line-not-continued
    { }
    Invoke-Step build { make }
    { 'emitted' }
    Invoke-Step build -Action $make
    { 'emitted' }
    Invoke-Step build; { 'emitted' }
    function Get-Action {
        Write-Verbose made
        { 'emitted' }
    }
    It 'throws' {
        Mock Get-Date
        { Get-Day } | Should -Throw
    }`,
  ));
