// Values that a variable no longer has by the time of the call.
import { test } from 'vitest';
import { check } from '../../check.ts';

const RULE = 'invalid-value';
const USE = "function Use-It([ValidateSet('a', 'b')]$Kind) {}";
const script = (change, marker = '') => `${USE}
function Start-It([ValidateSet('x', 'y')]$Mode, $Free) {
    $kind = 'none'
    ${change}
    Use-It $kind${marker}
}`;

test.each([
  "switch ($Free) { 1 { $kind = 'a' } default { $kind = 'b' } }",
  "switch ($Mode) { x { $kind = 'a' } y { $kind = 'b' } }",
  "switch ($PSCmdlet.ParameterSetName) { A { $kind = 'a' } B { $kind = 'b' } }",
  "try { $kind = 'a' } catch { $kind = 'b' }",
  "do { $kind = 'a' } until ($done)",
  "foreach ($item in $items) { $kind = 'a' }",
  ". { $kind = 'a' }",
  "if ($Free) { $kind = 'a' } else { $PSCmdlet.ThrowTerminatingError($record) }",
  "if ($Free) { $kind = 'a' } else { Exit-WithMessage 'no' }",
  "$kind = 'a'; if ($Free) { $kind = 'none'; Stop-Script }",
  '$ExecutionContext.SessionState.PSVariable.Set($name, $value)',
])('is gone after %s', (change) => check(RULE, script(change)));

test.each([
  "if ($Free) { $kind = 'a' } elseif ($Mode) { $kind = 'b' }",
  "switch ($Free) { 1 { $kind = 'a' } }",
  "try { Get-Thing } catch { $kind = 'a' }",
  "$kind = 'a'; switch ($Free) { 1 { $kind = 'none'; break } default { $kind = 'b' } }",
  "$ExecutionContext.SessionState.PSVariable.Set('other', $value)",
])('may remain after %s', (change) => check(RULE, script(change, `   # expect: ${RULE}`)));

test("a loader of settings may set any of the script's variables", () => {
  const loader = (scope, marker) => `${USE}
function Read-Settings { foreach ($key in $table.Keys) { Set-Variable $key $table[$key] ${scope} } }
$kind = 'none'
Read-Settings
Use-It $kind${marker}`;
  check(RULE, loader('-Scope Script', ''));
  check(RULE, loader('', `   # expect: ${RULE}`));
});

test.each([
  ['lib.ps1', 'Set-Variable kind a -Scope Script', true],
  ['lib.ps1', 'Set-Variable $name $value -Scope Global', true],
  ['lib.psm1', "$global:kind = 'a'", true],
  ['lib.ps1', 'Set-Variable other a -Scope Script', false],
  ['lib.ps1', 'Set-Variable kind a -Scope Local', false],
  ['lib.psm1', "$script:kind = 'a'", false],
])('a function in %s that runs %s changes it: %s', (path, change, isChanged) =>
  check(RULE, {
    [path]: `function Update-It { ${change} }`,
    'main.ps1': `${path.endsWith('.psm1') ? 'Import-Module' : '.'} $PSScriptRoot/${path}
${USE}
$kind = 'none'
Update-It
Use-It $kind${isChanged ? '' : `   # expect: ${RULE}`}`,
  }),
);

test("another file's function may fill a function's table", () =>
  check(RULE, {
    'lib.ps1': "function Update-It { $state.Kind = 'a' }",
    'main.ps1': `. $PSScriptRoot/lib.ps1
${USE}
function Start-It { $state = @{ Kind = 'none' }; Update-It; Use-It $state.Kind }
function Start-Other { $other = @{ Kind = 'none' }; Update-It; Use-It $other.Kind }   # expect: ${RULE}`,
  }));
