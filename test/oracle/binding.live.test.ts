import { describe, expect, test } from 'vitest';
import { bindscopeAnswer, powerShellAnswers } from './binding/answers.ts';
import { cmdletCases, functionCases } from './binding/cases.ts';
import { disagreements, GRAVE } from './binding/compare.ts';
import { readRecording } from './binding/recording.ts';
import { lacksPowerShell } from './powershell.ts';

describe.skipIf(lacksPowerShell())('a live PowerShell', () => {
  test('still gives the recorded answers', () => {
    const { cases, answers } = readRecording();
    expect(powerShellAnswers(cases)).toEqual(answers);
  });

  test('takes no text for a process, a job or the like', () => {
    const types = [
      'Diagnostics.Process',
      'Management.Automation.ErrorRecord',
      'Management.Automation.Job',
      'Management.Automation.Runspaces.PSSession',
      'Microsoft.PowerShell.Commands.WebRequestSession',
    ];
    const cases = types.flatMap((type) =>
      ["f 'a'", "'a' | f"].map((call) => ({
        command: 'f',
        definition: `$null = Get-Command Invoke-WebRequest; function f { param([Parameter(ValueFromPipeline)][${type}]$Thing) process { } }`,
        call,
      })),
    );
    const ours = cases.map((each) => ({ error: bindscopeAnswer(each, each.call).failure?.errorId }));
    expect(ours).toEqual(powerShellAnswers(cases));
  });

  test('agrees on calls that are not recorded', () => {
    const cases = [...functionCases(2, 800), ...cmdletCases(2, 200)];
    const found = disagreements(cases, powerShellAnswers(cases));
    expect(found.filter(({ kind }) => GRAVE.includes(kind))).toEqual([]);
    expect(found.length).toBeLessThanOrEqual(cases.length * 0.005);
  });
});
