// Conditions that decide which files are loaded. A load that is only possible is written with a `?`.
import { describe, expect, it } from 'vitest';
import { analyse, check } from '../check.ts';

const FILES = { 'lib/a.ps1': '', 'lib/b.ps1': '', 'lib/b.Tests.ps1': '', 'lib/sub/c.ps1': '' };

function loadedBy(text) {
  const project = analyse({ ...FILES, 'main.ps1': `$lib = "$PSScriptRoot/lib"\n${text}` });
  expect(project.findings.filter(({ severity }) => severity !== 'hint')).toEqual([]);
  return project.loads.map(({ to, assumed }) => (to ? to.slice(4, -4) + (assumed ? '?' : '') : 'unknown')).join(' ');
}

describe('a filter', () => {
  it.each([
    ["Where-Object Name -notin 'a.ps1', 'c.ps1'", 'b.Tests b'],
    ["Where-Object -Property Name -Value 'a*' -Like", 'a'],
    ["Where-Object { @('a', 'b') -contains $_.BaseName }", 'a b'],
    ["Where-Object { $_.Name -like 'a*' -or $_.Directory.Name -eq 'sub' }", 'a sub/c'],
    ["Where-Object { -not ($_.Name -like 'a*' -or $_.Name.EndsWith('.Tests.ps1', 'Ordinal')) }", 'b sub/c'],
    ["Where-Object { $_.PSIsContainer -eq $false -and $null -ne $_ -and ($_.Name -like 'b*') -ne $true }", 'a sub/c'],
    ["Where-Object { $_ -is [IO.FileInfo] -and (Test-Path $_) -and $_.Name -like 'a*' }", 'a'],
    ["Where-Object { $_.Name -like 'b*' -and $_.Length -gt 0 }", 'b.Tests? b?'],
    ["Where-Object { $_.Name -like 'b*' -or $all }", 'a? b.Tests? b? sub/c?'],
  ])('%s', (filter, expected) => {
    expect(loadedBy(`Get-ChildItem $lib -Recurse -File | ${filter} | ForEach-Object { . $_ }`)).toBe(expected);
  });

  it.each([
    ["(dir $lib/*.ps1).Where({ $_.Name -like 'a*' }) | % { . $_ }", 'a'],
    ["(dir $lib/*.ps1).Where({ $_.Name -like 'b*' }, 'Until') | % { . $_ }", 'a? b.Tests? b?'],
    ["$keep = { $_.Name -like 'a*' }; dir $lib/*.ps1 | ? $keep | % { . $_ }", 'a'],
    ["foreach ($x in 'a', 'b') { dir $lib/?.ps1 | ? BaseName -notin @($x) | % { . $_ } }", 'a? b?'],
    ["$skip = @(); if ($lean) { $skip += 'a' }; dir $lib/?.ps1 | ? BaseName -notin $skip | % { . $_ }", 'a? b?'],
  ])('%s', (text, expected) => expect(loadedBy(text)).toBe(expected));
});

describe('an if in a loop', () => {
  it.each([
    ["if ($f.Name -like '*.Tests.ps1') { continue }; . $f", 'a b'],
    ["if ($f.Name -notlike 'b*') { try { . $f } catch { } }", 'a'],
    ["if ($f.Name -eq 'a.ps1') { } else { . $f }", 'b.Tests b'],
    ["if ($f.Name -like '*Tests*') { } elseif ($f.Name -like 'b*') { . $f }", 'b'],
    ["if ($f.Name -eq 'a.ps1') { $first = $f }; . $f", 'a b.Tests b'],
    ["if ($f.Name -eq 'a.ps1' -and $lean) { continue }; . $f", 'a? b.Tests? b?'],
    ['if (Test-Skipped $f) { continue }; . $f', 'a? b.Tests? b?'],
    ['$isWanted = Test-Wanted $f; if ($isWanted) { . $f }', 'a? b.Tests? b?'],
    ['foreach ($skip in $skips) { if ($f.Name -match $skip) { continue Files } }; . $f', 'a? b.Tests? b?'],
    ['try { if (Test-Skipped $f) { continue } } catch { }; . $f', 'a? b.Tests? b?'],
    ['if ($isDebugging) { . $f }', 'a b.Tests b'],
    ["foreach ($n in 1, 2) { if ($f.Name -eq 'a.ps1') { continue } }; . $f", 'a b.Tests b'],
  ])('%s', (body, expected) => expect(loadedBy(`foreach ($f in dir $lib/*.ps1) { ${body} }`)).toBe(expected));

  it('filters what is piped too', () =>
    expect(loadedBy("dir $lib/*.ps1 | % { if ($_.Name -like 'b*') { return }; . $_ }")).toBe('a'));
});

