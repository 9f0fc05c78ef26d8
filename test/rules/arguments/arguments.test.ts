import { expect, test } from 'vitest';
import { check } from '../../check.ts';

test('ignored-argument', () => {
  const findings = check('ignored-argument', {
    'main.ps1': `
      function Get-Cost { param($Item) $Item }
      function Use-Rest { param($Item) $args }
      function Hide-Output { <# nothing #> }
      function Send-On { Get-Cost @args; Get-Cost @PSBoundParameters }
      Get-Cost -Itme a   # expect: ignored-argument
      Get-Cost a b   # expect: ignored-argument
      Get-Cost a -Verbose   # expect: ignored-argument
      $more = @{ Item = 1; Size = 2 }
      Get-Cost @more   # expect: ignored-argument
      ./wrap.ps1 -Town Oslo   # expect: ignored-argument
      ./wrap.ps1 -Verbose   # expect: ignored-argument
      Get-Cost a, b; Use-Rest a b; Hide-Output a; Get-Cost @unknown
    `,
    'wrap.ps1': 'function Find-Town { [CmdletBinding()] param($Town) $Town }',
  });
  const hints = [
    'Did you mean -Item?',
    'the value b',
    '[CmdletBinding()]',
    '-Size',
    'its function Find-Town',
    '[CmdletBinding()]',
  ];
  expect(findings.map(({ message }) => message)).toEqual(hints.map((hint) => expect.stringContaining(hint)));
});

test('method-style-call', () =>
  check(
    'method-style-call',
    `
    function Add-Pair($Left, $Right) { $Left + $Right }
    function Show-Pair([string]$Left, [string]$Right = 'b') { $Left + $Right }
    function Show-All($Items, $Title) { $Items }
    function Show-One($Thing) { $Thing }
    function Show-List([string[]]$Name, $Title) { $Name }
    function Ping-Each($Server, $Count) { foreach ($one in $Server) { $one } }
    function Ping-Piped($Server, $Count) { $Server | ForEach-Object { $_ } }
    function Stop-Each($ComputerName, $Wait) { Stop-Computer -ComputerName $ComputerName }
    Ping-Each 'a', 'b'; Ping-Piped('a', 'b'); Stop-Each 'a', 'b'
    Stop-Each('a', 5)   # expect: method-style-call
    Add-Pair(1, 2)   # expect: method-style-call
    Add-Pair (1, 2)   # expect: method-style-call
    Add-Pair 1, 2   # expect: method-style-call
    Show-Pair ('a', 'b')   # expect: method-style-call
    Add-Pair (1, 2) 3; Add-Pair -Left 1, 2; Add-Pair (1, 2) -Right 3; Add-Pair @(1, 2); Add-Pair (1, 2, 3)
    Show-All (1, 2); Show-One(1, 2); Show-List('a', 'b'); Write-Host('a', 'b'); New-Object Version(1, 2)
  `,
  ));

test('expression-as-argument', () =>
  check(
    'expression-as-argument',
    `
    function Test-Ready { $true }
    function Get-Sum($A, $Operator, $B) { $A }
    function Show-Size($Size) { $Size }
    Write-Host [datetime]::Now   # expect: expression-as-argument
    Show-Size -Size:[int]$text   # expect: expression-as-argument
    Show-Size $n+1   # expect: expression-as-argument
    Show-Size $n * 2   # expect: expression-as-argument
    Write-Host "a"+$n   # expect: expression-as-argument
    Write-Host 'goes on' +   # expect: expression-as-argument
    if (Test-Ready -and $n) { }   # expect: expression-as-argument
    Write-Output 'a {0}' -f $n   # expect: expression-as-argument
    Write-Host [INFO]$n '[a]::b' $a - $b; Write-Host $a + $b = 3; Write-Host 'a {0}' -f Red
    Get-Sum 1 + 2; expr.exe $a + $b; git.exe log $a..$b; $a | Where-Object Id -eq 1; pwsh -c [Math]::PI
  `,
  ));

test('switch-given-value', () =>
  check(
    'switch-given-value',
    `
    param([bool]$Deep)
    function Clear-Shelf { param([switch]$All, $Name) $Name }
    function Set-Light { param([bool]$On, [switch]$Now) $On }
    function Reset-Shelf { param([switch]$All) $All }
    Clear-Shelf -All $Deep   # expect: switch-given-value
    Clear-Shelf -A false   # expect: switch-given-value
    Reset-Shelf -All 0   # expect: switch-given-value
    Remove-Item -Confirm $false   # expect: switch-given-value
    Set-Light -Now $true; Set-Light -On $false; Clear-Shelf -All 1; Clear-Shelf -All:$Deep
    Write-Output -NoEnumerate $true; Set-Variable a -Force $true
  `,
  ));

test('name-passed-as-value', () =>
  check('name-passed-as-value', {
    'job.ps1': 'param($Size) $Size',
    'main.ps1': `
      function Copy-Box { param($Size, [switch]$Fast) $Size }
      function Invoke-Tool { tool.exe @args }
      function Copy-Any { param([Parameter(ValueFromRemainingArguments)]$More) Copy-Box @More }
      function Start-Tool { param([Parameter(ValueFromRemainingArguments)]$More) tool.exe @More }
      $speed = if ($a) { '-Fast' } else { '' }
      Copy-Box $speed   # expect: name-passed-as-value
      Copy-Box "-Size $n"   # expect: name-passed-as-value
      $list = @('-Size', $n)
      ./job.ps1 @list   # expect: name-passed-as-value
      Copy-Any -Fast   # expect: name-passed-as-value
      Start-Job -FilePath ./job.ps1 -ArgumentList '-Size', 3   # expect: name-passed-as-value
      Copy-Box -Size '-Fast'; Copy-Box '-Other'; Copy-Box -- '-Fast'; Copy-Box '-Size is not given'
      Invoke-Tool '-Fast'; Start-Tool -Fast; Copy-Any 3; Write-Warning '-Message'; Write-Host '-NoNewline'
      Invoke-Command { param($Line) $Line } -ArgumentList '-Size 3'
      Invoke-Command { param($Path, $Flag, [switch]$Fast) tool.exe $Flag } -ArgumentList $path, '-Fast'
      Invoke-Command { param($Flag, $Size) $Size } -ArgumentList '-Flag', 3   # expect: name-passed-as-value
      Invoke-Command { param($Flag, $Fast) $Fast } -ArgumentList 1, '-Fast'   # expect: name-passed-as-value
    `,
  }));

