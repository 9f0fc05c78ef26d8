// Functions that load by what they are given, and the values that lead there.
import { expect, it } from 'vitest';
import { analyse } from '../check.ts';

const PARTS = Array.from({ length: 12 }, (_, index) => `part${index}.ps1`);
const LOAD = 'function Import-Part($Path) { & $Path }';

const loadedBy = (main, others = {}) =>
  analyse({ ...Object.fromEntries(PARTS.map((part) => [part, ''])), ...others, 'main.ps1': main })
    .loads.flatMap(({ to }) => (PARTS.includes(to) ? to : []))
    .sort();
const eachPart = (command) => PARTS.map((part) => `${command} $PSScriptRoot/${part}`).join('\n');

it.each([
  ['itself', 'Import-Part', ''],
  ['a wrapper', 'Use-Part', 'function Use-Part($File) { Import-Part $File }'],
  ['an alias', 'Use-Part', 'Set-Alias load Import-Part\nfunction Use-Part($File) { load $File }'],
])('a loader is followed for every path that it gets through %s', (_, command, between) =>
  expect(loadedBy(`${LOAD}\n${between}\n${eachPart(command)}`)).toEqual(PARTS.toSorted()),
);

it('the same arguments, again and again, do not use up its visits', () => {
  const wrapper = 'function Use-Part($File) { Import-Part $File; Import-Part $File }';
  const repeated = 'Use-Part $PSScriptRoot/part0.ps1\n'.repeat(300);
  expect(loadedBy(`${LOAD}\n${wrapper}\n${repeated}Use-Part $PSScriptRoot/part1.ps1`)).toEqual(PARTS.slice(0, 2));
});

it('a path is followed through the variables of several files', () => {
  const others = { 'a.ps1': '$number = 7', 'b.ps1': '$leaf = "part$number.ps1"', 'c.ps1': '. "$PSScriptRoot/$leaf"' };
  const main = Object.keys(others).map((file) => `. $PSScriptRoot/${file}`);
  expect(loadedBy(main.join('\n'), others)).toEqual(['part7.ps1']);
});

it('Pop-Location leads back to where its Push-Location was', () => {
  const files = {
    'main.ps1': 'Set-Location $PSScriptRoot/steps\nPush-Location $PSScriptRoot\nPop-Location\n./next.ps1',
    'steps/next.ps1': '',
    'next.ps1': '',
  };
  expect(analyse(files).loads.map(({ to }) => to)).toEqual(['steps/next.ps1']);
});

it.each(['Where-Object Extension -eq .ps1', "Where-Object { $_.Directory.Name -eq 'Public' }"])(
  'a path that is not known may pass %s',
  (filter) => {
    const { findings, loads } = analyse({
      'Kit.psd1': "@{ RootModule = 'Kit.psm1'; FunctionsToExport = 'Get-Kit' }",
      'Kit.psm1': `function Get-Name { }
$files = Get-Content files.txt | ForEach-Object { Get-Item (Join-Path $PSScriptRoot $_) } | ${filter}
foreach ($file in $files) { . $file.FullName }`,
      'Public/Get-Kit.ps1': 'function Get-Kit { }',
    });
    expect(findings.map(({ rule }) => rule)).not.toContain('export-not-defined');
    expect(loads.find(({ kind }) => kind === 'dot-source').reason).toContain('known only at run time');
  },
);

it.each([
  'Set-Location (Join-Path $PSScriptRoot $settings.Folder); Get-ChildItem *.ps1',
  'Push-Location $PSScriptRoot; Push-Location Public; if ($failed) { Pop-Location; return }; Get-ChildItem *.ps1',
  'Get-ChildItem (Split-Path (Join-Path $PSScriptRoot $settings.File)) -Filter *.ps1',
])('a folder that is not known may hold any script: %s', (listing) => {
  const { findings } = analyse({
    'Kit.psd1': "@{ RootModule = 'Kit.psm1'; FunctionsToExport = 'Get-Kit' }",
    'Kit.psm1': `function Get-Name { }\n${listing} | ForEach-Object { . $_.FullName }`,
    'Public/Get-Kit.ps1': 'function Get-Kit { }',
  });
  expect(findings.map(({ rule }) => rule)).not.toContain('export-not-defined');
});

