// An object that is changed through another variable, a loop over its list, or a function that returns it.
import { expect, test } from 'vitest';
import { analyse } from '../../check.ts';

const USE = `function Use-It {
    param([Parameter(Mandatory, ValueFromPipelineByPropertyName)][string]$Name, [ValidateSet('a', 'b')]$Kind)
    process { }
}`;
const ROW = "[pscustomobject]@{ Name = '' }";
const complaints = (code) => analyse({ 'main.ps1': `${USE}\n${code}` }).findings.filter((f) => f.severity !== 'hint');

// Each binds in PowerShell, and fails there without the part between the bars.
test.each([
  `$all = @(${ROW}) ¦ foreach ($row in $all) { $row.Name = 'x' } ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ $all | ForEach-Object { $_.Name = 'x' } ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ $all.ForEach({ $_.Name = 'x' }) ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ $first = $all[0]; $first.Name = 'x' ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ $more = $all + @(); $more[0].Name = 'x' ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ function Set-Name { foreach ($row in $all) { $row.Name = 'x' } }; Set-Name ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ function Set-Name($Rows) { $Rows[0].Name = 'x' }; Set-Name $all ¦ $all | Use-It`,
  '$all = @([pscustomobject]@{ Id = 1 }) ¦ foreach ($row in $all) { $row | Add-Member Name x } ¦ $all | Use-It',
  '$all = @([pscustomobject]@{ Id = 1 }) ¦ Add-Member -InputObject $all[0] Name x ¦ $all | Use-It',
  `$row = ${ROW}; $all = $row, $row ¦ $row.Name = 'x' ¦ $all | Use-It`,
  `$all = @(${ROW}) ¦ foreach ($row in $all.Clone()) { $row.Name = 'x' } ¦ $all | Use-It`,
  `$row = ${ROW}; $all = @(); $all += $row ¦ $row.Name = 'x' ¦ $all | Use-It`,
  `$all = @(${ROW}); $copy = @($all) ¦ $all | ForEach-Object { $_.Name = 'x' } ¦ $copy | Use-It`,
  `$row = ${ROW} ¦ $row.PSObject.Properties['Name'].Value = 'x' ¦ $row | Use-It`,
  "$a = @{}; $b = if ($args) { @{} } else { $a } ¦ $a.Name = 'x' ¦ Use-It @b",
  "$a = @{}; $b = [hashtable]$a ¦ $a.Name = 'x' ¦ Use-It @b",
  "$a = @{} ¦ switch ($a) { default { $_.Name = 'x' } } ¦ Use-It @a",
  "$a = @{} ¦ function Get-Table { return $a }; (Get-Table).Name = 'x' ¦ Use-It @a",
  "$a = @{} ¦ function Get-Table { $script:a }; $b = Get-Table; $b.Name = 'x' ¦ Use-It @a",
  "$a = @{} ¦ [string]$a.Name = 'x' ¦ Use-It @a",
  "$a = @{} ¦ ($a['Name']) = 'x' ¦ Use-It @a",
  "$a = [ordered]@{ Kind = 'c' } ¦ $a[0] = 'a' ¦ Use-It x @a",
  "function Start-It($Fill = {}) { $a = @{}; & $Fill; Use-It @a } ¦ Start-It { $a.Name = 'x' } ¦ Get-Date",
  "$a = 'a', 'x' ¦ [array]::Reverse($a) ¦ Use-It @a",
  "$a = 'x', 'c' ¦ $a.SetValue('a', 1) ¦ Use-It @a",
  "$a = 'x', 'c' ¦ ('x', 'a').CopyTo($a, 0) ¦ Use-It @a",
  "$a = 'x', 'c' ¦ $b = $a; $b[1] = 'a' ¦ Use-It @a",
  "$a = 'x', 'c'; $b = $a ¦ $a[1] = 'a' ¦ Use-It @b",
])('%s', (text) => {
  const [before, change, call] = text.split(' ¦ ');
  expect(complaints([before, change, call].join('\n'))).toEqual([]);
  expect(complaints([before, call].join('\n'))).toHaveLength(1);
});

