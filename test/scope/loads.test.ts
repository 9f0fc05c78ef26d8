import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const FILES = { 'lib/a.ps1': '', 'lib/b.ps1': '', 'lib/b.Tests.ps1': '', 'lib/sub/c.ps1': '', 'lib/notes.txt': '' };

const loadsOf = (text, files = FILES) =>
  analyse({ ...files, 'bin/main.ps1': text }, { folderName: 'Tools' }).loads.filter(
    ({ from }) => from === 'bin/main.ps1',
  );

describe('a path as people write it', () => {
  it.each([
    '. "$PSScriptRoot/../lib/a.ps1"',
    '. $PSScriptRoot\\..\\LIB\\A.PS1',
    ". ($PSScriptRoot + '\\..\\lib\\a.ps1')",
    ". (Join-Path (Split-Path $PSScriptRoot) 'lib' 'a.ps1')",
    '. (Join-Path -ChildPath lib/a.ps1 -Path (Split-Path -Parent (Split-Path $PSCommandPath)))',
    ". ($PSScriptRoot | Split-Path | Join-Path -ChildPath 'lib/a.ps1')",
    '$here = Split-Path $MyInvocation.MyCommand.Definition; . "$here\\..\\lib\\a.ps1"',
    '$me = (Get-Variable MyInvocation).Value; . "$(Split-Path $me.MyCommand.Path)/../lib/a.ps1"',
    ". ([IO.Path]::Combine([IO.Path]::GetDirectoryName($PSScriptRoot), 'lib', 'a.ps1'))",
    '. "$((Get-Item $PSScriptRoot).Parent.FullName)/lib/a.ps1"',
    '. (Resolve-Path "$PSScriptRoot/../lib/a.ps1").Path',
    '. $ExecutionContext.SessionState.Path.GetResolvedPSPathFromPSPath("$PSScriptRoot/../lib/a.ps1").ProviderPath',
    '$parts = & { Write-Verbose a; Join-Path $PSScriptRoot ../lib/a.ps1 }; foreach ($part in $parts) { . $part }',
    'function Get-Part($Base, $Name = "a") { "$Base/lib/$Name.ps1" }; . (Get-Part (Split-Path $PSScriptRoot))',
    'function Get-Parts($Root, $Like) { Get-ChildItem $Root -Filter $Like }; Get-Parts -Like a* "$PSScriptRoot/../lib" | % { . $_ }',
    'Get-ChildItem $PSScriptRoot/../lib/a* | Tee-Object -Variable all | . { process { . $_.FullName } }',
    '$paths = [ordered]@{ A = "$PSScriptRoot/../lib/a.ps1"; B = 1 }; . $paths["A"]',
    '$parts = @{ First = "a" }; foreach ($name in $parts.Values) { . "$PSScriptRoot/../lib/$name.ps1" }',
    ". ($PSCommandPath -replace 'bin\\\\main', 'lib\\a')",
    ". $PSCommandPath.Replace('bin/main', 'lib/a')",
    ". ('{0}/../lib/{1}.ps1' -f $PSScriptRoot, 'a')",
    ". ($PSScriptRoot, '..', 'lib', 'a.ps1' -join [IO.Path]::DirectorySeparatorChar)",
    '. "$PSScriptRoot/../../tools/lib/a.ps1"',
    'param($Root = "$PSScriptRoot/..") . "$Root/lib/a.ps1"',
    '$paths = @{ Lib = "$PSScriptRoot/../lib" }; . "$($paths.Lib)/a.ps1"',
    'function Get-Home { Split-Path $MyInvocation.ScriptName }; . "$(Get-Home)/../lib/a.ps1"',
    'Set-Location $PSScriptRoot/../lib; . ./a.ps1',
    '. ./lib/a',
    '$parts = @{ Keys = "a"; Other = "b" }; . "$PSScriptRoot/../lib/$($parts.Keys).ps1"',
    '$paths = @{ Lib = "$PSScriptRoot/../lib" }; $paths.Log = 1; $paths.Remove("Old"); . "$($paths.Lib)/a.ps1"',
    '$paths = New-Object psobject -Property @{ Lib = "$PSScriptRoot/../lib" }; . "$($paths.Lib)/a.ps1"',
    '$script:root = $here = $PSScriptRoot; . "$script:root/../lib/a.ps1"',
    '. "$((New-Object IO.FileInfo $PSCommandPath).Directory)/../lib/a.ps1"',
    ". ([string]::Format('{0}/../lib/{1}.ps1', $PSScriptRoot, 'a'))",
    ". ([string]::Concat($PSScriptRoot, '/../lib/', 'a.ps1'))",
    '. ([scriptblock]::Create((Get-Content "$PSScriptRoot/../lib/a.ps1") -join "`n"))',
    'function Import-Part($Name) { . "$PSScriptRoot/../lib/$Name.ps1" }; . Import-Part a',
    '$root = "$PSScriptRoot/.."; function Import-Part { . "$root/lib/a.ps1" }; . Import-Part',
    '. ([scriptblock]::Create((Get-Content "$PSScriptRoot/../lib/a.ps1" -Raw)))',
    '$up = @{ Path = $PSScriptRoot; Parent = $true }; . "$(Split-Path @up)/lib/a.ps1"',
    'New-Variable -Name Root -Value "$PSScriptRoot/.." -Option Constant; . "$Root/lib/a.ps1"',
    'try { $lib = Resolve-Path "$PSScriptRoot/../lib" -ErrorAction Stop } catch { throw }; . "$lib/a.ps1"',
    'if ($packed) { $me = $HostInvocation } else { $me = $MyInvocation }; . "$(Split-Path $me.MyCommand.Definition)/../lib/a.ps1"',
    '& { param($name, $root) . "$root/lib/a.ps1" } x "$PSScriptRoot/.."',
    'Start-Job { param($name, $root) . "$root/lib/a.ps1" } -ArgumentList x, "$PSScriptRoot/.."',
    'Set-Location $PSScriptRoot/..; Get-ChildItem a*.ps1 -Recurse | % { . $_ }',
  ])('%s', (text) => {
    expect(loadsOf(text)).toMatchObject([{ to: 'lib/a.ps1', kind: 'dot-source', assumed: false }]);
  });
});

