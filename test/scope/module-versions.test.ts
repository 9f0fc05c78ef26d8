// Which version of a module an import gets.
import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const copy = (folder, version) => ({
  [`${folder}/Kit.psd1`]: `@{ ModuleVersion = '${version}'; RootModule = 'Kit.psm1'; FunctionsToExport = 'Get-Kit' }`,
  [`${folder}/Kit.psm1`]: 'function Get-Kit { [CmdletBinding()] param($Own) }',
});

describe('of versions side by side', () => {
  const copies = ['1.2.0', '1.9.0', '1.10.0', '2.0.0'].map((version) => copy(`Modules/Kit/${version}`, version));

  it.each([
    ['Import-Module $PSScriptRoot/Modules/Kit', '2.0.0'],
    ['Import-Module Kit', '2.0.0'],
    ['Import-Module Kit -MinimumVersion $least', '2.0.0'],
    ['Import-Module $PSScriptRoot/Modules/Kit -RequiredVersion 1.9.0', '1.9.0'],
    ["$version = '1.2.0'; Import-Module Kit -RequiredVersion $version", '1.2.0'],
    ["Import-Module Kit -MaximumVersion '1.*'", '1.10.0'],
    ['Import-Module Kit -Version 1.1 -MaximumVersion 1.5', '1.2.0'],
    ["Import-Module -FullyQualifiedName @{ ModuleName = 'Kit'; RequiredVersion = '1.9.0' }", '1.9.0'],
    ["#requires -Modules @{ ModuleName = 'Kit'; MaximumVersion = '1.9.5' }", '1.9.0'],
    ["using module @{ ModuleName = 'Kit'; RequiredVersion = '1.2.0' }", '1.2.0'],
    ['Import-Module Kit -RequiredVersion $version', undefined],
    ['Import-Module $PSScriptRoot/Modules/Kit -RequiredVersion $version', undefined],
    ['Import-Module Kit -MinimumVersion 3.0', undefined],
  ])('%s gets %s', (line, version) => {
    const { files, findings } = analyse(Object.assign({ 'main.ps1': `${line}\nGet-Kit` }, ...copies));
    const { target } = files.get('main.ps1').calls.at(-1);
    expect(target.command?.file.split('/')[2]).toBe(version);
    expect(findings).toEqual([]);
  });

  it.each(['Kit', '$PSScriptRoot/Modules/Kit'])('an import of %s that gets none says why', (module) => {
    const { loads } = analyse(Object.assign({ 'main.ps1': `Import-Module ${module} -RequiredVersion 3.0` }, ...copies));
    expect(loads.find(({ from }) => from === 'main.ps1').reason).toBe(
      'No copy of Kit in this folder is known to have that version.',
    );
  });

  it('only the one that is meant is wanted from a folder that was left out', () => {
    const otherPaths = copies.flatMap(Object.keys);
    const { wanted } = analyse('Import-Module $PSScriptRoot/Modules/Kit -MaximumVersion 1.99', { otherPaths });
    expect(wanted).toEqual(['Modules/Kit/1.10.0/Kit.psd1']);
  });

  it('a version comes before a module beside it', () => {
    const files = Object.assign(copy('Modules/Kit', '3.0'), ...copies, { 'main.ps1': 'Import-Module ./Modules/Kit' });
    expect(analyse(files).loads.find(({ from }) => from === 'main.ps1').to).toBe('Modules/Kit/2.0.0/Kit.psd1');
  });

  it('a manifest gets the one that it requires', () => {
    const manifest = "@{ ModuleVersion = '1.0'; RequiredModules = @{ ModuleName = 'Kit'; RequiredVersion = '1.9.0' } }";
    const { loads } = analyse(Object.assign({ 'Own.psd1': manifest }, ...copies));
    expect(loads.find(({ from }) => from === 'Own.psd1').to).toBe('Modules/Kit/1.9.0/Kit.psd1');
  });
});

it.each([
  ['3.3.9', '', ['unknown-parameter']],
  ['3.3.9', '-MinimumVersion 3.0', ['unknown-parameter']],
  ['3.3.9', '-MinimumVersion 5.0', []],
  ['#{Version}', '-MinimumVersion 5.0', ['unknown-parameter']],
])('a copy of version %s, for Import-Module Kit %s, gives %j', (version, options, rules) => {
  const { findings } = analyse({
    ...copy('tools', version),
    'main.ps1': `Import-Module Kit ${options}\nGet-Kit -New 1`,
  });
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});

it('a version that one script asks for says nothing of the others that run with it', () => {
  const { findings } = analyse({
    ...copy('tools', '3.3.9'),
    'new.ps1': 'Import-Module Kit -MinimumVersion 5.0\nGet-Kit -New 1',
    'old.ps1': '# Kit\nGet-Kit -New 1',
    'main.ps1': '& $PSScriptRoot/new.ps1\n& $PSScriptRoot/old.ps1',
  });
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual(['old.ps1 unknown-parameter']);
});
