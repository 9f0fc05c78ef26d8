// A module's exports are played one after the other, though their callers may choose any of them, in any order.
import { expect, it } from 'vitest';
import { analyse } from '../check.ts';

const strict = (name, parameter) => `function ${name} { [CmdletBinding()] param($${parameter}) }`;
const OTHERS = {
  'Sql.psm1': strict('Invoke-Query', 'Sql'),
  'Ora.psm1': strict('Invoke-Query', 'Ora'),
  'a/run.ps1': '[CmdletBinding()] param($A)',
  'b/run.ps1': '[CmdletBinding()] param($B)',
};

function findingsAfter(change, call, top = strict('Get-Own', 'Old')) {
  const module = `${top}\nfunction Set-Mode { ${change} }\nfunction Use-Mode { ${call} }`;
  const { findings } = analyse({ ...OTHERS, 'Kit.psm1': module });
  return findings.filter(({ severity }) => severity !== 'hint').map(({ rule }) => rule);
}

it.each([
  ['a function', strict('script:Get-Own', 'New'), 'Get-Own -Old 1'],
  ['a built-in command', strict('global:Write-Host', 'Text'), 'Write-Host a -NoNewline'],
  ['an alias', 'Set-Alias Get-Own Get-Date -Scope Script', 'Get-Own -Old 1'],
  [
    'an import',
    'Import-Module $PSScriptRoot/Sql.psm1 } function Set-Other { Import-Module $PSScriptRoot/Ora.psm1',
    'Invoke-Query -Sql 1',
  ],
  ['a path', '$script:Folder = "$PSScriptRoot/b"', '& $Folder/run.ps1 -A 1', '$Folder = "$PSScriptRoot/a"'],
])('what one export replaces may still be there for the next: %s', (_, change, call, top?) =>
  expect(findingsAfter(change, call, top)).toEqual([]),
);

it('a call fails if it does so both before the change and after it', () => {
  expect(findingsAfter(strict('script:Get-Own', 'New'), 'Get-Own -Neither 1')).toEqual(['unknown-parameter']);
  expect(findingsAfter('Import-Module $PSScriptRoot/Sql.psm1', 'Invoke-Query -Ora 1')).toEqual(['unknown-parameter']);
});

it('a change is certain for the rest of its own export', () =>
  expect(findingsAfter(`${strict('script:Get-Own', 'New')}; Get-Own -Old 1`, '')).toEqual(['unknown-parameter']));