describe('a path that other code may have changed', () => {
  it.each([
    '$env:PARTS = "$PSScriptRoot/../lib"; Get-ChildItem $env:PARTS/NAME* | % { . $_ }',
    '$paths = @{ Lib = "$PSScriptRoot/../lib" }; Update-Paths $paths; . "$($paths.Lib)/NAME.ps1"',
    '$paths = @{}; $paths.Up = "$PSScriptRoot/.."; $paths["Lib"] = "$($paths.Up)/lib"; . "$($paths.Lib)/NAME.ps1"',
    '$paths = @{}; $paths.Add("Lib", "$PSScriptRoot/../lib"); . "$($paths.Lib)/NAME.ps1"',
    '$script:paths = @{}; function Start-Up { $script:paths.Lib = "$PSScriptRoot/../lib" }; . "$($paths.Lib)/NAME.ps1"',
    '$paths = @{ Lib = "$PSScriptRoot/../lib" }; $args | % { $paths[$_] = Read-Host }; . "$($paths.Lib)/NAME.ps1"',
    '$paths = @{ Lib = "$PSScriptRoot/.." }; $paths.Lib = "$PSScriptRoot/../lib"; . "$($paths.Lib)/NAME.ps1"',
    '$paths = @{ Lib = "$PSScriptRoot/../lib" }; . "$($paths.$kind)/NAME.ps1"',
    '$all = @{ Paths = @{ Lib = "$PSScriptRoot/../lib" } }; Get-ChildItem "$($all.Paths.Lib)/NAME*" | % { . $_ }',
    '$parts = [Collections.ArrayList]::new(); $parts.Add("$PSScriptRoot/../lib/NAME.ps1"); $parts | % { . $_ }',
  ])('is only assumed, and is never missing: %s', (text) => {
    expect(loadsOf(text.replace('NAME', 'a')).filter(({ to }) => to)).toMatchObject([
      { to: 'lib/a.ps1', assumed: true },
    ]);
    expect(analyse({ ...FILES, 'bin/main.ps1': text }).findings).toEqual([]);
  });
});

it.each(['$own.ModuleBase', 'Split-Path $own.Path'])(
  'a module finds its folder as %s, and a script does not',
  (folder) => {
    const load = `$own = $ExecutionContext.SessionState.Module; Get-ChildItem "$(${folder})/lib/a*" | % { . $_ }`;
    const { loads } = analyse({ ...FILES, 'Kit.psm1': load, 'main.ps1': load });
    expect(loads.map(({ from, to }) => [from, to])).toEqual([
      ['Kit.psm1', 'lib/a.ps1'],
      ['main.ps1', null],
    ]);
  },
);

