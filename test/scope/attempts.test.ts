// A definition in code that an error may cut short, or in a loop that may have no round.
import { describe, expect, it } from 'vitest';
import { analyse } from '../check.ts';

const taking = (parameter, name = 'Write-Note') => `function ${name} { [CmdletBinding()] param($${parameter}) }`;
const errorsIn = (code) =>
  analyse({
    'log.ps1': taking('New'),
    'log.psm1': taking('New'),
    'main.ps1': `${taking('Old')}\n${taking('New', 'Write-Other')}\n${code}`,
  })
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ rule }) => rule);

describe.each([
  taking('New'),
  '. $PSScriptRoot/log.ps1',
  'Import-Module $PSScriptRoot/log.psm1',
  'Set-Alias Write-Note Write-Other',
  `function Import-Log { ${taking('New')} }; . Import-Log`,
  'Get-ChildItem $PSScriptRoot/l*.ps1 | ForEach-Object { . $_.FullName }',
])('after %s', (define) => {
  describe.each([
    'try { Test-Site; DEFINE } catch { CALL }',
    'try { Test-Site; DEFINE } catch [IO.IOException] { } catch { CALL }',
    'try { Test-Site; DEFINE } finally { CALL }',
    'try { try { Test-Site; DEFINE } finally { } } catch { CALL }',
    'try { Test-Site; DEFINE } catch { try { . $PSScriptRoot/log.ps1 } catch { CALL } }',
    'function Show-Failure { CALL }\ntry { Test-Site; DEFINE } catch { Show-Failure }',
    'function Start-Work { try { Test-Site; DEFINE } catch { CALL } }\nStart-Work',
    '$ok = $false\ntry { Test-Site; DEFINE; $ok = $true } catch { }\nif (-not $ok) { CALL }',
    'try { Test-Site; DEFINE } catch { $script:failed = $true }\nif ($failed) { CALL }',
    '$ok = try { Test-Site; DEFINE; $true } catch { $false }\nif (-not $ok) { CALL }',
    'trap { CALL; exit }\nTest-Site\nDEFINE',
  ])('%j', (shape) => {
    const calling = (parameter) =>
      errorsIn(shape.replace('DEFINE', () => define).replace('CALL', `Write-Note -${parameter} 1`));

    it('the call may mean either definition', () => expect([calling('Old'), calling('New')]).toEqual([[], []]));

    it('and fails if both refuse it', () => expect(calling('Neither')).toEqual(['unknown-parameter']));
  });

  it.each([
    'try { DEFINE; CALL } catch { }',
    'try { DEFINE } catch { exit }\nCALL',
    'try { DEFINE } catch { Write-Warning $_ }\nCALL',
    'try { DEFINE; $ok = $true } catch { exit }\nCALL',
    'DEFINE\ntry { . $PSScriptRoot/log.ps1 } catch { CALL }',
    'try { DEFINE } catch { exit }\ntry { Set-Alias say Write-Host } catch { CALL }',
  ])('%j means the new one', (shape) =>
    expect(errorsIn(shape.replace('DEFINE', () => define).replace('CALL', 'Write-Note -Old 1'))).toEqual([
      'unknown-parameter',
    ]),
  );
});

it('a handler may get the built-in command that the code was to hide', () =>
  expect(errorsIn(`try { Test-Site; ${taking('Line', 'Get-Date')} } catch { Get-Date -Format d }`)).toEqual([]));

it('a handler may get the function that the code was to remove', () => {
  const code = 'try { Test-Site; Remove-Item function:Write-Note } catch { Write-Note -Neither 1 }';
  expect(errorsIn(code)).toEqual(['unknown-parameter']);
});

it('a handler is judged against the only definition', () =>
  expect(errorsIn(`try { ${taking('New', 'Get-Only')} } catch { Get-Only -Old 1 }`)).toEqual(['unknown-parameter']));

it.each([
  ['foreach ($item in $args) { DEFINE }\nCALL', []],
  ['while (Test-Site) { DEFINE }\nCALL', []],
  ['for ($i = 0; $i -lt $args.Count; $i++) { DEFINE }\nCALL', []],
  ['foreach ($item in @()) { DEFINE }\nCALL', []],
  ['foreach ($item in @(Get-Site; $args)) { DEFINE }\nCALL', []],
  ['foreach ($item in 1, 2 -gt 3) { DEFINE }\nCALL', []],
  ['while ($env:true) { DEFINE }\nCALL', []],
  ['while (0) { DEFINE }\nCALL', []],
  ['foreach ($item in 1) { DEFINE }\nCALL', ['unknown-parameter']],
  ["foreach ($item in @('a', 'b')) { DEFINE }\nCALL", ['unknown-parameter']],
  ['foreach ($item in (1..$args.Count)) { DEFINE }\nCALL', ['unknown-parameter']],
  ['while ($true) { DEFINE; break }\nCALL', ['unknown-parameter']],
  ['for (;;) { DEFINE; break }\nCALL', ['unknown-parameter']],
  ['do { DEFINE } while (Test-Site)\nCALL', ['unknown-parameter']],
  ['foreach ($item in $args) { DEFINE; CALL }', ['unknown-parameter']],
])('only a loop that may have no round leaves the old definition: %j', (shape, errors) =>
  expect(errorsIn(shape.replace('DEFINE', () => taking('New')).replace('CALL', 'Write-Note -Old 1'))).toEqual(errors),
);
