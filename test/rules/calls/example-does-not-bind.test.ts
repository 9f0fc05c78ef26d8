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

const withExample = (example) => `function Get-Tide {
    <#
    .EXAMPLE
    ${example}
    #>
    param([Parameter(Mandatory, Position = 0)]$Harbour, [int]$Days, [guid]$Id, [datetime]$From, [ValidateSet('m', 'ft')]$Unit)
}`;

test.each([
  'Get-Tide Hull -Days [days]',
  "Get-Tide Hull -Days '<days>'",
  'Get-Tide Hull -Days N',
  'Get-Tide Hull -Days Value1',
  'Get-Tide Hull -Id xxxxxxxx-xxxx-xxxx',
  'Get-Tide Hull -Id your-tenant',
  'Get-Tide Hull -Id GUID',
  'Get-Tide Hull -From yyyy-MM-dd',
  'Get-Tide Hull -Unit m/ft',
  'Get-Tide [harbour name]',
  'Get-Tide Hull => 4.2',
  'Get-Tide Hull -- the next one',
  'Get-Tide Hull (the next one)',
  'Get-Tide Hull (Running as administrator)',
  'Get-Tide Hull    Shows it',
  'Get-Tide Hull -Unit ft.',
  '`Get-Tide Hull -Days`\n    Shows it',
  'Get-Tide\n    Asks for the harbour.',
  'Get-Tide\n    You are prompted for the missing values.',
  'Get-Tide Hull -Unit yd # throws',
  'Get-Tide Hull -Unit yd # gives a validation error',
  "Get-Tide Hull -Unit yd\n    Get-Tide : Cannot validate argument on parameter 'Unit'.",
])('a blank, a remark or a failure that is shown on purpose is no fault: %s', (example) =>
  check('example-does-not-bind', withExample(example)),
);

test.each([
  ['Get-Tide Hull -Days three', ''],
  ['Get-Tide Hull -Unit m/yd', ''],
  ['Get-Tide Port Talbot', ''],
  ['Get-Tide Hull -Day5 [days] => 4.2', ''],
  ['Get-Tide', 'Prompts for a password.'],
  ['Get-Tide Hull -Unit yd', 'Throws if the server is down.'],
])('but these still are: %s', (example, remark) =>
  check('example-does-not-bind', withExample(`${example}  # expect: example-does-not-bind\n    ${remark}`)),
);
