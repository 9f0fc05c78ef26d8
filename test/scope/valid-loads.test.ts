// Scripts that PowerShell runs without an error, though a hasty reading of their loads would find one.
import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const WANTED = 'function Get-Tide { [CmdletBinding()] param($Port) }';
const RIVAL = 'function Get-Tide { [CmdletBinding()] param($Harbour) }';

/** The rules that complain when a script calls Get-Tide after the given lines, and the files that those load. */
function outcome(text, files) {
  const { findings, loads } = analyse({ ...files, 'main.ps1': `${text}\nGet-Tide -Port 1` });
  return {
    faults: findings.filter(({ severity }) => severity !== 'hint').map(({ rule }) => rule),
    loaded: loads.flatMap(({ from, to }) => (from === 'main.ps1' && to ? [to] : [])),
  };
}

describe('a path that is followed', () => {
  it.each([
    ["$parts = $PSScriptRoot, 'lib', 'sub', 'a.ps1'; . ($parts -join '/')"],
    [". $(switch ($env:KIND) { a { './lib/sub/a.ps1'; break } default { './lib/sub/a.ps1' } })"],
    [". (-join ($PSScriptRoot, '/lib/', '/sub/'.Trim('/'), '/a.ps1'))"],
    [". ([string]::Join('/', $PSScriptRoot, 'lib/sub', ' a.ps1 '.Trim()))"],
    ["$me = $PSCommandPath; . ($me.Substring(0, $me.LastIndexOf('\\')) + '/lib/sub/a.ps1')"],
    [". ($PSCommandPath -replace '(?<top>.*)main', '${top}lib/sub/a')"],
    ["$root = if ($PSScriptRoot) { Write-Verbose 'Here'; $PSScriptRoot } else { throw }; . ($root + '/lib/sub/a.ps1')"],
    ["$find = @{ Path = $PSScriptRoot; Filter = 'a.ps1'; Recurse = $true }; Get-ChildItem @find | % { . $_ }"],
    ["$import = @{ Name = './lib/sub/a.ps1'; Force = $true }; Import-Module @import"],
    [". (Join-Path $PSScriptRoot lib -AdditionalChildPath @('sub', 'a.ps1'))"],
    ["$parts = $PSScriptRoot, 'lib', 'sub', 'a.ps1'; . ([IO.Path]::Combine([string[]]$parts))"],
    ['$lib = "$PSScriptRoot/lib/sub_".TrimEnd(\'/\', \'_\'); . "$lib/a.ps1"'],
    ["Get-ChildItem $PSScriptRoot/lib/sub | Where-Object Name -CNotMatch '^A' | ForEach-Object { . $_ }"],
    ['$suffix = if ($env:DEV) { ".dev" }; . "$PSScriptRoot/lib/sub/a$suffix.ps1"'],
    ['$suffix = $null; if ($env:DEV) { $suffix = \'.dev\' }; . "$PSScriptRoot/lib/sub/a$suffix.ps1"'],
    ["$name = $null; $name += 'a'; $name += '.ps1'; . \"$PSScriptRoot/lib/sub/$name\""],
    ['Get-ChildItem $PSScriptRoot/lib -Recurse -Name -Filter *.ps1 | ForEach-Object { . "$PSScriptRoot/lib/$_" }'],
    ["$lib = 'none'; function Set-Lib { $script:lib = 'lib/sub' }; Set-Lib; . \"$PSScriptRoot/$lib/a.ps1\""],
  ])('%s', (text) => {
    expect(outcome(text, { 'lib/sub/a.ps1': WANTED })).toEqual({ faults: [], loaded: ['lib/sub/a.ps1'] });
  });

  it('takes the value that dot-sourced settings put over a default', () => {
    const text = '$lib = \'none\'; . $PSScriptRoot/settings.ps1; . "$PSScriptRoot/$lib/a.ps1"';
    expect(outcome(text, { 'settings.ps1': "$lib = 'lib'", 'lib/a.ps1': WANTED })).toEqual({
      faults: [],
      loaded: ['settings.ps1', 'lib/a.ps1'],
    });
    expect(outcome(text, { 'settings.ps1': '$other = 1', 'lib/a.ps1': WANTED }).faults).toContain('missing-file');
  });
});

describe('a path that is not worked out is not missing', () => {
  it.each([
    [". ('{0}/step{1:00}.ps1' -f $PSScriptRoot, 1)", 'step01.ps1'],
    ['$n = 1; . "$PSScriptRoot/step$($n.ToString(\'00\')).ps1"', 'step01.ps1'],
    ['$n = 1; $next = $n + 1; . "$PSScriptRoot/step$next.ps1"', 'step2.ps1'],
    ['. (Join-Path $PSScriptRoot 1.0 a.ps1)', '1.0/a.ps1'],
    [". (\"$PSScriptRoot/a.Tests.ps1\" -replace '\\.Tests\\.ps1\\z', '.ps1')", 'a.ps1'],
  ])('%s', (text, path) => {
    expect(outcome(text, { [path]: WANTED }).faults).toEqual([]);
  });
});

describe('a file that may not be loaded replaces nothing', () => {
  const files = { 'lib/a.ps1': WANTED, 'lib/old/b.ps1': RIVAL };

  it.each([
    'Get-ChildItem $PSScriptRoot/lib -Depth 0 -Filter *.ps1 | ForEach-Object { . $_.FullName }',
    'param([switch]$All) Get-ChildItem $PSScriptRoot/lib -Recurse:$All -Filter *.ps1 | ForEach-Object { . $_ }',
    'function Get-Lib { if (!$env:OLD) { return "$PSScriptRoot/lib/a.ps1" }; "$PSScriptRoot/lib/old/b.ps1" }; . (Get-Lib)',
    '. $PSScriptRoot/lib/a.ps1; Get-Date || . $PSScriptRoot/lib/old/b.ps1',
  ])('%s', (text) => {
    expect(outcome(text, files).faults).toEqual([]);
  });
});