describe('a choice of paths', () => {
  it.each([
    ['$p = if ($PSScriptRoot) { "$lib/a.ps1" } else { $env:PART }', 'a'],
    ['$p = $PSCommandPath ? "$lib/a.ps1" : "$lib/b.ps1"', 'a'],
    ['$p = "$lib/a.ps1"; if ([string]::IsNullOrEmpty($p)) { $p = $env:PART }', 'a'],
    ['$p = "$lib/a.ps1"; if (-not (Test-Path $p)) { $p = "$lib/b.ps1" }', 'a'],
    ['$p = "$lib/gone.ps1"; if (-not (Test-Path $p)) { $p = "$lib/b.ps1" }', 'b?'],
    ['$p = Resolve-Path "$lib/gone.ps1" -ErrorAction Ignore; $p = $p ?? "$lib/b.ps1"', 'b?'],
    ['$p = "$lib/a.ps1"; if (Test-Path $p -OlderThan 2020-01-01) { } else { $p = "$lib/b.ps1" }', 'a? b?'],
    ['$p = "$lib/a.ps1"; if (-not [IO.Directory]::Exists($p)) { $p = "$lib/b.ps1" }', 'a? b?'],
    ['$p = $null; if ($lean) { $p = "$lib/a.ps1" }; if (-not $p) { $p = "$lib/b.ps1" }', 'a? b?'],
    ['$p = "$lib/b.ps1"; try { Test-It; $p = "$lib/a.ps1" } catch { }', 'a? b?'],
  ])('%s', (text, expected) => expect(loadedBy(`${text}; . $p`)).toBe(expected));

  it.each([
    ['a variable', 'function Import-Part { . $p }; Import-Part'],
    ['a parameter', 'function Import-Part($Path) { . $Path }; Import-Part $p'],
  ])('stays a choice when it goes through %s', (_, use) =>
    expect(loadedBy(`$p = if ($old) { "$lib/a.ps1" } else { "$lib/sub/a.ps1" }; ${use}`)).toBe('a?'),
  );
});

describe('a list that is added to', () => {
  it.each([
    ["foreach ($d in '.', 'sub') { $all += dir $lib/$d/?.ps1 }", 'a b sub/c'],
    ["'.', 'sub' | % { $all += dir $lib/$_/?.ps1 }", 'a b sub/c'],
    ["foreach ($d in '.', 'sub') { if ($lean) { continue }; $all += dir $lib/$d/?.ps1 }", 'a? b? sub/c?'],
    ['$more = dir $lib/sub; if ($more) { $all += $more }', 'sub/c'],
    ['if ($deep) { $all += dir $lib/sub }', 'sub/c?'],
  ])('%s', (text, expected) => expect(loadedBy(`$all = @(); ${text}; $all | % { . $_ }`)).toBe(expected));
});

it.each([
  ['a block with a switch', '& { param([switch]$all, $root) . "$root/a.ps1" } $lib "$lib/sub"'],
  ['a variable that is set twice by name', 'Set-Variable r $lib; $p = "$r/a.ps1"; Set-Variable r "$lib/sub"; . $p'],
  ['a table in a table', '$t = @{ P = @{ D = "$lib/sub" } }; $p = $t.P; $p.D = $lib; . "$($t.P.D)/a.ps1"'],
])('a path from %s is not called missing', (_, text) => expect(loadedBy(text)).toContain('a?'));

it('filters a long list of scripts', () => {
  const parts = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`parts/${index}.ps1`, '']));
  const text = "dir $PSScriptRoot/parts | ? Name -like '1.*' | % { . $_ }";
  expect(analyse({ ...parts, 'main.ps1': text }).loads).toMatchObject([{ to: 'parts/1.ps1', assumed: false }]);
});

it.each([
  '$kept ??= Import-Module ./New.psm1 -PassThru',
  '$kept = $old ?? (Import-Module ./New.psm1 -PassThru)',
  'if ($a) { } elseif (Import-Module ./New.psm1 -PassThru) { }',
  'function Use-It($Kit = (Import-Module ./New.psm1 -PassThru)) { }; Use-It 1',
  'if ($a) { function Use-It { } } else { function Use-It { Import-Module ./New.psm1 } }; Use-It',
  'if ($a) { function Use-It { Import-Module ./New.psm1 } } else { function Use-It { } }; Use-It',
])('an import may be skipped in: %s', (code) =>
  check('unknown-parameter', {
    'main.ps1': `Import-Module ./Old.psm1\n${code}\nGet-Saw -Old 1\nGet-Saw -Neither 1   # expect: unknown-parameter`,
    'Old.psm1': 'function Get-Saw { [CmdletBinding()] param($Old) }',
    'New.psm1': 'function Get-Saw { [CmdletBinding()] param($New) }',
  }),
);
