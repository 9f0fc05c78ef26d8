import { describe, expect, test } from 'vitest';
import { powerShellAnswers } from './binding/answers.ts';
import { cmdletCases, functionCases } from './binding/cases.ts';
import { disagreements, GRAVE } from './binding/compare.ts';
import { readRecording } from './binding/recording.ts';
import { lacksPowerShell } from './powershell.ts';

describe.skipIf(lacksPowerShell())('a live PowerShell', () => {
  test('still gives the recorded answers', () => {
    const { cases, answers } = readRecording();
    expect(powerShellAnswers(cases)).toEqual(answers);
  });

  test('agrees on calls that are not recorded', () => {
    const cases = [...functionCases(2, 800), ...cmdletCases(2, 200)];
    const found = disagreements(cases, powerShellAnswers(cases));
    expect(found.filter(({ kind }) => GRAVE.includes(kind))).toEqual([]);
    expect(found.length).toBeLessThanOrEqual(cases.length * 0.005);
  });
});
