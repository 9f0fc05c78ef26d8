// Slips of the keyboard that PowerShell takes without a word.
import { expect, test } from 'vitest';
import { check } from '../../check.ts';

test('a misspelt name, given to a cmdlet that takes whatever is left', () => {
  const findings = check(
    'name-passed-as-value',
    `
    Write-Host a -ForgroundColor Red   # expect: name-passed-as-value
    Write-Host a -Forground Red   # expect: name-passed-as-value
    Write-Host a -BackColor Red   # expect: name-passed-as-value
    echo a -f Green   # expect: name-passed-as-value
    Write-Output -Message a   # expect: name-passed-as-value
    Get-Command -Command-Type Cmdlet   # expect: name-passed-as-value
    Join-Path -LiteralPath $folder -ChildPath a   # expect: name-passed-as-value
    Read-Host Name -ForegroundColor Red   # expect: name-passed-as-value
    Write-Host -Text a   # expect: name-passed-as-value
    Write-Host Usage: tool -Anything -v; Write-Host a -Separator -Colour; Write-Host -- -Colour; Write-Host a -Fore Red
    Get-Command Get-Content -Path a; Write-Output '-Message'
  `,
  );
  expect(findings.map(({ message }) => message.split('. ').at(-1))).toEqual([
    'Did you mean -ForegroundColor?',
    'Did you mean -ForegroundColor?',
    'Did you mean -BackgroundColor?',
    'That is for Write-Host.',
    'Remove it.',
    'Did you mean -CommandType?',
    'Did you mean -Path?',
    'That is for Write-Host.',
    'Remove it.',
  ]);
});

test('a name after a space or a comma', () =>
  check(
    'name-passed-as-value',
    `
    function Get-Setting($ConfigObject, $Key, $Default) { $Key }
    function Invoke-Tool($Key) { tool.exe $Key @args }
    Write-Host a - NoNewline   # expect: name-passed-as-value
    Get-Setting $config - Key   # expect: name-passed-as-value
    Get-Setting -ConfigObject $config, -Key a   # expect: name-passed-as-value
    Join-Path -Path $root, -ChildPath a   # expect: name-passed-as-value
    Write-Host Failed - object is locked; Invoke-Tool - Key; Invoke-Tool a, -Key
    Start-Process tool.exe -ArgumentList a, -Wait
  `,
  ));

test('an operator or a command without parentheses', () =>
  check(
    'expression-as-argument',
    `
    Write-Host '=' * 60   # expect: expression-as-argument
    Write-Host "="*60 -ForegroundColor Cyan   # expect: expression-as-argument
    if (Get-Command sudo -ErrorAction Ignore -and $isUnix) { }   # expect: expression-as-argument
    Join-Path Get-Location logs   # expect: expression-as-argument
    Connect-Server -Credential Get-Credential   # expect: expression-as-argument
    Write-Host 'Files:' * ; Get-ChildItem 'logs' *; Get-Help Get-Date; Set-Alias now Get-Date; Write-Host Get-Date
    Register-Thing -Name Get-Location; Join-Path $docs Get-Date
  `,
  ));

test('a switch that is given its own variable', () =>
  check(
    'switch-given-value',
    `
    param($Force, $File)
    function Add-Entry { [CmdletBinding()] param([switch]$Force, $Value) $Value }
    function Invoke-Tool([switch]$Force) { tool.exe @args }
    Add-Entry -Force $Force   # expect: switch-given-value
    Add-Entry -Verbose $VerbosePreference   # expect: switch-given-value
    Set-Content a -Confirm $false   # expect: switch-given-value
    Get-ChildItem -File $File; Add-Entry -Force:$Force; Add-Entry -Force $File; Invoke-Tool -Force $Force
  `,
  ));

test('a bare boolean for the common switch of a command that is not known', () =>
  check(
    'bare-boolean',
    `
    Remove-Mailbox kim -Confirm:false   # expect: bare-boolean
    Remove-Mailbox kim -Confirm:$false -Enabled:false; tool.exe -verbose:true; msbuild -debug:false
  `,
  ));

test('a table that names the parameter that gets it', () =>
  check(
    'dictionary-not-splatted',
    `
    function Send-Report([hashtable]$Settings, $To) { $To }
    $options = @{ Settings = @{}; To = 'kim' }
    Send-Report $options   # expect: dictionary-not-splatted
    Send-Report @{ To = 'kim' }; Send-Report @{ Settings = 1 }
  `,
  ));

test('a type in brackets for New-Object', () =>
  check(
    'expression-as-argument',
    `
    New-Object [Text.StringBuilder]   # expect: expression-as-argument
    New-Object -TypeName [Collections.Generic.List[int]]   # expect: expression-as-argument
    New-Object Collections.Generic.List[int]; New-Object Regex [abc]; Write-Host [INFO] a
  `,
  ));

test('a variable with its $, where a parameter takes the name of one', () =>
  check(
    'variable-for-its-name',
    `
    Get-Item a -ErrorVariable $problems   # expect: variable-for-its-name
    Get-ADUser a -WarningVariable:$warnings   # expect: variable-for-its-name
    Invoke-WebRequest a -SessionVariable $session   # expect: variable-for-its-name
    1 | Tee-Object -Variable $copy   # expect: variable-for-its-name
    $found = $null
    Get-Item a -ov $found   # expect: variable-for-its-name
    $found
    Get-Item a -ErrorVariable faults
    Get-Item a -ErrorVariable $errorName
    $target = 'log'
    Get-Item a -OutVariable $target
    function Get-It($Into) { Get-Item a -OutVariable $Into }
    function Set-It($Variable, $ErrorVariable) { }
    Set-It -Variable $a -ErrorVariable $b
    tool.exe -ev $c
    Set-Setting -Variable $d`,
  ));

test('a property after a variable in a string', () => {
  const findings = check(
    'member-not-expanded',
    `
    $user = Get-User
    if ($user.Enabled -and $user.Name -and $user.json -and $site.Domain -and $name.Length) { }
    Write-Output "Hello $user.Name, and again $user.Name"   # expect: member-not-expanded
    Get-Item C:\\Users\\$user.Name\\a.txt   # expect: member-not-expanded
    try { } catch { throw "Failed: $_.Exception.ToString()" }   # expect: member-not-expanded
    "Hello $($user.Name), \`$user.Name and $user. Name"
    "$user.json, $user.example.com and \${site}.Domain"
    'Hello $user.Name'
    $name = 'report'
    "$name.length"`,
  );
  expect(findings.map(({ message }) => message.split('Write ')[1])).toEqual([
    '$($user.Name).',
    '$($user.Name).',
    '$($_.Exception.ToString()).',
  ]);
});

test('a word after a text is no property of it, even where the file reads it as one', () =>
  check(
    'member-not-expanded',
    `
    param([string]$App)
    $App.contoso, $App.Length
    "$App.contoso.com"
    "It has $App.Length letters"   # expect: member-not-expanded`,
  ));
