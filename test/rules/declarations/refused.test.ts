import { describe, test } from 'vitest';
import { check } from '../../check.ts';

describe('syntax-error', () => {
  test('is reported where it is', () =>
    check(
      'syntax-error',
      `
        function Get-One { 1 }
        $total = 1 + * 2   # expect: syntax-error
      `,
    ));
});

describe('param-not-first', () => {
  test('after a statement, in a block, or a second time', () =>
    check(
      'param-not-first',
      `
        function A { Set-StrictMode -Off; Param ([int]$N = 1) }   # expect: param-not-first
        function B { if ($true) { param($N) } }   # expect: param-not-first
        function C { begin { param($N) } }   # expect: param-not-first
        function D { param($N) param($M) }   # expect: param-not-first
        function E { parameter([string]$Name, $Size) }   # expect: param-not-first
      `,
    ));

  test('lookalikes', () =>
    check(
      'param-not-first',
      `
        function Params($Items) { $Items }
        function A { Params($list) }
        function B { parameter('text') }
        $block = { param($N) $N }
        $table = @{ param = 1 }
        Write-Output param (1)
      `,
    ));
});

describe('common-parameter-clash', () => {
  test('names and aliases, whichever way round', () =>
    check(
      'common-parameter-clash',
      `
        function A { [CmdletBinding()] param($ErrorAction) }   # expect: common-parameter-clash
        function B { param([Parameter()][Alias('EA')]$Each) }   # expect: common-parameter-clash
        function C { [CmdletBinding(SupportsShouldProcess = $true)] param([switch]$Confirm) }   # expect: common-parameter-clash
        function D { [CmdletBinding(SupportsPaging)] param([int]$Skip) }   # expect: common-parameter-clash
        $block = { [CmdletBinding()] param($ov) }   # expect: common-parameter-clash
      `,
    ));

  test('lookalikes', () =>
    check(
      'common-parameter-clash',
      `
        function A { param([ValidateNotNull()]$Verbose, [Alias('ea')]$Each) }
        function B { [CmdletBinding(SupportsShouldProcess = $false)] param($Confirm, $First, $Verbosity) }
        class Log { [void] Write($Verbose) {} }
        { function C { [CmdletBinding()] param($Debug) }; C } | Should -Throw
      `,
    ));
});

describe('alias-clash', () => {
  test('twice, or as a name', () =>
    check(
      'alias-clash',
      `
        function A { param([Alias('n', 'N')]$Name) }   # expect: alias-clash
        function B { param([Alias('name')]$Name) }   # expect: alias-clash
        function C { param([System.Management.Automation.AliasAttribute('Id')]$Key, $Id) }   # expect: alias-clash
        function D { [Alias('Name')] param([Alias('Nam')]$Name, [Alias('Na')]$Other) }
      `,
    ));
});

describe('read-only-parameter', () => {
  test('outside a module', () =>
    check(
      'read-only-parameter',
      `
        function A($home) { $home }   # expect: read-only-parameter
        $block = { param([string]$PSVersionTable) }   # expect: read-only-parameter
        function B($Error, $Profile, $HostName) { $Error }
        $null = New-Module { function C($Host) { $Host } }
      `,
    ));

  test('in a script block, unless a module is given it to run', () =>
    check(
      'read-only-parameter',
      `
        & { param($Host) $Host } 1   # expect: read-only-parameter
        $closure = { param($Host) $Host }.GetNewClosure()
        $block = { param($PID) $PID }
        & $module $block 1
        & (Get-Module Net) { param($Home) $Home } 1
        $module.NewBoundScriptBlock({ param($Home) $Home })
        & $module { param($true) 1 }   # expect: read-only-parameter
      `,
    ));

  test('inside a module only the constants are taken', () =>
    check('read-only-parameter', {
      'Net.psm1': `
        . $PSScriptRoot/Ping.ps1
        function Get-A($PID) { $PID }
        function Get-B($true) { 1 }   # expect: read-only-parameter
      `,
      'Ping.ps1': `
        function Get-C($Host) { $Host }
      `,
    }));
});

describe('invalid-attribute', () => {
  test('properties, arguments and repeats', () =>
    check(
      'invalid-attribute',
      `
        function A { [CmdletBinding(DefaultParameterSet = 'x')] param() }   # expect: invalid-attribute
        function B { param([ValidateSet(Red, Green)]$Colour) }   # expect: invalid-attribute
        function C { param([ValidateRange(10, 1)]$Size) }   # expect: invalid-attribute
        function D { param([Parameter(Mandatory)][Parameter(Position = 0)]$Name) }   # expect: invalid-attribute
      `,
    ));

  test('attributes that are misspelled, misplaced or lack their parentheses', () =>
    check(
      'invalid-attribute',
      `
        function A { param([Paramater(Mandatory)]$Name) }   # expect: invalid-attribute
        function B { param([ValidateNotNullOrEmpty][string]$Name) }   # expect: invalid-attribute
        function C { param([CmdletBinding()]$Name) }   # expect: invalid-attribute
        function D { param([Mandatory()]$Name) }   # expect: invalid-attribute
      `,
    ));

  test('lookalikes', () =>
    check(
      'invalid-attribute',
      `
        class ValidateSetsAttribute : Attribute {}
        function A { param([ValidateSets()][PathTransform(Anything = 1)]$Name) }
        function B { param([Parameter()][Parameter(ParameterSetName = 'x', DontShow)]$Name) }
        function C { param([ValidateNotNullOrWhiteSpace()][ValidateRange('Positive')]$Name) }
      `,
    ));

  test('an attribute that a supported version lacks', () =>
    check(
      'invalid-attribute',
      `
        #requires -Version 5.1
        function A { param([ValidateNotNullOrWhiteSpace()]$Name) }   # expect: invalid-attribute
      `,
    ));
});

test('a misspelt type, and a false in quotes', () =>
  check(
    'invalid-attribute',
    `class Integer { }
function Get-One([swtich]$Force) { }  # expect: invalid-attribute
function Get-Two([Integer[]]$Size) { }
function Get-Three { param([Parameter(Mandatory = 'false')]$Size) }  # expect: invalid-attribute
function Get-Four { param([Parameter(Mandatory = $false, HelpMessage = 'false')]$Size) }`,
  ));
