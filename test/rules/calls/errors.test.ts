import { describe, expect, test } from 'vitest';
import { analyse, check } from '../../check.ts';

const BAKE = `function Start-Bake {
    [CmdletBinding(DefaultParameterSetName = 'Timed')]
    param(
        [Parameter(Mandatory, Position = 0)][Alias('Dish')][string]$Recipe,
        [Parameter(ParameterSetName = 'Timed')][ValidateRange(1, 240)][int]$Minutes,
        [Parameter(ParameterSetName = 'Probe')][int]$CoreHeat,
        [ValidateSet('Fan', 'Grill')][string]$Mode,
        [string]$Rack,
        [switch]$Preheat
    )
}
`;
const run = (rule, lines) => check(rule, BAKE + lines);
const severities = (findings) => findings.map(({ severity }) => severity);

describe('unknown-parameter', () => {
  test('finds names and keys, and spares lookalikes', () => {
    const findings = run(
      'unknown-parameter',
      `
Start-Bake pie -Minuets 5   # expect: unknown-parameter
Start-Bake pie -WhatIf   # expect: unknown-parameter
Start-Bake pie -Rack -top
Start-Bake pie -Verbose -ov out
Start-Bake '-Minuets'
$s = @{ Recipe = 'pie' }
if ($args) { $s.Shelf = 2 }
Start-Bake @s   # expect: unknown-parameter
function Start-Plain($Recipe) { $args }
Start-Plain -Anything 1
Get-Content a.txt -Raw
Start-Unheard -Of 1`,
    );
    expect(severities(findings)).toEqual(['error', 'error', 'warning']);
    expect(findings[0].message).toBe('Start-Bake has no parameter -Minuets. Did you mean -Minutes?');
    expect(findings[2].related.map(({ label }) => label)).toEqual([
      'The key Shelf comes from here',
      'Start-Bake is declared here',
    ]);
  });

  test('spares a key that is removed if it is there', () =>
    run(
      'unknown-parameter',
      `
$s = @{ Recipe = 'pie' }
if ($args) { $s.Shelf = 2 }
if ($s.ContainsKey('Shelf')) { $s.Remove('Shelf') }
Start-Bake @s`,
    ));

  test('spares a key whose condition also keeps it from the call', () =>
    run(
      'unknown-parameter',
      `
$s = @{ Recipe = 'pie' }
if ($isRemote) { $s.Shelf = 2 }
if ($isRemote) { Send-Order @s } else { Start-Bake @s }
if ($isHungry) { $s.Minutes = 5 }
if ($isHungry) { Start-Bake @s }   # expect: unknown-parameter`,
    ));

  test('blames the slip where PowerShell would blame the set', () =>
    check(
      'unknown-parameter',
      `
function Set-Oven { param([Parameter(ParameterSetName = 'On')][switch]$Start, [Parameter(ParameterSetName = 'Off')][switch]$Halt) }
Set-Oven -Strat   # expect: unknown-parameter`,
    ));

  test('only warns where there is nothing but documentation', () =>
    expect(
      severities(check('unknown-parameter', 'Get-EventLog System -Colour red   # expect: unknown-parameter')),
    ).toEqual(['warning']));

  test('leaves a faulty declaration to its own rule', () =>
    check(
      'unknown-parameter',
      `
function Set-Oven { [CmdletBinding()] param($Verbose) }   # expect: common-parameter-clash
Set-Oven -Colour red`,
    ));
});

test('ambiguous-parameter', () =>
  run(
    'ambiguous-parameter',
    `
Start-Bake pie -M 5   # expect: ambiguous-parameter
Start-Bake pie -Mi 5
Start-Bake pie -Pr
Get-ChildItem -Fi a`,
  ));

test('duplicate-argument', () =>
  run(
    'duplicate-argument',
    `
Start-Bake -Recipe pie -Dish tart   # expect: duplicate-argument
$s = @{ Recipe = 'pie' }
Start-Bake @s @s   # expect: duplicate-argument
Start-Bake @s -Recipe tart`,
  ));

