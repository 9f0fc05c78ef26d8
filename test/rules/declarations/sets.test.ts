import { describe, test } from 'vitest';
import { check } from '../../check.ts';

describe('duplicate-position', () => {
  test('within a set, or against a parameter of every set', () =>
    check(
      'duplicate-position',
      `
        function A {
            param(
                [Parameter(Position = 0)]$Server,
                [Parameter(Position = 0, ParameterSetName = 'x')]$Name,   # expect: duplicate-position
                [Parameter(Position = 1, ParameterSetName = 'x')]$Id,
                [Parameter(Position = 1, ParameterSetName = 'y')]$Key
            )
        }
      `,
    ));
});

describe('unreachable-set', () => {
  test('a set that the default swallows, even when the default lacks a value', () =>
    check(
      'unreachable-set',
      `
        function A {
            [CmdletBinding(DefaultParameterSetName = 'Both')]
            param(
                [Parameter(ParameterSetName = 'Both', Mandatory)]
                [Parameter(ParameterSetName = 'One', Mandatory)]$User,   # expect: unreachable-set
                [Parameter(ParameterSetName = 'Both', Mandatory)]$Password
            )
        }
      `,
    ));

  test('sets that leaving a parameter out or the pipeline selects', () =>
    check(
      'unreachable-set',
      `
        function A {
            param(
                [Parameter(ParameterSetName = 'Both', Mandatory)][Parameter(ParameterSetName = 'One', Mandatory)]$User,
                [Parameter(ParameterSetName = 'Both', Mandatory)]$Password
            )
        }
        function C {
            [CmdletBinding(DefaultParameterSetName = 'Named')]
            param([Parameter(ParameterSetName = 'Named')][Parameter(ParameterSetName = 'Piped', ValueFromPipeline)]$Path)
        }
      `,
    ));
});

describe('ambiguous-sets', () => {
  test('two sets with the same mandatory parameters, neither of them the default', () =>
    check(
      'ambiguous-sets',
      `
        function A {   # expect: ambiguous-sets
            [CmdletBinding(DefaultParameterSetName = 'None')]
            param(
                [Parameter(ParameterSetName = 'x', Mandatory)][Parameter(ParameterSetName = 'y', Mandatory)]$Path,
                [Parameter(ParameterSetName = 'x')]$Left,
                [Parameter(ParameterSetName = 'y')]$Right
            )
        }
        function B { param([Parameter(ParameterSetName = 'x', Mandatory)]$Left, [Parameter(ParameterSetName = 'y')]$Right) }
        function C { param([Parameter(ParameterSetName = 'x')]$Only, $Other) }
      `,
    ));
});

describe('unknown-set-name', () => {
  test('however it is compared', () =>
    check(
      'unknown-set-name',
      `
        function A {
            param([Parameter(ParameterSetName = 'ByName')]$Name, [Parameter(ParameterSetName = 'ById', Mandatory)]$Id)
            if ('Name' -eq $PSCmdlet.ParameterSetName) { 1 }   # expect: unknown-set-name
            if ($PSCmdlet.ParameterSetName -in 'ById', 'ByKey') { 1 }   # expect: unknown-set-name
            if ($PSCmdlet.ParameterSetName -ceq 'byid') { 1 }   # expect: unknown-set-name
            if ($PSCmdlet.ParameterSetName -like 'From*') { 1 }   # expect: unknown-set-name
            $set = $PSCmdlet.ParameterSetName
            1 | ForEach-Object { if ($set -ne 'Id') { 1 } }   # expect: unknown-set-name
            if ($PSCmdlet.ParameterSetName -match 'Name|Key' -or $set -like 'By*' -or $set -eq '__AllParameterSets') { 1 }
            switch -Wildcard ("$($PSCmdlet.ParameterSetName)") { '*Id' { 1 } default { 2 } }
            if ($PSCmdlet.ParameterSetName.Split('y')[1] -eq 'Id') { 1 }
        }
        function Inner { if ($PSCmdlet.ParameterSetName -eq 'OfTheCaller') { 1 } }
        function B { [CmdletBinding()] param() if ($script:PSCmdlet.ParameterSetName -eq 'OfTheScript') { 1 } }
        function C { [CmdletBinding()] param($Mode) if (-not $Mode) { $Mode = $PSCmdlet.ParameterSetName }; $Mode -eq 'Given' }
      `,
    ));
});

describe('set-names-differ-in-case', () => {
  test('the rarer spelling is reported, even in the default', () =>
    check(
      'set-names-differ-in-case',
      `
        function A {
            [CmdletBinding(DefaultParameterSetName = 'byname')]   # expect: set-names-differ-in-case
            param([Parameter(ParameterSetName = 'ByName')]$Name, [Parameter(ParameterSetName = 'ByName')]$Exact)
        }
      `,
    ));
});

describe('exclusive-switches', () => {
  test('chains, early returns and switch statements', () =>
    check(
      'exclusive-switches',
      `
        function A([switch]$Up, [switch]$Down) { if ($Up -eq $true) { 1 } elseif ($Down) { 2 } }   # expect: exclusive-switches
        function B([switch]$Up, [switch]$Down) { if ($Up) { return 1 }; if ($Down) { return 2 } }   # expect: exclusive-switches
        function C([switch]$Up, [switch]$Down) { switch ($true) { $Up { 1; break } $Down { 2; break } } }   # expect: exclusive-switches
      `,
    ));

  test('lookalikes', () =>
    check(
      'exclusive-switches',
      `
        function A([switch]$Up, [switch]$Down) { if ($Up) { 1 }; if ($Down) { 2 } }
        function B([switch]$Up, [switch]$Down) { if ($Up -and $Down) { throw }; if ($Up) { 1 } elseif ($Down) { 2 } }
        function C([switch]$Up, $Down) { if ($Up) { 1 } elseif ($Down) { 2 } }
        function D {
            param([Parameter(ParameterSetName = 'u')][switch]$Up, [Parameter(ParameterSetName = 'd')][switch]$Down)
            if ($Up) { 1 } elseif ($Down) { 2 }
        }
      `,
    ));
});
