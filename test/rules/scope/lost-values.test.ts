import { test } from 'vitest';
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
