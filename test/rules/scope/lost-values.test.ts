import { expect, test } from 'vitest';
import { check } from '../../check.ts';

test('a handler, or a block that is run with &, has variables of its own', () =>
  check(
    'assignment-stays-local',
    `$button.Add_Click({ $choice = $list.SelectedItem })  # expect: assignment-stays-local
$button.Add_Click({ $script:kept = 1; $own = 1; $own })
& { $count++ }  # expect: assignment-stays-local
. { $dotted = 1 }
Invoke-Step { $handedOn = 1 }
"$choice $kept $own $count $dotted $handedOn"`,
  ));

test('a script that is called, where dot-sourcing was meant', () =>
  check('assignment-stays-local', {
    'config.ps1': '$server = "a"  # expect: assignment-stays-local\n$port = 1\n$share = "b"\n$dotted = 1',
    'main.ps1': '$port = 2\n& $PSScriptRoot/config.ps1\n"$server $port"',
    'loading.ps1': '. $PSScriptRoot/more.ps1\n& $PSScriptRoot/config.ps1\n$share',
    'dotting.ps1': '. $PSScriptRoot/config.ps1\n$dotted',
    'more.ps1': '$share = "c"',
  }));

test('the next function that the caller calls reads it', () =>
  check(
    'assignment-stays-local',
    `function Initialize-Run {
    $log = 'a'  # expect: assignment-stays-local
    $level = 1
    $unread = 1
}
function Write-Log { "$log $level" }
function Write-Never { $unread }
$level = Get-Level
Initialize-Run
Write-Log`,
  ));

test('a block that a test expects not to throw runs there and then, in a scope of its own', () =>
  check('assignment-stays-local', {
    'a.Tests.ps1': `It 'lists' {
    { $items = Get-Item . } | Should -Not -Throw  # expect: assignment-stays-local
    { $script:kept = Get-Item . } | Should Not Throw
    { $never = 1 } | Should -BeOfType scriptblock
    $items, $kept, $never | Should -Not -BeNullOrEmpty
    $splat = @{ Pth = '.' }
    { Get-Item @splat } | Should -Not -Throw  # expect: unknown-parameter
}`,
  }));

test('functions that were dot-sourced in vain are blamed on that, and not on a later call of their script', () => {
  const [{ message }] = check('command-out-of-scope', {
    'tool.ps1': 'function Get-Tool { }; Get-Date',
    'main.ps1': `function Import-Tool { . $PSScriptRoot/tool.ps1 }
Import-Tool
& $PSScriptRoot/tool.ps1
Get-Tool  # expect: command-out-of-scope`,
  });
  expect(message).toContain('line 2');
});

test('a function that sets what its caller has already, or notes its own name, loses nothing', () =>
  check('assignment-stays-local', {
    'lib.ps1': `function Show-Mark { $mark = '!' }
function Write-Entry { $function = 'Write-Entry' }
function Reset-Count { $count = 0 }   # expect: assignment-stays-local
function Connect-It { $isUp = $true }   # expect: assignment-stays-local`,
    'main.ps1': `. $PSScriptRoot/lib.ps1
$mark = '!'; Show-Mark; $mark
$function = 'Main'; Write-Entry; $function
$count = 0; foreach ($n in $args) { Reset-Count; "$count"; $count = 1 }
$isUp = $false; Connect-It; $isUp`,
  }));
