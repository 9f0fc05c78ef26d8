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