test('missing-argument', () =>
  run(
    'missing-argument',
    `
Start-Bake pie -Rack   # expect: missing-argument
Start-Bake pie -Rack -Preheat   # expect: missing-argument
Start-Bake pie -Rack '-Preheat'
Start-Bake pie -Rack $null`,
  ));

test('extra-positional', () => {
  const findings = run(
    'extra-positional',
    `
Start-Bake apple pie   # expect: extra-positional
Start-Bake pie -Preheat $false   # expect: extra-positional
Start-Bake 'apple pie'
Start-Bake -Preheat pie
Write-Host apple pie`,
  );
  expect(findings[1].message).toContain('-Preheat:$false');
});

test('conflicting-parameters', () => {
  const [first] = run(
    'conflicting-parameters',
    `
Start-Bake pie -Minutes 5 -CoreHeat 70   # expect: conflicting-parameters
$s = @{}
if ($args) { $s.Minutes = 5 } else { $s.CoreHeat = 70 }
Start-Bake pie @s`,
  );
  expect(first.message).toBe(
    "Start-Bake can't take -Minutes and -CoreHeat together: -Minutes is in Timed; -CoreHeat is in Probe. Remove one.",
  );
});

test('ambiguous-set', () => {
  const [first] = check(
    'ambiguous-set',
    `
function Set-Oven { param([Parameter(ParameterSetName = 'On')][switch]$Start, [Parameter(ParameterSetName = 'Off')][switch]$Halt) }
Set-Oven   # expect: ambiguous-set
Set-Oven -Halt:$false
Set-Oven @args`,
  );
  expect(first.message).toContain('Add -Start for On or -Halt for Off.');
});

test('missing-mandatory', () => {
  const [first] = run(
    'missing-mandatory',
    `
Start-Bake -Minutes 5   # expect: missing-mandatory
Start-Bake @args
$s = @{}
if ($args) { $s.Recipe = 'pie' }
Start-Bake @s
$pipe = { ConvertTo-Csv -NoTypeInformation }.GetSteppablePipeline()`,
  );
  expect(first.related[0].label).toBe('-Recipe is declared here');
});

test('invalid-value', () => {
  const findings = run(
    'invalid-value',
    `
Start-Bake pie -Minutes 0   # expect: invalid-value
Start-Bake $null   # expect: invalid-value
$mode = if ($args) { 'Fan' } else { 'Steam' }
Start-Bake pie -Mode $mode   # expect: invalid-value
if ($mode -ne 'Steam') { Start-Bake pie -Mode $mode }
if ($args) { Start-Bake pie -Mode $mode }
$later = ''
if ($args) { $later = 'Fan' }
Start-Bake pie -Mode $later
Start-Bake pie -Mode GRILL -Minutes '240'
Start-Sleep -Duration '0:00:01'`,
  );
  expect(severities(findings)).toEqual(['error', 'error', 'warning']);
});

test.each([
  ['"Get-Item $path"', 'error'],
  ['("Get-Item $path" + $more)', 'error'],
  ["('Get-Item {0}' -f $path)", 'error'],
  ['$env:STEP', 'warning'],
  ['$(if ($quick) { "Get-Item $path" } else { $env:STEP })', 'warning'],
  ['$(if ($quick) { $env:STEP } else { "Get-Item $path" })', 'warning'],
])('only a text that may be null may pass for a block: %s', (text, severity) => {
  const { findings } = analyse(`function Use-Step([scriptblock]$Step) { }\nUse-Step ${text}`);
  expect(findings.map((found) => `${found.severity} ${found.rule}`)).toEqual([`${severity} invalid-conversion`]);
});

