import { expect, test } from 'vitest';
import { parse } from '../../core/syntax/parse.ts';
import { linkTexts } from '../oracle/link.ts';
import { differencesIn, ownExamples } from './differences.ts';
import { respell, RESPELLINGS, subjectOf } from './respellings.ts';

const SAMPLE = `function Get-Size {
    param([Parameter(Mandatory)][string]$Path)
    $options = @{ Depth = 1 }; $options.Depth = 2
    $null = Get-Item a.txt -Force -ErrorAction Stop
    Get-ChildItem -LiteralPath $Path -Recurse | Out-Null
    if (-not $Path -or $null -eq $Path) { Write-Verbose 'None' }
    1 | ForEach-Object { $_ }
}
$size = Get-Size -Path 'a'
Get-Size b`;

test.each(Object.keys(RESPELLINGS))('%s gives another script that parses, of as many lines', (name) => {
  const project = linkTexts({ 'main.ps1': SAMPLE });
  const text = respell(subjectOf(parse(SAMPLE), project.files.get('main.ps1'), project), name);
  expect(text).not.toBe(SAMPLE);
  expect(parse(text).problems).toEqual([]);
  expect(text.split('\n')).toHaveLength(SAMPLE.split('\n').length);
});

test('a difference is noticed', () => {
  // The value that follows a switch is no longer its own, once the switch has one.
  const folder = { 'main.ps1': 'function Save-It([switch]$All, $Name) { }\nSave-It -All $false' };
  expect(differencesIn(folder, ['switch-values'])).toMatchObject([{ change: 'lost', rule: 'switch-given-value' }]);
});

test('no respelling brings an error', { timeout: 120_000 }, () => {
  const differences = ownExamples(1, 2).flatMap((folder) => differencesIn(folder, Object.keys(RESPELLINGS)));
  expect(differences.filter(({ change, severity }) => change === 'gained' && severity === 'error')).toEqual([]);
});
