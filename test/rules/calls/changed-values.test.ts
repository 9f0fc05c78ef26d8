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
  ['lib.ps1', "$item = 'variable:global:kind'; Set-Item $item a", true],
  ['lib.ps1', 'Set-Item "variable:script:$name" $value', true],
  ['lib.psm1', "$global:kind = 'a'", true],
  ['lib.psm1', 'Set-Variable $name $value -Scope Global', true],
  ['lib.psm1', 'Set-Item "variable:global:$name" $value', true],
  ['lib.ps1', 'Set-Item "variable:$name" $value', false],
  ['lib.psm1', 'Set-Variable $name $value -Scope Script', false],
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

test.each([
  ['kind', ''],
  ['other', `   # expect: ${RULE}`],
])('a module that exports the variable %s', (name, marker) =>
  check(RULE, {
    'lib.psm1': `$${name} = 'a'\nExport-ModuleMember -Variable first, ${name}`,
    'main.ps1': `${USE}\n$global:kind = 'none'\nImport-Module $PSScriptRoot/lib.psm1\nUse-It $kind${marker}`,
  }),
);

test.each([
  ['1', ''],
  ['Script', `   # expect: ${RULE}`],
])("another file's Set-Variable -Scope %s, and a function's own variable", (scope, marker) =>
  check(RULE, {
    'lib.ps1': `function Update-It { Set-Variable kind a -Scope ${scope} }`,
    'main.ps1': `. $PSScriptRoot/lib.ps1\n${script('Update-It', marker)}`,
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

test.each([
  ['[string]$Flag', 'foreach ($name in $names) { Remove-Variable $name; Set-Variable $name $true }', false],
  ['[string]$Flag', 'Remove-Variable Flag; Set-Variable Flag $true', false],
  ['$Other', '$Flag = "$Other"; . $settings', false],
  ['[string]$Flag', 'Set-Variable Flag $true; . $settings', true],
  ['[string]$Flag', 'Remove-Variable Other; function f { Remove-Variable $name }', true],
  ['$Other', '. $settings; $Flag = "$Other"', true],
])('with %s, after %s, the type is still known: %s', (parameter, change, isKnown) =>
  check(
    'invalid-conversion',
    `param(${parameter})
function Set-It([bool]$On) {}
${change}
Set-It $Flag${isKnown ? '   # expect: invalid-conversion' : ''}`,
  ),
);

test('a table may be changed by a function that formats it, and by a clause that is not its own', () =>
  check(
    'unknown-parameter',
    `function Get-It { [CmdletBinding()] param($A) }
function a { $p = @{ B = 1 }; Format-Request $p; Get-It @p }
function b { $p = @{ B = 1 }; Format-List -InputObject $p; Get-It @p }   # expect: unknown-parameter
function c { $p = @{}; if ($x) { $p.B = 1 }; switch ($y) { 1 { Get-It @p } 2 { Get-Other @p } } }
function d { $p = @{}; if ($x) { $p.B = 1 }; switch ($y) { 1 { Get-It @p } 2 { Get-Other } } }   # expect: unknown-parameter`,
  ));

test('PSTypeName is no property of an object', () =>
  check(
    'invalid-conversion',
    `class Crate { $Size }
function Use-Crate([Crate]$Crate) {}
Use-Crate ([pscustomobject]@{ PSTypeName = 'Crate'; Size = 1 })
Use-Crate ([pscustomobject]@{ TypeName = 'Crate'; Size = 1 })   # expect: invalid-conversion`,
  ));

test('a module may export its variables by a wildcard', () =>
  check('invalid-conversion', {
    'Kit.psm1': '$Delay = 1\nExport-ModuleMember -Variable *',
    'main.ps1': `$Delay = 'soon'; $Pause = 'soon'
Import-Module ./Kit.psm1
Start-Sleep -Seconds $Delay
Start-Sleep -Seconds $Pause   # expect: invalid-conversion`,
  }));

test('a block that becomes a PowerShell object may be given its arguments later', () =>
  check('missing-mandatory', '{ Add-Type }.GetPowerShell()\n{ Add-Type }.Invoke()   # expect: missing-mandatory'));

test.each([
  ["$global:options.Kind = 'a'", ''],
  ["$options['Kind'] = 'a'", ''],
  ["[hashtable]$global:options = @{ Kind = 'a' }", ''],
  ["$global:options, $global:other = @{ Kind = 'a' }, 1", ''],
  ["$options = @{}; $options.Kind = 'a'", `   # expect: ${RULE}`],
  ['$global:options.Kind', `   # expect: ${RULE}`],
])("a module's function with %s", (change, marker) =>
  check(RULE, {
    'Kit.psm1': `function Read-Options { ${change} }`,
    'main.ps1': `${USE}\nImport-Module ./Kit.psm1\n$options = @{ Kind = 'none' }\nRead-Options\nUse-It @options${marker}`,
  }),
);

test.each([
  ["if ($args) { [array]$name = 1, 2 } else { $name = 'x'; CALL }", false],
  ["switch ($args) { 1 { [string[]]$name = 'a' } 2 { $name = 'x'; CALL } }", false],
  ["$name = 'x'; if ($args) { [array]$name = 1; return }; CALL", false],
  ["if ($args) { [string]$name = '' } else { [int[]]$name = 1 }; $name = 1, 2; CALL", false],
  ['[string]$name = 1; $name = 1, 2; CALL', false],
  ["[array]$name = 1; $name = 'x'; CALL", true],
  ["[array]$name = 1; if ($args) { [Array]$name = 2 }; $name = 'x'; CALL", true],
  ["if ($args) { [array]$name = 1; $name = 'x'; CALL }", true],
])('a declared type holds only where its declaration has run: %s', (code, fails) =>
  check(
    'invalid-conversion',
    `function Get-One { [CmdletBinding()] param([string]$Name) }
${code.replace('CALL', 'Get-One $name')}${fails ? '   # expect: invalid-conversion' : ''}`,
  ),
);
