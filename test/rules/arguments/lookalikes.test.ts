import { test } from 'vitest';
import { check } from '../../check.ts';

test.each([
  '$Place[0]',
  '$Place | Sort-Object',
  '$x, $y = $Place',
  'if ($Place -is [array]) { 1 }',
  'Write-Output @Place',
  'switch ($Place) { default { $_ } }',
])('a body that suits a list excuses commas, but not a call like a method’s: %s', (body) =>
  check(
    'method-style-call',
    `function Show-Place($Place, $Label) { ${body} }\nShow-Place 1, 2\nShow-Place(1, 2)  # expect: method-style-call`,
  ),
);

test('words with commas may be the flags of an enum', () =>
  check(
    'method-style-call',
    `function Open-Log([IO.FileAccess]$Access, $Label) { $Access }
Open-Log Read, Write
Open-Log('Read', 'Write')  # expect: method-style-call`,
  ));

test('a table whose keys the callee reads, or that becomes an object, is meant as one value', () =>
  check(
    'dictionary-not-splatted',
    `function Add-Guest($Guest, $Name, $Room) { $Guest.Name }
function Add-Visitor($Guest, $Name, $Room) { $Guest.Length }
function Start-Tool([Diagnostics.ProcessStartInfo]$Info, $FileName) { $Info }
Add-Guest @{ Name = 'Ada'; Room = 1 }
Add-Visitor @{ Name = 'Ada'; Room = 1 }  # expect: dictionary-not-splatted
Start-Tool @{ FileName = 'a' }
Start-Tool @{ Info = $info; FileName = 'a' }  # expect: dictionary-not-splatted`,
  ));

test.each([
  'Set-Variable Level 1; CALL',
  'Get-Date -OutVariable Level; CALL',
  '$config.Keys | ForEach-Object { New-Variable $_ 1 }; CALL',
  'Invoke-Step { CALL }',
  'function Start-All { $Level = 1; Start-One }\nfunction Start-One { Write-One }\nfunction Write-One { CALL }',
  '. $PSScriptRoot/config.ps1; CALL',
  'Import-Module $PSScriptRoot/Config.psm1; CALL',
])('a variable that is set out of sight is not expanded too early: %s', (code) =>
  check('early-expansion', {
    'main.ps1': `function Write-Line($Pattern, $Level) { $ExecutionContext.InvokeCommand.ExpandString($Pattern) }
${code.replace('CALL', () => 'Write-Line "[$Level]" Info')}`,
    'config.ps1': 'New-Variable Level 1',
    'Config.psm1': '$Level = 1; Export-ModuleMember -Variable Level',
  }),
);

test('text that is run may read $args', () =>
  check(
    'ignored-argument',
    `function Start-One { Invoke-Expression 'Write-Output $args' }
function Start-Two { Invoke-Expression 'Write-Output 1' }
Start-One 1
Start-Two 1  # expect: ignored-argument`,
  ));

test('a function that is only assumed, and lies far off, may be a namesake', () =>
  check('ignored-argument', {
    'forms/controls.ps1': 'function Add-Button($Title) { $Title }',
    'forms/lib/near.ps1': 'function Show-Near { Add-Button OK -IsDefault }  # expect: ignored-argument',
    'wpf/far.ps1': 'function Show-Far { Add-Button OK -IsDefault }',
  }));

test('a value to compare with may start with a dash', () =>
  check('name-passed-as-value', "$operators = '-and', '-not'\n$tokens | Where-Object Text -in $operators"));

test('a set-up block is not ignored by a framework that reads it from the source', () =>
  check('ignored-argument', {
    'framework.ps1': ['BeforeAll', 'AfterEach', 'Use-Site']
      .map((name) => `function ${name} { Assert-Open }`)
      .join('\n'),
    'site.Tests.ps1': `. $PSScriptRoot/framework.ps1
BeforeAll { $site = 1 }
AfterEach { $site = 0 }
BeforeAll 'first'  # expect: ignored-argument
Use-Site { $site }  # expect: ignored-argument`,
  }));
