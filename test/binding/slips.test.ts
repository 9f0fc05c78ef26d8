// The slip that a failure's message names, and the mended call that Try a call offers.
import { describe, expect, it } from 'vitest';
import { explain } from '../../core/binding/explain.ts';
import { analyse } from '../check.ts';

const FUNCTIONS = `
function Get-Area { param([Parameter(Mandatory)][int]$Width, [Parameter(Mandatory)][int]$Height) }
function Set-Note { [CmdletBinding()] param([string]$Text, [ValidateSet('Info', 'Debug')]$Level, [switch]$Force) }
function Invoke-Step { [CmdletBinding(PositionalBinding = $false)] param([scriptblock]$Action, [ValidateSet('Fast', 'Slow')]$Pace) }
`;

function failing(line) {
  const text = FUNCTIONS + line;
  const project = analyse(text);
  const call = project.files.get('main.ps1').calls.find(({ verdict }) => verdict.binding.outcome === 'fails');
  const { detail, suggestions } = explain(project, call, text);
  const { message, fault } = call.verdict.binding.failure;
  expect(detail).toBe(message);
  expect(project.findings.find(({ severity }) => severity === 'error').message).toBe(message);
  return { remedy: message.slice(fault.length + 1), mended: suggestions[0]?.text };
}

describe('a slip that can be mended in the call', () => {
  it.each([
    [
      'Write-Host a -ForegroundColor [ConsoleColor]::Red',
      'write ([ConsoleColor]::Red)',
      'Write-Host a -ForegroundColor ([ConsoleColor]::Red)',
    ],
    ['Start-Sleep -Seconds 60*5', 'write (60*5)', 'Start-Sleep -Seconds (60*5)'],
    ['Get-Area [int] $a 2', 'write ([int] $a)', 'Get-Area ([int] $a) 2'],
    ["Get-Area 1 '$tall'", 'write $tall', 'Get-Area 1 $tall'],
    ["Write-Verbose ('Found {0}', $count)", 'write -f', "Write-Verbose ('Found {0}' -f $count)"],
    ['Get-ChildItem -Path a - Recurse', 'Remove the space', 'Get-ChildItem -Path a -Recurse'],
    ['Set-Note a Info Force', 'Did you mean -Force?', 'Set-Note a Info -Force'],
    ['Set-Note /Text a', 'Did you mean -Text?', 'Set-Note -Text a'],
    ['Set-Note ?Text a', 'Did you mean -Text?', 'Set-Note -Text a'],
    ['Invoke-Step Slow', 'Write -Pace before it.', 'Invoke-Step -Pace Slow'],
    ['Get-ChildItem - File -Filter a -Path b', 'Remove the space', 'Get-ChildItem -File -Filter a -Path b'],
    ['Remove-Item C:\\a.properties Force', 'Did you mean -Force?', 'Remove-Item C:\\a.properties -Force'],
    ['Remove-Item a -Recurse $isDeep', 'If it is for the switch', 'Remove-Item a -Recurse:$isDeep'],
    ['New-Item a -Value some more text', 'put quotes around it', "New-Item a -Value 'some more text'"],
    ['Stop-Process notepad', 'write -Name before it', 'Stop-Process -Name notepad'],
    ['Invoke-Step { 1 }', 'Write -Action before it.', 'Invoke-Step -Action { 1 }'],
    ['Out-File a -InputObject 1 -Append-Force', 'a space missing', 'Out-File a -InputObject 1 -Append -Force'],
    ['Get-Area 1 -Height20', 'a space missing', 'Get-Area 1 -Height 20'],
    ['Get-Area -Width = 1 -Height 2', 'without the =', 'Get-Area -Width 1 -Height 2'],
    ['Get-Area Width=1 2', 'without the =', 'Get-Area -Width 1 2'],
    ["$a | Where-Object Name == 'b'", 'write -eq', "$object | Where-Object Name -EQ 'b'"],
    ['Remove-Item a -Recurse true', '-Recurse:$true', 'Remove-Item a -Recurse:$true'],
    ['Remove-Item a -Force $force', '-Force:$force', 'Remove-Item a -Force:$force'],
    ['$size = @{ Width = 1; Height = 2 }; Get-Area $size', 'write @size', 'Get-Area @size'],
    ['Join-Path($a, $b)', 'Use spaces: $a $b', 'Join-Path $a $b'],
    ['Get-Area 1, ($a + 1)', 'Use spaces: 1 ($a + 1)', 'Get-Area 1 ($a + 1)'],
    ["Set-Note -Text 'a', -Force", 'Remove the comma', "Set-Note -Text 'a' -Force"],
    ['$a | Select-Object Name Id', 'takes a list', '$object | Select-Object Name, Id'],
    ['New-Object -TypeName a -ArgumentList $b $c', 'takes a list', 'New-Object -TypeName a -ArgumentList $b, $c'],
    ['Copy-Item C:\\Old Files\\a.txt D:\\', 'A space ends the path', "Copy-Item 'C:\\Old Files\\a.txt' D:\\"],
    ['Set-Location C:\\Program Files (x86)', 'A space ends the path', "Set-Location 'C:\\Program Files (x86)'"],
    ['Test-Path $root\\Old Files\\a', 'A space ends the path', 'Test-Path "$root\\Old Files\\a"'],
    ['Write-Verbose "Found "$count" files"', 'one pair of double quotes', 'Write-Verbose "Found $count files"'],
    ['Test-Path $(Get-Location)\\logs', 'into 2 arguments', 'Test-Path "$(Get-Location)\\logs"'],
    ['Write-Warning Disk is full', 'put quotes around it', "Write-Warning 'Disk is full'"],
    ['Get-Date -Format yyyy MM', 'put quotes around it', "Get-Date -Format 'yyyy MM'"],
    ['$a | ForEach-Object\n{ $_ }', 'move its {', '$object | ForEach-Object { … }'],
    ['Start-Job -ScriptBlock # later\n\n{ 1 }', 'move its {', 'Start-Job -ScriptBlock { … }'],
  ])('%s', (line, remedy, mended) =>
    expect(failing(line)).toEqual({ remedy: expect.stringContaining(remedy), mended }),
  );

  it('is named though another follows it', () => expect(failing('Get-Area 2*3 4*5').remedy).toContain('write (2*3)'));
});

