import { describe, expect, it } from 'vitest';
import { advanced, outcome, verdictOf } from './outcome.ts';

const ALL = [5.1, 7.0, 7.1, 7.3, 7.4, 7.6];
const failing = (script, options = {}) =>
  verdictOf(script, { targets: ALL, ...options }).failures.map(({ version }) => version);

describe('versions', () => {
  it.each([
    ['$Size', '$s = @{ Size = 1 }; f @s -Size 2', [5.1, 7.0]],
    ['$Size', 'f -ProgressAction Ignore', [5.1, 7.0, 7.1, 7.3]],
    ['$Size', 'f -p name', [7.4, 7.6]],
    ['$ProgressAction', 'f', [7.4, 7.6]],
    ['[P(ValueFromRemainingArguments)][ValidateCount(2, 2)][object[]]$Rest', 'f 1, 2', [5.1]],
    ['$Size', 'f -Colour red', ALL],
    ['$Size', 'f -Size 1', []],
  ])('%s: %s', (parameters, call, versions) => expect(failing(advanced(parameters, call))).toEqual(versions));

  it('leaves out those that a check keeps away', () =>
    expect(
      failing(advanced('$Size', 'if ($PSVersionTable.PSVersion.Major -ge 6) { f -ProgressAction Ignore }')),
    ).toEqual([7.0, 7.1, 7.3]));
});

describe('with no declared targets', () => {
  const verdict = (call) => verdictOf(call, { command: call.split(' ')[0], targets: null });

  it("gives 7's answer, and an error only if 5.1 agrees", () => {
    expect(verdict('Join-Path a b c')).toMatchObject({ binding: { outcome: 'binds' }, failsEverywhere: false });
    expect(verdict('Get-Content a -Encoding Byte')).toMatchObject({
      binding: { outcome: 'fails' },
      failsEverywhere: false,
    });
    expect(verdict('Get-Date -Colour red')).toMatchObject({ failsEverywhere: true, onDocumentation: false });
  });

  it("gives 5.1's answer for a command that 7 lacks, which rests on documentation", () => {
    expect(verdict('Get-WmiObject Win32_BIOS').binding.outcome).toBe('binds');
    expect(verdict('Get-WmiObject Win32_BIOS -Colour red')).toMatchObject({
      failsEverywhere: true,
      onDocumentation: true,
    });
  });

  it('sees no risk in a branch that suits one version', () => {
    const script =
      '$s = @{}; if (Test-New) { $s.AsByteStream = $true } else { $s.Encoding = "Byte" }; Get-Content a @s';
    expect(verdictOf(script, { command: 'Get-Content', targets: null }).binding.risks).toEqual([]);
  });
});

it("can't tell when no target has the command", () =>
  expect(outcome('Get-WmiObject -Colour red', { command: 'Get-WmiObject' })).toBe('unknown'));