test('dictionary-not-splatted', () =>
  check(
    'dictionary-not-splatted',
    `
    function Add-Tag { param($Name, $Colour) $Name }
    function Add-Tags { param($Options, $Name, $Colour) $Name }
    function Add-Same { param($Name, $Colour) Add-Tag $PSBoundParameters }   # expect: dictionary-not-splatted
    $tag = @{ Name = 'a'; Colour = 'red' }
    Add-Tag $tag   # expect: dictionary-not-splatted
    $find = @{ Path = '.'; Recurse = $true }
    Get-ChildItem $find   # expect: dictionary-not-splatted
    Add-Tag -Name @{ Name = 'a' }; Add-Tag @{ Id = 1 }; Add-Tags @{ Name = 'a'; Colour = 'b' }
    ConvertTo-Json @{ Depth = 1 }; Write-Output @{ InputObject = 1 }
  `,
  ));

test('hashtable-splat-to-program', () =>
  check(
    'hashtable-splat-to-program',
    `
    $table = @{ depth = 1 }; $none = @{}; $list = '--depth', 1
    git.exe @table   # expect: hashtable-splat-to-program
    git.exe @none @list @unknown; msbuild.exe @table; Get-Unknown @table
  `,
  ));

test('early-expansion', () =>
  check(
    'early-expansion',
    `
    function Show-Line { param($Template, $Town) $stamp = 1; Invoke-Expression "'$Template'" }
    function Show-Plain { param($Text, $City) $Text }
    Show-Line "To $Town" Oslo   # expect: early-expansion
    Show-Line -Template "At $stamp"   # expect: early-expansion
    Show-Plain "To $City" -City Oslo   # expect: early-expansion
    function Show-Own($Town) { Show-Line "To $Town" }
    function Show-Both { Get-Item "$Town.txt"; Show-Line "To $Town" }
    Show-Line "To \`$Town in $HOME, $other"; Show-Plain "To $City"
  `,
  ));

test('script-through-expression', () => {
  const [finding] = check('script-through-expression', {
    'job.ps1': 'param($Name) $Name',
    'main.ps1': `
      iex "& '$PSScriptRoot/job.ps1' -Name '$who'"   # expect: script-through-expression
      $job = Join-Path $PSScriptRoot job.ps1
      Invoke-Expression "$job -Name $who"   # expect: script-through-expression
      $line = './job.ps1 -Name ' + $who
      $line | Invoke-Expression   # expect: script-through-expression
      iex './job.ps1 -Name $who'; iex "& '$PSScriptRoot/job.ps1'"; iex "git log $who"
      $code = Get-Content ./job.ps1 -Raw; iex $code
    `,
  });
  expect(finding.message).toContain('& "$PSScriptRoot/job.ps1" -Name $who');
});

test('a stand-in that gives a fixed answer is meant to ignore its arguments', () => {
  check(
    'ignored-argument',
    `if ($args) { function Confirm-Step { return $true } }
function Confirm-Other { $env:YES }
Confirm-Step 'Go on?'
Confirm-Other 'Go on?'   # expect: ignored-argument`,
  );
});

test('a script that is only assumed by its name is not said to ignore arguments', () => {
  check('ignored-argument', {
    'tool.ps1': 'function Install-Tool {}',
    'far.ps1': '. "$env:Elsewhere/bin/tool.ps1" install',
    'near.ps1': '. "$PSScriptRoot/tool.ps1" install   # expect: ignored-argument',
  });
});

test('a name with a space on each side is a piece of text', () =>
  check(
    'name-passed-as-value',
    `function Join-It($Url, $Glue) { $Url, $Glue }
Join-It a ' -Url '
Join-It a ' -Url'   # expect: name-passed-as-value`,
  ));

test('a comma turns the next name into an item', () =>
  check(
    'name-passed-as-value',
    `Format-Table Name, Id, -AutoSize  # expect: name-passed-as-value
Format-Table Name, -Other
Start-Process tool -ArgumentList run, -Verbose`,
  ));

test('arithmetic is text, where a number is wanted', () =>
  check(
    'expression-as-argument',
    `Start-Sleep -Seconds $delay*2  # expect: expression-as-argument
Get-Item $name-1`,
  ));

test('a test after a switch is meant for it', () =>
  check(
    'switch-given-value',
    `function Save-Draft([switch]$Overwrite, $Title) { }
Save-Draft -Overwrite $Force.IsPresent  # expect: switch-given-value
Save-Draft -Overwrite ($age -gt 1)  # expect: switch-given-value
Save-Draft -Overwrite (Test-Path $file)  # expect: switch-given-value
Save-Draft -Overwrite (Get-Title $file)`,
  ));

test('a list is one of the arguments of a call like a method’s', () =>
  check(
    'method-style-call',
    `function Test-Port($Server, $Port) { foreach ($one in $Server) { $Port } }
Test-Port($all, 80)  # expect: method-style-call
Test-Port('a', 'b')`,
  ));
