// What only some runs define stays only possible, by whatever way a call gets to it.
import { describe, expect, test } from 'vitest';
import { analyse } from '../check.ts';

const NEW = 'function Get-Tide { [CmdletBinding()] param($Port) $Port }';
const OLD = 'function Get-Tide { [CmdletBinding()] param($Harbour) }';
const SPARE = 'function Get-Uptime { [CmdletBinding()] param($ComputerName) }';

const rulesIn = (files) =>
  analyse(files)
    .findings.filter(({ severity }) => severity !== 'hint')
    .map(({ rule }) => rule);

describe('a function that a module defines in two branches', () => {
  const module = `if ($env:NEW) { ${NEW} } else { ${OLD} }`;
  const after = (line) => rulesIn({ 'Kit.psm1': module, 'main.ps1': `Import-Module $PSScriptRoot/Kit.psm1\n${line}` });

  test.each([
    'Get-Tide -Port 1',
    'Get-Tide -Harbour 1',
    'Kit\\Get-Tide -Port 1',
    'Get-Tide | Sort-Object',
    'function Use-It { Get-Tide @args }; Use-It -Port 1',
    'function Use-It { [CmdletBinding()] param($Port) Get-Tide @PSBoundParameters }',
  ])('may be either: %s', (line) => expect(after(line)).toEqual([]));

  test.each(['Get-Tide -Nope', 'Kit\\Get-Tide -Nope'])('is refused by both: %s', (line) =>
    expect(after(line)).toEqual(['unknown-parameter']),
  );
});

test.each([
  [SPARE, ['unknown-parameter']],
  [`if ($env:OLD) { ${SPARE} }`, []],
  ['if (!$env:OLD) { return }\n. $PSScriptRoot/spare.ps1', []],
  ['try { if (!$env:OLD) { return }; . $PSScriptRoot/spare.ps1 } catch { throw }', []],
  ['$parts = @(); if ($env:OLD) { $parts += "$PSScriptRoot/spare.ps1" }; $parts | ForEach-Object { . $_ }', []],
  ['foreach ($part in dir $PSScriptRoot/spare.ps1) { if (!$env:OLD) { continue }; . $part }', []],
  [`${SPARE}\nExport-ModuleMember -Alias *\nif ($env:OLD) { Export-ModuleMember Get-Uptime }`, []],
])("a module's stand-in hides a built-in command only if every run exports it: %s", (module, rules) =>
  expect(
    rulesIn({
      'Kit.psm1': module,
      'spare.ps1': SPARE,
      'main.ps1': 'Import-Module $PSScriptRoot/Kit.psm1\nGet-Uptime -Since',
    }),
  ).toEqual(rules),
);

test.each([
  ['Use-Old', ['unknown-parameter']],
  ['if ($env:OLD) { Use-Old }', []],
  ['foreach ($one in $args) { Use-Old }', []],
  ['if ($env:OLD) { & { Use-Old } }', []],
  ['function Start-Up { if (!$env:OLD) { return }; Import-Module $PSScriptRoot/Old.psm1 }; Start-Up', []],
])('a function that imports a module may not be called: %s', (line, rules) => {
  const main = `Import-Module $PSScriptRoot/New.psm1
function Use-Old { Import-Module $PSScriptRoot/Old.psm1 }
${line}
Get-Tide -Port 1`;
  const found = rulesIn({ 'New.psm1': NEW, 'Old.psm1': OLD, 'main.ps1': main });
  expect(found.filter((rule) => rule !== 'load-collision')).toEqual(rules);
});

test.each([
  ['cd $PSScriptRoot/old; ./run.ps1 -Port 1', ['unknown-parameter']],
  ['if ($env:OLD) { cd $PSScriptRoot/old; ./run.ps1 -Port 1 }', ['unknown-parameter']],
  ['if ($env:OLD) { cd $PSScriptRoot/old }; ./only.ps1 -Port 1', ['unknown-parameter']],
  ['if ($env:OLD) { cd $PSScriptRoot/old }; ./run.ps1 -Port 1', []],
])('a change of directory in a branch may not have happened: %s', (line, rules) => {
  const [takes, refuses] = ['Port', 'Harbour'].map((name) => `[CmdletBinding()] param($${name})`);
  const files = { 'new/run.ps1': takes, 'old/run.ps1': refuses, 'old/only.ps1': refuses };
  expect(rulesIn({ ...files, 'main.ps1': `cd $PSScriptRoot/new\n${line}` })).toEqual(rules);
});

test.each([
  ['foreach ($file in $files) { . $file }', ['load-collision', 'unknown-parameter']],
  [
    'foreach ($file in $files) { $path = $file.FullName; if (Test-Path $path) { . $path } }',
    ['load-collision', 'unknown-parameter'],
  ],
  ['foreach ($file in $files) { $path = $file.FullName; if (Test-Old $file) { continue }; . $path }', []],
  ['foreach ($file in $files) { switch -Wildcard ($file.Name) { *old* { } default { . $file } } }', []],
  [
    'function Use-Part($File) { if (Test-Old $File) { return }; . $File }; foreach ($one in $files) { . Use-Part $one }',
    [],
  ],
  ['$files | Sort-Object LastWriteTime | ForEach-Object { . $_ }', []],
  ['[array]::Reverse($files); foreach ($file in $files) { . $file }', []],
])('the last file of a loop wins only if it is surely loaded, and last: %s', (loop, rules) => {
  const main = `$files = @(Get-ChildItem $PSScriptRoot/lib)\n${loop}\nGet-Tide -Port 1`;
  expect(rulesIn({ 'lib/new.ps1': NEW, 'lib/old.ps1': OLD, 'main.ps1': main })).toEqual(rules);
});

test('a function that loads its namesake on the first call, and then calls it, does not mean itself', () => {
  const facade = `function Get-Tide {
  [CmdletBinding()] param($Port)
  if (!$script:isLoaded) { Import-Module $PSScriptRoot/Old.psm1; $script:isLoaded = $true }
  Get-Tide @PSBoundParameters
}`;
  expect(rulesIn({ 'Old.psm1': OLD, 'Kit.psm1': facade })).toEqual(['forwarded-parameter-unknown']);
});

test.each([
  ['', ['invalid-conversion']],
  ["Add-Type 'public enum Size { Large }'", []],
])("another library's enum is not taken for a type that some file compiles: %s", (types, rules) => {
  const main = '. $PSScriptRoot/lib/types.ps1\nfunction Use-Size([Size]$Size) { }\nUse-Size Large';
  expect(rulesIn({ 'old/types.ps1': 'enum Size { Tiny }', 'lib/types.ps1': types, 'main.ps1': main })).toEqual(rules);
});
