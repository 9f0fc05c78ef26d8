// Findings in a file that did not change, which rest on a file that did.
import { expect, it } from 'vitest';
import { Linker } from '../../core/project/linker.ts';
import { catalog } from '../check.ts';
import { sourceOf } from '../summarise.ts';

const STRICT = 'function Send-Note { [CmdletBinding()] param($Text) }';
const manifest = (functions) => `@{ RootModule = 'Kit.psm1'; ModuleVersion = '1.0'; FunctionsToExport = ${functions} }`;

it.each([
  {
    rule: 'early-expansion',
    unchanged: {
      'lib.ps1': '. $PSScriptRoot/settings.ps1',
      'main.ps1': `. $PSScriptRoot/lib.ps1
function Format-It($Template, $Guest) { $ExecutionContext.InvokeCommand.ExpandString($Template) }
Format-It "Hello $Guest" Kim`,
    },
    edit: ['settings.ps1', '$other = 1', '$guest = 1'],
  },
  {
    rule: 'read-only-parameter',
    unchanged: { 'Kit/part.ps1': 'param($Host)\nGet-Date' },
    edit: ['Kit/Kit.psm1', 'function Get-It {}', 'function Get-It {}\n. $unknown'],
  },
  {
    rule: 'name-passed-as-value',
    unchanged: { 'main.ps1': "Invoke-Command -ComputerName a -FilePath job.ps1 -ArgumentList '-Speed 3'" },
    edit: ['job.ps1', 'param($Speed)', 'param($Pace)'],
  },
  {
    rule: 'unknown-parameter',
    unchanged: { 'Kit/Kit.psm1': STRICT, 'Kit/a.Tests.ps1': 'Describe a { It b { Send-Note -To x } }' },
    edit: ['Kit/Kit.psd1', manifest("'Send-Note'"), manifest('@()')],
  },
  {
    rule: 'invalid-conversion',
    unchanged: { 'main.ps1': ". $PSScriptRoot/lib.ps1\n$year = 'x'\nUpdate-It\nGet-Date -Year $year" },
    edit: ['lib.ps1', 'function Update-It { $script:other = 1 }', 'function Update-It { $script:year = 1 }'],
  },
  {
    rule: 'unknown-parameter',
    unchanged: { 'main.ps1': '. $PSScriptRoot/lib.ps1\n$p = @{ Tide = 1 }\nUpdate-It\nGet-Date @p' },
    edit: ['lib.ps1', 'function Update-It { }', 'function Update-It { Repair-It $p }'],
  },
  {
    rule: 'missing-mandatory',
    unchanged: { 'main.ps1': '. $PSScriptRoot/lib.ps1\nJoin-Path a' },
    edit: ['lib.ps1', "$PSDefaultParameterValues['*:Force'] = 1", "$PSDefaultParameterValues['*:ChildPath'] = 1"],
  },
])('$rule is as after a fresh link', ({ rule, unchanged, edit: [path, ...texts] }) => {
  const kept = Object.entries(unchanged).map(([path, text]) => sourceOf(path, text));
  const findingsOf = (linker, text) =>
    linker.link([...kept, sourceOf(path, text)]).findings.filter((finding) => finding.rule === rule);
  const fresh = texts.map((text) => findingsOf(new Linker({ catalog }), text));
  expect(fresh[0]).not.toEqual(fresh[1]);
  const linker = new Linker({ catalog });
  expect([...texts, ...texts].map((text) => findingsOf(linker, text))).toEqual([...fresh, ...fresh]);
});
