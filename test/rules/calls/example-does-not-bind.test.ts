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
