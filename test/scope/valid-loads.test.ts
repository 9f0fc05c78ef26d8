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
