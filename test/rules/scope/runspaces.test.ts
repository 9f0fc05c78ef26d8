import { expect, test } from 'vitest';
import { analyse, check } from '../../check.ts';

test('another runspace has no script path, and no item of the loop that starts it', () =>
  check(
    'variable-not-in-runspace',
    `Start-Job { Get-Item $PSScriptRoot }  # expect: variable-not-in-runspace
Start-Job { Get-Item $using:PSScriptRoot }
Start-Job { param($Root = $PSScriptRoot) $Root } -ArgumentList $PSScriptRoot
Start-Job { if ($PSScriptRoot) { $PSScriptRoot } }
Start-Job { param($PSScriptRoot) Get-Item $PSScriptRoot } -ArgumentList $PSScriptRoot
1 | ForEach-Object { Start-Job { Get-Item $_ } }  # expect: variable-not-in-runspace
1 | ForEach-Object { Start-Job { 2 | ForEach-Object { $_ }; try { 1 } catch { $_ }; switch (1) { 1 { $_ } } } }
1 | ForEach-Object { $_ | Start-Job { process { $_ } } }
1 | ForEach-Object { 2 | ForEach-Object -Parallel { $_ } }`,
  ));

test.each([
  [
    '$on = @{ ComputerName = "a"; ScriptBlock = BLOCK }\nif ($user) { $on.Credential = $user }\ntry { Invoke-Command @on } finally { }',
    true,
  ],
  ['$on = @{ ComputerName = "a" }\nInvoke-Command @on -ScriptBlock BLOCK', true],
  [
    '$on = @{ ComputerName = "a" }\nif ($isHere) { $on.Remove("ComputerName") }\nInvoke-Command @on -ScriptBlock BLOCK',
    false,
  ],
  ['$on = @{ }\nif ($isAway) { $on.ComputerName = "a" }\nInvoke-Command @on -ScriptBlock BLOCK', false],
  ['$on = @{ ScriptBlock = BLOCK }\n$on.InitializationScript = $first\nStart-Job @on', false],
  ['function Get-Away BLOCK\nInvoke-Command -ComputerName a ${function:Get-Away}', true],
  ['function Get-Away BLOCK\nInvoke-Command ${function:Get-Away}', false],
])('a block is sent away by a splat, or as a function: %s', (code, isSent) => {
  const { findings } = analyse(`function Get-Tide { }\n$port = 1\n${code.replace('BLOCK', '{ Get-Tide; $port }')}`);
  expect(findings.map(({ rule }) => rule)).toEqual(
    isSent ? ['command-not-in-runspace', 'variable-not-in-runspace'] : [],
  );
});

test('a script that is run by -FilePath is a launch, and gets its arguments by position', () => {
  const files = {
    'main.ps1': `Start-Job -FilePath $PSScriptRoot/send.ps1 -ArgumentList $to, 2
Start-Job -FilePath $PSScriptRoot/send.ps1  # expect: missing-mandatory
Start-Job -FilePath $PSScriptRoot/send.ps1 -ArgumentList 1, 2, 3  # expect: extra-positional
Invoke-Command -ComputerName a -FilePath $PSScriptRoot/send.ps1 -ArgumentList $all
Invoke-Command -FilePath $PSScriptRoot/send.ps1 @options
'Ada' | Start-Job -FilePath $PSScriptRoot/send.ps1
Start-Job -FilePath $PSScriptRoot/sned.ps1  # expect: missing-file
if (Test-Path $PSScriptRoot/extra.ps1) { Start-Job -FilePath $PSScriptRoot/extra.ps1 }`,
    'send.ps1': 'param([Parameter(Mandatory, ValueFromPipeline)]$To, [int]$Copies)\nprocess { $To }',
  };
  check('missing-file', files);
  expect(analyse(files).loads[0]).toMatchObject({ from: 'main.ps1', to: 'send.ps1', kind: 'launch' });
});
