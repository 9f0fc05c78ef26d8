// Values that a call would refuse, and that never get there.
import { expect, test } from 'vitest';
import { analyse, check } from '../../check.ts';

const CALLEE = "function Set-Level { [CmdletBinding()] param([ValidateSet('Low', 'High')][string]$Level, $Path) }";

const findingsIn = (code, files = {}) =>
  analyse({ ...files, 'main.ps1': `${CALLEE}\n$level = 'None'\n${code}` })
    .findings.filter(({ severity }) => severity !== 'hint')
    .map(({ rule }) => rule);

test.each([
  "$isKnown = $level -in 'Low', 'High'; if ($isKnown) { Set-Level $level }",
  "$isKnown = $level -ne 'None'; $p = @{ Level = $level }; if (!$isKnown) { return }; Set-Level @p",
  "function Test-Level { $level -eq 'Low' }; if (Test-Level) { Set-Level $level }",
  "foreach ($known in 'Low', 'High' -eq $level) { Set-Level $level }",
  '$env:LEVELS | Where-Object { $_ -eq $level } | ForEach-Object { Set-Level $level }',
  "$p = @{ Level = 'None' }; if ($p.Level -eq 'None') { $p.Level = 'Low' }; Set-Level @p",
  'function Read-Level { $null = $queue.TryPeek([ref]$level) }; Read-Level; Set-Level $level',
  "$p = @{ Level = 'None' }; function Update-Table { Add-Default $p }; Update-Table; Set-Level @p",
  "function Assert-Level { $isBad = $level -ne 'Low'; if ($isBad) { exit } }; Assert-Level; Set-Level $level",
  "$p = @{ Level = 'None' }; $null = ConvertTo-Options $p; Set-Level @p",
  "$level = @(); & { $level += 'Low'; Set-Level $level }",
])('%s', (code) => expect(findingsIn(code)).toEqual([]));

test('importing a script may set any variable', () =>
  expect(findingsIn('& { Import-Module ./set.ps1; Set-Level $level }', { 'set.ps1': "$level = 'Low'" })).toEqual([]));

test.each([
  '$isKnown = $env:READY; if ($isKnown) { Set-Level $level }',
  '$path = $env:TEMP; $p = @{ Level = $level; Path = $path }; if ($path) { Set-Level @p }',
  "$isLow = $level -eq 'Low'; Set-Level $level",
  "$p = @{ Level = 'None' }; Write-Verbose $p; $p | ConvertTo-Json; Set-Level @p",
  '$report = Get-Report $level; if ($report) { Set-Level $level }',
])('but %s fails', (code) => expect(findingsIn(code)).toEqual(['invalid-value']));

test('a test of a value does not excuse giving it in the wrong place', () =>
  expect(findingsIn('$hasRows = $rows -gt 0; if ($hasRows) { Set-Level Low a "$rows" }')).toEqual([
    'extra-positional',
  ]));

test.each([
  '$item = @{}; $item | Add-Member Name a',
  "$item = [psobject]'a'; Add-Member -InputObject $item Name a",
  "$item = @{}; $p = @{ InputObject = $item; NotePropertyName = 'Name'; NotePropertyValue = 'a' }; Add-Member @p",
])('after %s, it has that property', (code) => {
  const stop = 'function Stop-It { param([Parameter(ValueFromPipelineByPropertyName)]$Name) process { } }';
  expect(findingsIn(`${stop}; function Start-It { ${code}; @($item) | Stop-It }`)).toEqual([]);
});

test('type data may add a property to an object that names its type', () => {
  const piping = (keys) =>
    findingsIn(`function Stop-It { param([Parameter(ValueFromPipelineByPropertyName)]$Name) process { } }
      [pscustomobject]@{ ${keys} } | Stop-It`);
  expect(piping("PSTypeName = 'Server'; Size = 1")).toEqual([]);
  expect(piping('Size = 1')).toEqual(['input-not-bound']);
});

test.each([
  ["$t = @{ To = '' }; if ($t.To) { Send-Note @t }", false],
  ["$t = @{ To = '' }; if (-not $t['to']) { return }; Send-Note @t", false],
  ["$t = [pscustomobject]@{ To = '' }; if ($t.To) { $t | Send-Note }", false],
  ["$t = @{ To = '' }; if ($t.Cc) { Send-Note @t }", true],
  ["$t = @{ To = '' }; if ($other.To) { Send-Note @t }", true],
])('a test of the entry itself keeps it from the call: %s', (code, fails) =>
  check(
    'invalid-value',
    `function Send-Note { param([Parameter(Mandatory, ValueFromPipelineByPropertyName)][string]$To) process { } }
${code}${fails ? '   # expect: invalid-value' : ''}`,
  ),
);
