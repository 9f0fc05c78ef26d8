import { describe, expect, test } from 'vitest';
import { check } from '../../check.ts';

const TARGETS = `function Send-Fax {
    param([Parameter(Mandatory)]$Line, [ValidateSet('Fine', 'Draft')][string]$Quality, [DayOfWeek]$Day)
}
function Send-Loose($Line) { $args }
`;
const wrapper = (parameters, body) =>
  `${TARGETS}function Send-Batch {\n    [CmdletBinding()] param(${parameters})\n${body}\n}`;

describe('forwarded-parameter-unknown', () => {
  const run = (parameters, body) => check('forwarded-parameter-unknown', wrapper(parameters, body));

  test('names every stray in one finding', () => {
    const [finding] = run(
      '$Line, $Copies, $Cover',
      'Send-Fax @PSBoundParameters   # expect: forwarded-parameter-unknown',
    );
    expect(finding.message).toContain('-Copies and -Cover');
  });

  test.each([
    ['$Line, [Parameter(Mandatory)]$Copies', 'Send-Fax @PSBoundParameters   # expect: forwarded-parameter-unknown'],
    ['$Line, $Copies', '$rest = $PSBoundParameters\nSend-Fax @rest   # expect: forwarded-parameter-unknown'],
    [
      '$Line, $Copies',
      '1..2 | ForEach-Object { $_ }\nif ($Line) { Send-Fax @PSBoundParameters }   # expect: forwarded-parameter-unknown',
    ],
    ['$Line, $Qual', 'Send-Fax @PSBoundParameters'],
    [
      '$Line, $Copies',
      "$isMany = $PSBoundParameters.ContainsKey('Copies')\nif (!$isMany) { Send-Fax @PSBoundParameters }",
    ],
    ['$Line, $Copies', 'Send-Loose @PSBoundParameters'],
    ['$Line, $Copies', "if ($Copies) { $null = $PSBoundParameters.Remove('Copies') }\nSend-Fax @PSBoundParameters"],
    ['$Line, $Copies', 'if ($Copies) { return }\nSend-Fax @PSBoundParameters'],
    ['$Line, $Copies', 'if ($Copies) { 1 } else { Send-Fax @PSBoundParameters }'],
    [
      '$Line, $Copies',
      'foreach ($key in $skipped) { $null = $PSBoundParameters.Remove($key) }\nSend-Fax @PSBoundParameters',
    ],
    [
      "$Line, [Parameter(ParameterSetName = 'Many')]$Copies, [Parameter(ParameterSetName = 'One')]$Quality",
      "switch ($PSCmdlet.ParameterSetName) { 'One' { Send-Fax @PSBoundParameters } }",
    ],
  ])('%s: %s', (parameters, body) => run(parameters, body));
});

test.each([
  'Send-Fax @PSBoundParameters   # expect: forwarded-parameter-unknown',
  "$null = $PSBoundParameters.Remove('WhatIf')\nSend-Fax @PSBoundParameters",
  'if ($PSCmdlet.ShouldProcess($Line)) { Send-Fax @PSBoundParameters }',
  'Send-Loose @PSBoundParameters',
])('a wrapper that supports -WhatIf: %s', (body) => {
  const script = wrapper('$Line', body).replace('[CmdletBinding()]', '[CmdletBinding(SupportsShouldProcess)]');
  check('forwarded-parameter-unknown', script);
});

describe('default-not-forwarded', () => {
  test.each([
    ['$Line = 2', 'Send-Fax @PSBoundParameters   # expect: default-not-forwarded'],
    ['$Line = 2', 'Send-Fax @PSBoundParameters -Line $Line'],
    [
      '$Line = 2',
      "if (-not $PSBoundParameters.ContainsKey('Line')) { $PSBoundParameters.Line = $Line }\nSend-Fax @PSBoundParameters",
    ],
    ['$Line = 2', "if ($PSBoundParameters.ContainsKey('Line')) { Send-Fax @PSBoundParameters }"],
    ['$Line = 2', 'Send-Loose @PSBoundParameters'],
    ["$Line, $Quality = 'Fine'", 'Send-Fax @PSBoundParameters'],
    ['$Line = $null', 'Send-Fax @PSBoundParameters'],
  ])('%s: %s', (parameters, body) => check('default-not-forwarded', wrapper(parameters, body)));
});

describe('forwarded-value-rejected', () => {
  const WIDER = "[ValidateSet('Fine', 'Draft', 'Photo')][string]$Quality";

  test.each([
    [WIDER, 'Send-Fax 1 -Quality $Quality   # expect: forwarded-value-rejected'],
    [WIDER, 'if ($Quality) { Send-Fax 1 -Quality:"$Quality" }   # expect: forwarded-value-rejected'],
    [WIDER, 'Send-Fax 1 $Quality   # expect: forwarded-value-rejected'],
    [WIDER, 'Send-Fax -Line 1 @PSBoundParameters   # expect: forwarded-value-rejected'],
    [WIDER, '$s = @{ Quality = $Quality }   # expect: forwarded-value-rejected\nSend-Fax 1 @s'],
    ["[ValidateSet('Monday', 'Holiday')]$Day", 'Send-Fax 1 -Day $Day   # expect: forwarded-value-rejected'],
    ["[ValidateSet('fine')]$Quality", 'Send-Fax 1 -Quality $Quality'],
    [WIDER, "if ($Quality -eq 'Photo') { $Quality = 'Fine' }\nSend-Fax 1 -Quality $Quality"],
    [WIDER, "if ($Quality -eq 'Photo') { throw 'No.' }\nSend-Fax 1 -Quality $Quality"],
    [WIDER, "switch ($Quality) { 'Photo' { } default { Send-Fax 1 -Quality $Quality } }"],
    [WIDER, "$isPhoto = $Quality -eq 'Photo'\nif (-not $isPhoto) { Send-Fax 1 -Quality $Quality }"],
    [WIDER, 'Send-Fax -Line $Quality'],
    [WIDER, 'Send-Fax 1 -Quality $Quality.Replace("Photo", "Fine")'],
  ])('%s: %s', (parameters, body) => check('forwarded-value-rejected', wrapper(parameters, body)));
});
