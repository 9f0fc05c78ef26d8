import { describe, test } from 'vitest';
import { check } from '../../check.ts';

describe('args-in-advanced-function', () => {
  test("read or splatted, unless it is the function's own variable", () =>
    check(
      'args-in-advanced-function',
      `
        function A { [CmdletBinding()] param() git @args }   # expect: args-in-advanced-function
        function B { [CmdletBinding()] param() $args = '-v', '-n'; git @args }
        function C { [CmdletBinding()] param([Parameter(ValueFromRemainingArguments)]$Args) $Args }
        function D { [CmdletBinding()] param() function Inner { $args }; Start-Job { $args[0] } -ArgumentList 1 }
      `,
    ));
});

describe('dynamic-parameter-misused', () => {
  test('in a simple function, or returning the parameter itself', () =>
    check(
      'dynamic-parameter-misused',
      `
        function A { param($X) dynamicparam { Get-Extra } end { $X } }   # expect: dynamic-parameter-misused
        function B { [CmdletBinding()] param() dynamicparam { [RuntimeDefinedParameter]::new('Y', [int], $null) } }   # expect: dynamic-parameter-misused
        function C { [CmdletBinding()] param() dynamicparam { Get-Extra } }
      `,
    ));

  test('reading it as a variable', () =>
    check(
      'dynamic-parameter-misused',
      `
        function A { [CmdletBinding()] param() dynamicparam { New-DynamicParam -Name Size } end { $Size } }   # expect: dynamic-parameter-misused
        function B { [CmdletBinding()] param() dynamicparam { New-DynamicParam -Name Age } end { $Age = $PSBoundParameters.Age; $Age } }
        function C {
            [CmdletBinding()] param()
            dynamicparam { New-DynamicParam -Name Tone }
            end { $PSBoundParameters.GetEnumerator() | ForEach-Object { Set-Variable $_.Key $_.Value }; $Tone }
        }
      `,
    ));
});

describe('help-out-of-date', () => {
  test('names that the command lacks', () =>
    check(
      'help-out-of-date',
      `
        <#
        .PARAMETER -name
        .PARAMETER WhatIf
        .PARAMETER Old   # expect: help-out-of-date
        #>
        function A { [CmdletBinding(SupportsShouldProcess)] param($Name) }
        <#
        .PARAMETER Anything
        #>
        function B { [CmdletBinding()] param() dynamicparam { Get-Extra } }
      `,
    ));
});

describe('unapproved-verb', () => {
  test('only what is exported', () =>
    check('unapproved-verb', {
      'Farm.psm1': `
        function Delete-Crop {}   # expect: unapproved-verb
        function Water-Crop {}
        function convertto-Crop {}
        function harvest {}
        Export-ModuleMember -Function Delete-Crop, ConvertTo-Crop, harvest
      `,
      'run.ps1': `
        function Plough-Field {}
      `,
    }));
});

describe('unknown-bound-parameter', () => {
  test('however it is asked', () =>
    check(
      'unknown-bound-parameter',
      `
        function A {
            param([Alias('cn')]$Computer)
            $PSBoundParameters['cn']   # expect: unknown-bound-parameter
            $PSBoundParameters.Server   # expect: unknown-bound-parameter
            'Server' -in $PSBoundParameters.Keys   # expect: unknown-bound-parameter
            $MyInvocation.BoundParameters.ContainsKey('Verbose')   # expect: unknown-bound-parameter
            $PSBoundParameters.computer, $PSBoundParameters.Count, $PSBoundParameters.Remove('Other')
            $PSBoundParameters.Port = 1
            $PSBoundParameters['Port']
        }
      `,
    ));

  test('not when keys may be added out of sight', () =>
    check(
      'unknown-bound-parameter',
      `
        function A($Name) { $PSBoundParameters[$Name] = 1; $PSBoundParameters.Other }
        function B($Name) { Add-Defaults $PSBoundParameters; $PSBoundParameters.Other }
        function E($Size) { $PSBoundParameters.ContainsKey("$Size") }   # expect: unknown-bound-parameter
        function F($Property, $Size) { $PSBoundParameters.ContainsKey($Property); $PSBoundParameters.ContainsKey("Max$Size") }
        function D { $PSCmdlet.MyInvocation.BoundParameters.ContainsKey('OfTheCaller') }
        function Lent { [CmdletBinding()] param($PSCmdlet) $PSCmdlet.MyInvocation.BoundParameters.ContainsKey('WhatIf') }
        function C($Name) { & { param($Inner) $PSBoundParameters.Inner } }
      `,
    ));
});

test.each(['unknown-bound-parameter', 'unknown-set-name'])('%s leaves a block that other code runs alone', (rule) =>
  check(
    rule,
    `function Set-Mock {
    [CmdletBinding()] param($Name)
    Mock Get-Date { 1 } -ParameterFilter { $PSBoundParameters.ContainsKey('Format') -or $PSCmdlet.ParameterSetName -eq 'net' }
    1 | Where-Object { $PSBoundParameters.ContainsKey('Format') -or $PSCmdlet.ParameterSetName -eq 'net' }  # expect: ${rule}
}`,
  ),
);

test('piped input is validated once the other arguments are bound', () =>
  check(
    'validation-reads-parameter',
    `function Get-Range {
    param(
        $From,
        [Parameter(ValueFromPipeline)][ValidateScript({ $_ -gt $From })]$To,
        [ValidateScript({ $_ -lt $To })]$Step  # expect: validation-reads-parameter
    )
    process { $To }
}`,
  ));

test('a switch over the bound keys asks for each of its labels', () =>
  check(
    'unknown-bound-parameter',
    `function Get-File($Include) {
    switch ($PSBoundParameters.Keys) {
        Include { 1 }
        Incldue { 2 }  # expect: unknown-bound-parameter
        default { 3 }
    }
    switch -Regex ($PSBoundParameters.Keys) { '^Inc' { 1 } }
}`,
  ));