describe('a path that is built on its own earlier value', () => {
  const EXTEND = '$dir = "$dir/lib"; . "$dir/a.ps1"';
  const ROOT = '$dir = "$PSScriptRoot/.."';

  it.each([
    ['in a function', `${ROOT}; function Import-Part { ${EXTEND} }; Import-Part`],
    ['from a parameter', `function Import-Part($dir) { ${EXTEND} }; Import-Part "$PSScriptRoot/.."`],
    ["from a script's default", `param(${ROOT}) ${EXTEND}`],
    [
      'before the variable is used for something else',
      `${ROOT}; function Import-Part { $lib = "$dir/lib"; $dir = 'elsewhere'; . "$lib/a.ps1" }; Import-Part`,
    ],
  ])('%s', (_, text) => expect(loadsOf(text)).toMatchObject([{ to: 'lib/a.ps1', assumed: false }]));

  it('in a dot-sourced file', () => {
    const { loads } = analyse({ ...FILES, 'bin/part.ps1': EXTEND, 'bin/main.ps1': `${ROOT}; . ./part.ps1` });
    expect(loads.filter(({ from }) => from === 'bin/part.ps1')).toMatchObject([{ to: 'lib/a.ps1', assumed: false }]);
  });
});

it('an entry that is built on itself, again and again, is soon given up', () => {
  const text = `$t = @{ Lib = $PSScriptRoot }; ${'$t.Lib = $t.Lib + $t.Lib; '.repeat(100)}. "$($t.Lib)/none.ps1"`;
  expect(loadsOf(text)).toMatchObject([{ to: null }]);
});

describe('a loop over files', () => {
  it.each([
    ['Get-ChildItem $lib | ForEach-Object { . $_.FullName }', 'a b.Tests b'],
    ['gci $lib -Filter *.ps1 -Recurse -Exclude *.Tests.ps1 | % { . $_ }', 'a b sub/c'],
    ['foreach ($f in @(dir "$lib/*.ps1") + @(dir "$lib/sub")) { . $f.FullName }', 'a b.Tests b sub/c'],
    [
      "Get-ChildItem $lib/*.ps1 | Where-Object { $_.Name -notlike '*.tests.*' } | ForEach-Object { . $_.FullName }",
      'a b',
    ],
    ["Get-ChildItem $lib -File | Where-Object BaseName -match '^a' | ForEach-Object { . $_.FullName }", 'a'],
    ["'a', 'sub/c' | ForEach-Object { . \"$lib/$_.ps1\" }", 'a sub/c'],
    ["foreach ($f in [IO.Directory]::GetFiles($lib, 'c.*', 'AllDirectories')) { . $f }", 'sub/c'],
    ["$all = dir $lib/*.ps1; $all = $all | ? Name -notlike '*.Tests.*'; $all | % { . $_ }", 'a b'],
    ['$all = dir $lib/sub; $all = foreach ($f in $all) { $f.FullName }; $all | % { . $_ }', 'sub/c'],
    [
      `$all = @(); ${'if ($more) { $all += dir $lib/a* }; '.repeat(12)}if ($deep) { $all += dir $lib/sub }; $all | % { . $_ }`,
      'a sub/c',
    ],
    ["(dir $lib/*.ps1).FullName -notmatch 'Tests' | % { . $_ }", 'a b'],
    ["foreach ($f in (dir $lib -Recurse).FullName -like '*c.ps1') { . $f }", 'sub/c'],
    ["foreach ($d in (Get-Item $lib).GetDirectories()) { $d.GetFiles('*.ps1') | % { . $_ } }", 'sub/c'],
    ['$parts = @{ a = 1; b = 2 }; foreach ($p in $parts.GetEnumerator()) { . "$lib/$($p.Key).ps1" }', 'a b'],
    ['$parts = [ordered]@{ 1 = "a"; 2 = "sub/c" }; $parts.GetEnumerator() | % { . "$lib/$($_.Value).ps1" }', 'a sub/c'],
    [
      'foreach ($p in @{ N = "a" }, @{ N = "b" }) { $o = New-Object psobject -Property $p; . "$lib/$($o.N).ps1" }',
      'a b',
    ],
    ['Get-ChildItem $lib/../l* -Filter c.ps1 -Recurse | % { . $_ }', 'sub/c'],
    ["foreach ($f in [IO.Directory]::GetFileSystemEntries($lib, 'a*')) { . $f }", 'a'],
    ["'a, sub/c,' -split ',' | % { . \"$lib/$($_.Trim()).ps1\" }", 'a sub/c'],
    ['foreach ($name in "a`r`nb".Split("`n")) { . "$lib/$name.ps1" }', 'a b'],
    ['foreach ($name in echo a b) { . "$lib/$name.ps1" }', 'a b'],
    ['switch (Get-ChildItem $lib/sub) { default { . $_.FullName } }', 'sub/c'],
    ['(Get-ChildItem $lib/sub).ForEach({ . $_.FullName })', 'sub/c'],
    [
      'function Import-One($Path) { . $Path }; foreach ($f in Get-ChildItem $lib/sub) { . Import-One -Path $f.FullName }',
      'sub/c',
    ],
  ])('%s', (text, expected) => {
    const loads = loadsOf(`$lib = "$PSScriptRoot/../lib"\n${text}`);
    expect(loads.map(({ to }) => to?.slice(4, -4)).join(' ')).toBe(expected);
  });
});