test.each([
  "$a = @{ Kind = 'a' }; $a; Use-It @a",
  "$a = @{ Kind = 'a' }; $b = $a + @{}; $a.Name = 'x'; Use-It @b",
  "$a = 'x', 'c'; foreach ($item in $a) { $a[0] }; Use-It @a",
  "$a = 'x', 'c'; $b = @($a); $a[1] = 'a'; Use-It @b",
  "$a = 'x', 'c'; $b = $a; Use-It -Name $a",
])('still fails: %s', (code) => expect(complaints(code)).toMatchObject([{ severity: 'error' }]));

test('the objects in a list that a table holds are not known', () => {
  const code = `$site = @{ Rows = @(${ROW}) }; foreach ($row in $site.Rows) { $row.Name = 'x' }; $site.Rows | Use-It`;
  expect(complaints(code)).toEqual([]);
});

const withLibrary = (main, library) =>
  analyse({ 'lib.ps1': library, 'main.ps1': `. $PSScriptRoot/lib.ps1\n${USE}\n${main}` }).findings.filter(
    ({ severity }) => severity === 'error',
  );
const SPLAT = "$p = @{ Kind = 'a' }; Update-It; Use-It @p";
const VALUE = "$k = 'c'; Update-It; Use-It x $k";

test.each([
  [SPLAT, "[string]$p.Name = 'x'"],
  [SPLAT, "$p.Name, $p.Kind = 'x', 'b'"],
  [SPLAT, "$p.set_Item('Name', 'x')"],
  [SPLAT, 'Add-Name $p'],
  [SPLAT, 'Add-Name $script:p'],
  [SPLAT, 'param($Table = $p) Add-Name $Table'],
  [SPLAT, "function Get-Other($p) { $p }; $p.Name = 'x'"],
  [SPLAT, "$p.Name = 'x'; $p = $null"],
  ["function Go { $p = @{ Kind = 'a' }; Update-It; $q = $p.Clone(); Use-It @q }; Go", "$p.Name = 'x'"],
  [`$row = ${ROW}; Update-It; $row | Use-It`, "$row.Name = 'x'"],
  [`function Go { $row = ${ROW}; Update-It; $row | Use-It }; Go`, "$row.Name = 'x'"],
  [`$all = @(${ROW}); Update-It; $all | Use-It`, "foreach ($row in $all) { $row.Name = 'x' }"],
  [
    'function Use-Count { param([Parameter(ValueFromPipeline)][ValidateRange(1, 9)]$N) process { } }\n$n = 0; Update-It; $n | Use-Count',
    '$script:n = 1',
  ],
  [VALUE, "'a' | Tee-Object -Variable script:k"],
  [VALUE, "([ref]$k).Value = 'a'"],
  [VALUE, "foreach ($key in 'k') { Invoke-Expression \"`$script:$key = 'a'\" }"],
])("%s is changed by another file's %s", (main, change) => {
  const library = (body) => `function Add-Name($Table) { $Table.Name = 'x' }\nfunction Update-It { ${body} }`;
  expect(withLibrary(main, library(change))).toEqual([]);
  expect(withLibrary(main, library(''))).toHaveLength(1);
});

test.each([
  [SPLAT, "$p = @{}; $p.Name = 'x'; 1 | ForEach-Object { $p.Id = $_ }"],
  [SPLAT, "param($p) $p.Name = 'x'"],
  [VALUE, 'Write-Log $k'],
  [VALUE, '$k = 0; [int]::TryParse($args[0], [ref]$k)'],
])("%s is not changed by another file's %s", (main, change) =>
  expect(withLibrary(main, `function Update-It { ${change} }`)).toHaveLength(1),
);
