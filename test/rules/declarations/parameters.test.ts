import { describe, test } from 'vitest';
import { check } from '../../check.ts';

describe('default-never-used', () => {
  test('only where no set can use it', () =>
    check(
      'default-never-used',
      `
        function A { param([Parameter(Mandatory = $true)]$Path = (Get-Location)) }   # expect: default-never-used
        function B { param([Parameter(Mandatory = $false)]$Path = '.', [Parameter(Mandatory)]$Name = $null) }
        function C { param([Parameter(Mandatory, ParameterSetName = 'x')]$Path = '.', [Parameter(ParameterSetName = 'y')]$Id) }
        function D { param([Parameter(Mandatory, ValueFromPipeline)]$Path = '.') begin { $first = $Path } process { } }
      `,
    ));
});

describe('invalid-default', () => {
  test("by the binder's conversions, with the project's enums", () =>
    check(
      'invalid-default',
      `
        enum Tide { Low; High }
        function A([Tide]$Tide = 'Slack') {}   # expect: invalid-default
        function B([datetime]$Since = $null) {}   # expect: invalid-default
        function C([hashtable]$Options = @()) {}   # expect: invalid-default
        function D([Tide]$Tide = 'high', [int]$N = '12', [string]$Text = $null, [Nullable[datetime]]$Since = $null) {}
        function E([ValidateRange(1, 5)][int]$N = 9, [int]$M = $env:COUNT, [Unknown.Type]$T = 'x') {}
        function F([Parameter(Mandatory)][bool]$On = 'True') {}
        function G([Parameter(Mandatory, ValueFromPipeline)][bool]$On = 'True') {}   # expect: invalid-default
      `,
    ));
});

describe('default-throws-before-input', () => {
  test('directly or through a function', () =>
    check(
      'default-throws-before-input',
      `
        function Stop-Missing($Name) { throw "$Name is missing" }
        function A { param([Parameter(ValueFromPipeline)]$Id = $(Stop-Missing Id)) }   # expect: default-throws-before-input
        function B { param([Parameter(ValueFromPipeline)]$Id = $(Write-Error 'No' -ErrorAction Stop)) }   # expect: default-throws-before-input
        function C { param([Parameter()]$Id = $(throw 'No')) }
        function D { param([Parameter(ValueFromPipeline)]$Id = $(if (-not $MyInvocation.ExpectingInput) { throw })) }
      `,
    ));
});

describe('switch-misdeclared', () => {
  test('on, positional or prompted for', () =>
    check(
      'switch-misdeclared',
      `
        function A([switch]$Quiet = $true) {}   # expect: switch-misdeclared
        function B { param([Parameter(Position = 0)][switch]$Quiet) }   # expect: switch-misdeclared
        function C { param([Parameter(Mandatory)][switch]$Quiet) }   # expect: switch-misdeclared
        function D([switch]$Quiet = $false, [bool]$Loud = $true) {}
        function E { param([Parameter(Mandatory, ParameterSetName = 'x')][switch]$X, [Parameter(ParameterSetName = 'y')]$Y) }
      `,
    ));
});

describe('automatic-variable-parameter', () => {
  test('where the value is really lost', () =>
    check(
      'automatic-variable-parameter',
      `
        function A([string[]]$Args) { $Args }   # expect: automatic-variable-parameter
        function B($Switch) { switch (1) { 1 { $Switch } } }   # expect: automatic-variable-parameter
        function C($Matches) { if ('a' -match 'a') { $Matches } }   # expect: automatic-variable-parameter
        function D { [CmdletBinding()] param($Args) $Args }
        function F([string[]]$Matches, $Name) { $Matches -match 'a'; @($Name) -match 'a'; ('a', 'b') -match 'a'; $Matches }
        function G($Matches, [string]$Name) { $Name -match 'a'; $Matches }   # expect: automatic-variable-parameter
        function E($Switch, $Matches, $Event, $_) { switch ($Switch) { 1 { $Matches, $Event } } }
        $handler = { param($sender, $args) $sender }
      `,
    ));
});

describe('validate-set-one-string', () => {
  test('with any separator', () =>
    check(
      'validate-set-one-string',
      `
        function A([ValidateSet("'On', 'Off'")]$State) {}   # expect: validate-set-one-string
        function B([ValidateSet('On|Off')]$State) {}   # expect: validate-set-one-string
        function E([ValidateSet('^[a-z]+$')]$Word) {}   # expect: validate-set-one-string
        function D([ValidateSet(('On', 'Off'))]$State) {}   # expect: validate-set-one-string
        function C([ValidateSet(',', ';')]$Mark, [ValidateSet('OU=Staff,DC=corp')]$Unit, [ValidateSet('Windows Server')]$Os) {}
      `,
    ));
});

describe('validation-reads-parameter', () => {
  test('another parameter, or its own', () =>
    check(
      'validation-reads-parameter',
      `
        function A([ValidateScript({ Test-Path "$Root/$_" })]$Name, $Root) {}   # expect: validation-reads-parameter
        function B([ValidateScript({ Test-Path $Path })]$Path) {}   # expect: validation-reads-parameter
        function C([ValidateScript({ $root = $_; $root -ne $script:Name })]$Name, $Root) {}
        function D([ValidateScript({ [int]::TryParse($_, [ref]$Count) })]$Text, $Count) {}
      `,
    ));
});