it('a script that a filter may have left out is not judged by the order of loading', () => {
  const rulesWith = (filter) =>
    analyse({
      'Kit.psm1': `Get-ChildItem $PSScriptRoot -Recurse -Filter *.ps1 ${filter} | ForEach-Object { . $_.FullName }`,
      'demo.ps1': 'Get-Kit',
      'Public/Get-Kit.ps1': 'function Get-Kit { }',
    }).findings.map(({ rule }) => rule);
  expect(rulesWith('')).toContain('call-before-definition');
  expect(rulesWith('| Where-Object { Test-Wanted $_ }')).not.toContain('call-before-definition');
});

it('a helper that calls itself in many branches leaves steps for the loads after it', () => {
  const branches = Array.from({ length: 60 }, (_, index) => `if ($kind${index}) { return Get-Home "$Path/${index}" }`);
  const helper = `function Get-Home($Path) { ${branches.slice(1).join('\n')}; $PSScriptRoot }`;
  const asking = 'Import-Module (Get-Home $PSScriptRoot)\n'.repeat(5);
  expect(loadedBy(`${helper}\n${asking}${LOAD}\n${eachPart('Import-Part')}`)).toEqual(PARTS.toSorted());
});

it('an alias for a script runs that script, or dot-sources it', () => {
  const { loads, findings } = analyse({
    'Tools/Set-Up.ps1': '[CmdletBinding()] param($Site) function Get-Site { $Site }',
    'main.ps1': `Set-Alias setup $PSScriptRoot/Tools/Set-Up.ps1
      if ($ready) { Set-Alias later $PSScriptRoot/Tools/Later.ps1 }
      setup -Sight a
      . setup -Site a
      Get-Site
      later`,
  });
  expect(loads.map(({ kind, to, assumed }) => [kind, to, assumed])).toEqual([
    ['call', 'Tools/Set-Up.ps1', false],
    ['dot-source', 'Tools/Set-Up.ps1', false],
    ['call', null, false],
  ]);
  expect(findings.map(({ rule }) => rule)).toEqual(['unknown-parameter']);
});

/** Each part defines Get-Part with a parameter of its own. Gives the parts whose parameter is not refused. */
function partsThatMayWin(loader) {
  const parts = { a: 'parts/z/a.ps1', b: 'parts/b.ps1', c: 'parts/m/c.ps1' };
  const files = Object.entries(parts).map(([name, path]) => [
    path,
    `function Get-Part { [CmdletBinding()] param($${name}1) }`,
  ]);
  return Object.keys(parts).filter((name) => {
    const { findings } = analyse({ ...Object.fromEntries(files), 'main.ps1': `${loader}\nGet-Part -${name}1 1` });
    return !findings.some(({ rule }) => rule === 'unknown-parameter');
  });
}

it.each([
  ['', 'a'],
  ['| Sort-Object Name', 'c'],
  ['| Sort-Object -Property FullName -Descending', 'b'],
  ["| Where-Object Name -ne 'b.ps1' | sort BaseName", 'c'],
])('the last file of a listing wins: %s', (sorting, part) =>
  expect(
    partsThatMayWin(`Get-ChildItem $PSScriptRoot/parts -Recurse -File ${sorting} | ForEach-Object { . $_.FullName }`),
  ).toEqual([part]),
);

it.each([
  ['if (Test-Path $path) { . $path; break }', ['b', 'c']],
  ['try { . $path; break } catch { }', ['b', 'c']],
  ['if (-not (Test-Path $path)) { break }; . $path', ['c']],
  ['if (Test-Path $path) { . $path; continue }', ['c']],
])('a loop may stop at any of its paths: %s', (body, parts) =>
  expect(
    partsThatMayWin(`foreach ($path in "$PSScriptRoot/parts/b.ps1", "$PSScriptRoot/parts/m/c.ps1") { ${body} }`),
  ).toEqual(parts),
);

it.each(['Resolve-Path "$PSScriptRoot/../"', '(Get-Item "$PSScriptRoot\\..\\").FullName'])(
  'a slash at the end stays through %s',
  (root) => {
    const { loads } = analyse({ 'kit/lib/a.ps1': '', 'kit/tests/main.ps1': `$root = ${root}\n. "\${root}lib/a.ps1"` });
    expect(loads.map(({ to }) => to)).toEqual(['kit/lib/a.ps1']);
  },
);
