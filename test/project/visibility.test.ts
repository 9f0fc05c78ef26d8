import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const MAIN = `$site = 'Leeds'
function Get-Date { 'today' }
. "$PSScriptRoot/lib.ps1"
& "$PSScriptRoot/job.ps1"
function Show-Site($Label) {
    $site = 'York'
    Write-Host 'inside'
}
Show-Site
Write-Host 'top'
Start-Job { Write-Host 'away' }
function Get-Late {}`;

const project = analyse({
  'main.ps1': MAIN,
  'lib.ps1': '$retries = 3\nfunction Get-Date {}\nSet-Alias today Get-Date',
  'job.ps1': '$jobOnly = 1\nfunction Get-Step {}\nGet-Step',
  'unused.ps1': 'function Get-Spare {}',
});

const at = (word) => ({
  file: 'main.ps1',
  start: MAIN.indexOf(`Write-Host '${word}'`),
  end: MAIN.indexOf(`Write-Host '${word}'`),
});

describe('what is visible', () => {
  it('lists each name with where it came from', () => {
    const names = project
      .visibleAt(at('top'))
      .map(({ kind, name, declared, through }) => `${kind} ${name} ${declared.file} ${through.length}`);
    expect(names).toEqual([
      'function Get-Date lib.ps1 1',
      'function Show-Site main.ps1 0',
      'alias today lib.ps1 1',
      'variable retries lib.ps1 1',
      'variable site main.ps1 0',
    ]);
  });

  it("adds a function's own variables, and what they hide", () => {
    const variables = project.visibleAt(at('inside')).filter(({ kind }) => kind === 'variable');
    expect(variables.map(({ name, hides }) => `${name} ${hides.length}`)).toEqual(['Label 0', 'retries 0', 'site 1']);
  });

  it('shows a job nothing of its caller', () => {
    expect(project.visibleAt(at('away'))).toEqual([]);
  });
});

describe('why a name is visible, or is not', () => {
  it.each([
    [
      'Get-Date',
      'top',
      true,
      'defined at lib.ps1:2, and arrives through line 3. It hides the one at line 2 and the built-in command.',
    ],
    ['Get-Item', 'top', true, 'built in'],
    ['Get-Step', 'top', false, 'run in a scope of its own at line 4'],
    ['Get-Late', 'top', false, 'before line 12 defines it'],
    ['Get-Spare', 'top', false, 'nothing on the way here loads that file'],
    ['Show-Sight', 'top', false, 'Did you mean Show-Site?'],
    ['Show-Site', 'away', false, 'runs in another runspace'],
    ['$retries', 'inside', true, 'set at lib.ps1:1'],
    ['$Label', 'top', false, 'inside Show-Site'],
    ['$site', 'away', false, 'Write $using:site'],
    ['$jobOnly', 'top', false, 'set at job.ps1:1'],
  ])('%s at %s', (name, word, visible, words) => {
    expect(project.explainVisibility(name, at(word))).toMatchObject({
      visible,
      message: expect.stringContaining(words),
    });
  });
});

describe('variables that arrive without an assignment', () => {
  function variablesAfter(load, files) {
    const main = `${load}\nWrite-Host end`;
    const start = main.indexOf('Write-Host');
    return analyse({ 'main.ps1': main, ...files })
      .visibleAt({ file: 'main.ps1', start, end: start })
      .flatMap(({ kind, name, declared }) => (kind === 'variable' ? `${name} ${declared.file}` : []));
  }
  const module = {
    'Tides.psm1': '$Shared = 1; $Own = 2; $global:Everywhere = 3\nExport-ModuleMember -Variable Shared',
  };

  it('are set by name in a file that is dot-sourced', () => {
    const files = { 'config.ps1': 'Set-Variable Port 80 -Option Constant\nNew-Variable -Name Site -Value Hull' };
    expect(variablesAfter('. $PSScriptRoot/config.ps1', files)).toEqual(['Port config.ps1', 'Site config.ps1']);
    expect(variablesAfter('& $PSScriptRoot/config.ps1', files)).toEqual([]);
  });

  it('are exported by a module, or made global in it', () => {
    expect(variablesAfter('Import-Module $PSScriptRoot/Tides.psm1', module)).toEqual([
      'Everywhere Tides.psm1',
      'Shared Tides.psm1',
    ]);
  });

  it('are held back by a manifest, or by an import of functions alone', () => {
    const manifest = { 'Tides.psd1': "@{ RootModule = 'Tides.psm1'; VariablesToExport = @() }" };
    const globalOnly = ['Everywhere Tides.psm1'];
    expect(variablesAfter('Import-Module $PSScriptRoot/Tides.psd1', { ...module, ...manifest })).toEqual(globalOnly);
    expect(variablesAfter('Import-Module $PSScriptRoot/Tides.psm1 -Function *', module)).toEqual(globalOnly);
  });

  it('lead a load to its file', () => {
    const { loads } = analyse({
      'main.ps1': '. $PSScriptRoot/config.ps1\n. "$Library/a/tools.ps1"',
      'config.ps1': 'New-Variable Library "$PSScriptRoot/new" -Scope Script',
      'old/a/tools.ps1': '',
      'new/a/tools.ps1': '',
    });
    expect(loads.map(({ to }) => to)).toEqual(['config.ps1', 'new/a/tools.ps1']);
  });
});