describe("a manifest's root module", () => {
  it.each(["if ($PSEdition -eq 'Desktop') { 'Old.psm1' } else { 'New.psm1' }", "(Join-Path $PSScriptRoot 'New.psm1')"])(
    '%s',
    (root) => {
      const manifest = `@{ ModuleVersion = '1.0'; RootModule = ${root}; FunctionsToExport = 'Get-Tide' }`;
      const files = { 'Kit.psd1': manifest, 'New.psm1': WANTED, ...(root.includes('Old') && { 'Old.psm1': RIVAL }) };
      expect(outcome('Import-Module $PSScriptRoot/Kit.psd1', files).faults).toEqual([]);
    },
  );
});

describe('+ adds to a list', () => {
  const files = { 'lib/a.ps1': '', 'lib/b.ps1': '', 'more/c.ps1': WANTED };

  it.each([
    '$all = (Get-ChildItem $PSScriptRoot/lib).FullName + (Get-ChildItem $PSScriptRoot/more).FullName',
    '$all = "a", "b" | ForEach-Object { "$PSScriptRoot/lib/$_.ps1" }; $all += "$PSScriptRoot/more/c.ps1"',
    '[array]$all = "$PSScriptRoot/lib/a.ps1"; $all += "$PSScriptRoot/lib/b.ps1"; $all += "$PSScriptRoot/more/c.ps1"',
    '$all = ("a", "b").ForEach({ "$PSScriptRoot/lib/$_.ps1" }) + (Convert-Path $PSScriptRoot/more/*)',
    '$names = "lib/a", "lib/b" | % { "$_.ps1" }; $all = $names + "more/c.ps1" | % { "$PSScriptRoot/$_" }',
    '[string[]]$all = "$PSScriptRoot/lib/a.ps1"; $all += "$PSScriptRoot/lib/b.ps1", "$PSScriptRoot/more/c.ps1"',
  ])('%s', (text) => {
    expect(outcome(`${text}\nforeach ($file in $all) { . $file }`, files)).toEqual({
      faults: [],
      loaded: Object.keys(files),
    });
  });

  it.each(["$public.BaseName + 'Get-Tide'", '$public.BaseName + $more.BaseName'])('of exports: %s', (names) => {
    const module = `$public = Get-ChildItem $PSScriptRoot/lib; $more = Get-ChildItem $PSScriptRoot/more
      foreach ($file in $public + $more) { . $file }
      Export-ModuleMember -Function (${names})`;
    const parts = {
      'lib/Get-A.ps1': 'function Get-A {}',
      'lib/Get-B.ps1': 'function Get-B {}',
      'more/Get-Tide.ps1': WANTED,
    };
    expect(outcome('Import-Module $PSScriptRoot/Kit.psm1', { ...parts, 'Kit.psm1': module }).faults).toEqual([]);
  });

  it('but not to the one folder that a listing finds', () => {
    const text = ". ((Get-ChildItem $PSScriptRoot -Filter m* -Directory).FullName + '/c.ps1')";
    expect(outcome(text, files)).toEqual({ faults: [], loaded: ['more/c.ps1'] });
  });
});

describe('a list of exports that is worked out', () => {
  const outcomeOf = (code) =>
    outcome('Import-Module $PSScriptRoot/Kit.psm1', {
      'Kit.psm1': `$files = Get-ChildItem $PSScriptRoot/lib; $files | % { . $_ }; function Get-More { }\n${code}`,
      'lib/Get-Tide.ps1': WANTED,
      'lib/Get-Wind.ps1': 'function Get-Wind { }',
    }).faults;

  it.each([
    "$names = $files | % { [IO.Path]::GetFileNameWithoutExtension($_.Name) }; Export-ModuleMember ($names + 'Get-More')",
    "$names = foreach ($file in $files) { $file.BaseName }; $names += 'Get-More'; Export-ModuleMember $names",
    "$names = [Collections.ArrayList]@('Get-More'); $names.AddRange($files.BaseName); Export-ModuleMember $names",
    "$names = @('Get-More'); function Add-Name($Name) { $script:names += $Name }; Add-Name Get-Tide; Export-ModuleMember $names",
  ])('%s', (code) => expect(outcomeOf(code)).toEqual([]));

  it("joins texts where the left side is a loop's variable", () => {
    expect(outcomeOf("Export-ModuleMember ('Get-Ti', 'Get-Mo' | % { $_ + 'de' })")).not.toContain(
      'command-out-of-scope',
    );
    expect(outcomeOf("Export-ModuleMember ('Get-Tide', 'Get-More' | % { $_ + 'Old' })")).toContain(
      'command-out-of-scope',
    );
  });
});

it('an import of some functions brings aliases only if it asks for them', () => {
  const files = { 'Kit.psm1': "function Get-Water { [Alias('Get-Tide')] [CmdletBinding()] param($Port) }" };
  expect(outcome(`${RIVAL}; Import-Module ./Kit.psm1 -Function Get-* -Alias *`, files).faults).toEqual([]);
  expect(outcome(`${RIVAL}; Import-Module ./Kit.psm1 -Function Get-*`, files).faults).toEqual(['unknown-parameter']);
});