describe('a load that is not certain', () => {
  it.each([
    ['. $env:HELPERS', 'The path is known only at run time.'],
    ['. "$env:HOME/$name.ps1"', 'Part of the path is known only at run time: …/….ps1'],
    ['. C:\\Shared\\other.ps1', 'C:\\Shared\\other.ps1 is outside this folder.'],
    ['. "$PSScriptRoot/gone.ps1"', 'There is no script at bin/gone.ps1.'],
    ['Import-Module ActiveDirectory', 'The module ActiveDirectory is not in this folder.'],
  ])('%s stays, with its reason', (text, reason) => {
    expect(loadsOf(text)).toMatchObject([{ to: null, reason }]);
  });

  it.each(['. D:\\Ops\\lib\\a.ps1', '. "$env:OPS/lib/a.ps1"'])('%s is assumed from how it ends', (text) => {
    expect(loadsOf(text)).toMatchObject([{ to: 'lib/a.ps1', assumed: true }]);
  });

  it('does not take a script of another project for its own', () => {
    expect(loadsOf('& "$package/a.ps1"')).toMatchObject([{ to: null, kind: 'call' }]);
  });

  it('does not count a script block', () => {
    expect(loadsOf('param([scriptblock]$Work) . $Work; . { 1 }')).toEqual([]);
  });
});

it('tells the kinds of load apart', () => {
  const text =
    '#requires -Modules Kit\nusing module ../Kit/Kit.psm1\n& $PSScriptRoot/../run.ps1\npwsh -File $PSScriptRoot/../run.ps1';
  const loads = loadsOf(text, { 'Kit/Kit.psm1': '', 'run.ps1': '' });
  expect(loads.map(({ kind, to }) => `${kind} ${to}`)).toEqual([
    'import Kit/Kit.psm1',
    'import Kit/Kit.psm1',
    'call run.ps1',
    'launch run.ps1',
  ]);
});

it('asks for a loaded file that was left out', () => {
  const project = analyse('. "$PSScriptRoot/local.ps1"', { otherPaths: ['local.ps1', 'unused.ps1'] });
  expect(project.wanted).toEqual(['local.ps1']);
  expect(project.findings).toEqual([]);
});

it('gets through a lattice with more paths than could be walked', () => {
  const files = {};
  for (let layer = 0; layer < 40; layer++) {
    for (const side of 'ab') {
      const next =
        layer < 39
          ? [...'ab'].map(
              (other) => `. $PSScriptRoot/${other}${layer + 1}.ps1; & $PSScriptRoot/${other}${layer + 1}.ps1`,
            )
          : [];
      files[`${side}${layer}.ps1`] = [...next, `function Get-${side}${layer} { [CmdletBinding()] param() }`].join('\n');
    }
  }
  const { findings } = analyse({ ...files, 'main.ps1': '. $PSScriptRoot/a0.ps1\nGet-b39 -Typo' });
  expect(findings.map(({ rule }) => rule)).toEqual(['unknown-parameter']);
});