test('invalid-conversion', () =>
  run(
    'invalid-conversion',
    `
Start-Bake pie -Minutes long   # expect: invalid-conversion
Start-Bake pie -Preheat:'yes'   # expect: invalid-conversion
Start-Bake pie, tart   # expect: invalid-conversion
Get-Date -ErrorAction Quiet   # expect: invalid-conversion
Start-Bake 007 -Minutes 1.5
Start-Bake pie -CoreHeat ''
Get-Member -InputObject 1 -MemberType *Method`,
  ));

test('input-not-bound', () => {
  const findings = run(
    'input-not-bound',
    `
'pie' | Start-Bake tart   # expect: input-not-bound
Get-ChildItem | Start-Bake tart   # expect: input-not-bound
function Show-Plain { $input }
'pie' | Show-Plain
Get-ChildItem | Rename-Item -NewName { $_.Name + '.old' }`,
  );
  expect(severities(findings)).toEqual(['error', 'warning']);
});

test('an array inside a list is named as the cause', () => {
  const [{ message }] = check(
    'invalid-conversion',
    '#requires -Version 7\nJoin-Path a b c, d e   # expect: invalid-conversion',
  );
  expect(message).toContain('One of its items is itself an array');
});

test('what is typed in or comes from the environment is text', () =>
  check(
    'invalid-conversion',
    `function Connect-Site([securestring]$Password, [bool]$Trusted, [int]$Port) { }
$typed = Read-Host 'Password'
Connect-Site -Password $typed  # expect: invalid-conversion
Connect-Site -Password (Get-Credential)  # expect: invalid-conversion
Connect-Site -Trusted $env:TRUSTED  # expect: invalid-conversion
Connect-Site -Password (Read-Host -AsSecureString) -Port $env:PORT
Connect-Site -Password (Read-Host -AsSecureString:$isSecret)
Connect-Site -Password (Read-Host @how)`,
  ));

test('a name with a scope before it means the function of that scope alone', () =>
  check(
    'unknown-parameter',
    `function script:Get-Tide { [CmdletBinding()] param($Port) }
function Get-Report {
    function Get-Tide { [CmdletBinding()] param($Day) }
    script:Get-Tide -Port 1
    script:Get-Tide -Day 1  # expect: unknown-parameter
    local:Get-Tide -Day 1
}
Get-Report`,
  ));

test('a list is no exception and no error record', () =>
  check(
    'invalid-conversion',
    `Write-Error 'It failed:', $_  # expect: invalid-conversion
Write-Error -Exception @($_.Exception)  # expect: invalid-conversion
Write-Error -Exception 'It failed'`,
    { targets: [7.6] },
  ));

test('a splatted object is named as the cause', () => {
  const [{ message }] = check(
    'missing-mandatory',
    `function Send-Note { param([Parameter(Mandatory)]$To, [Parameter(Mandatory)]$Text) }
$note = [pscustomobject]@{ To = 'a'; Text = 'b' }
Send-Note @note  # expect: missing-mandatory`,
  );
  expect(message).toContain('@note is an object');
});

test.each([
  ['unknown-parameter', 'Start-Bake pie -and $hot'],
  ['extra-positional', 'Start-Bake pie + $filling'],
  ['extra-positional', "Write-Host -Object '-'*80"],
  ['invalid-conversion', 'Get-Date - $start'],
])('%s tells an operator among the arguments for what it is', (rule, call) => {
  const [{ message }] = run(rule, `${call}   # expect: ${rule}`);
  expect(message).toContain('To use it as an operator, put parentheses');
});

test('an Out-Null that PowerShell 7 skips is no error', () => {
  const findings = check(
    'extra-positional',
    'Out-Null 1   # expect: extra-positional\nGet-Date | Out-Null 1   # expect: extra-positional',
  );
  expect(severities(findings)).toEqual(['warning', 'error']);
});

test("a module's functions splat the table that it makes", () =>
  check('unknown-parameter', {
    'Oven.psm1': `${BAKE}$script:usual = @{ Recipe = 'pie'; Minuets = 5 }
function Start-Usual { Start-Bake @script:usual }   # expect: unknown-parameter`,
  }));
