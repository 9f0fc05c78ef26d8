import { test } from 'vitest';
import { check } from '../../check.ts';

test('warns of examples that would fail, and never gives an error', () =>
  check(
    'example-does-not-bind',
    `
function Get-Tide {
    <#
    .EXAMPLE
    Get-Tide -Harbor Hull   # expect: example-does-not-bind
    .EXAMPLE
    PS> Get-Tide   # expect: example-does-not-bind
    .EXAMPLE
    'Hull' | Get-Tide | Sort-Object -Backwards   # expect: example-does-not-bind
    .EXAMPLE
    Get-Tide @query
    .EXAMPLE
    Get-Tide Hull

    Get-Tide lists the next high and low water.
    #>
    param([Parameter(Mandatory, ValueFromPipeline)][string]$Harbour)
    process { $Harbour }
}`,
  ));

test('a value may be wrapped on to the next line, where prose is none', () => {
  check(
    'example-does-not-bind',
    `function Get-Tide {
    <#
    .EXAMPLE
    Get-Tide -Harbour
    Hull
    .EXAMPLE
    Get-Tide -Harbour   # expect: example-does-not-bind
    Lists the tides.
    #>
    param([string]$Harbour)
}`,
  );
});