describe('a slip that reaches beyond the arguments', () => {
  it.each([
    ["$a | ForEach-Object { $_ } -join ','", 'To use it as an operator'],
    ["Write-Verbose 'Found {0}' -f $count", 'To use it as an operator'],
    ["Copy-Item $a + '.log'", 'To use + as an operator'],
    ["$a | Where-Object Name -eq 'b' -and Id -gt 3", 'in one script block'],
    ['Get-Area -Width 1 ` \n  -Height 2', 'The call ends before the -Height below'],
    ['Import-Csv a -Delimiter ;', "write ';'"],
    ['del /q /s a.txt', 'Here /q is only a value'],
    ['Start-Process setup.exe -ArgumentList /i -quiet', 'If it is for the program'],
  ])('%s', (line, remedy) =>
    expect(failing(line)).toEqual({ remedy: expect.stringContaining(remedy), mended: undefined }),
  );
});

describe('what only looks like a slip keeps the usual remedy', () => {
  it.each([
    ['Set-Note draft Verbose', 'Give Info or Debug.'],
    ['Set-Note draft Debugg', 'Give Info or Debug.'],
    ['Set-Note -Text draft Debugg', 'Give Info or Debug.'],
    ['Get-Area 1\n{ 2 }', 'stops to ask'],
    ['$parts = 1, 2; Join-Path $parts', 'stops to ask'],
    ['Get-Area -Width 1, 2 -Height 3', 'It takes one value'],
    ['Copy-Item C:\\a C:\\b C:\\c', 'name the parameter'],
    ['Remove-Item C:\\a.txt b.txt', 'takes a list'],
    ['$size = @{ Depth = 1 }; Get-Area $size 2', 'Give a number.'],
    ['Start-Process -ProcessName explorer', 'It has -FilePath'],
    ['Write-Verbose a -f Red', 'It has -Message.'],
  ])('%s', (line, remedy) => expect(failing(line).remedy).toContain(remedy));
});

it.each([
  ['Write-Verbose a -ForegroundColor Red', 'That is for Write-Host.'],
  ['New-Object psobject -Property { a = 1 }', 'Put @ before the brace.'],
  ["Import-Csv a -Delimiter '\\t'", 'Write a tab as "`t".'],
  ['Export-Csv -Path a', 'Pipe something in, or give it as an argument.'],
])('%s gets a remedy of its own', (line, remedy) => expect(failing(line).remedy).toBe(remedy));
