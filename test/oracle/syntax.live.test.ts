import { describe, expect, test } from 'vitest';
import { compareVerdicts } from '../fuzz/verdicts.ts';
import { mutants } from '../fuzz/mutate.ts';
import { lacksPowerShell } from './powershell.ts';
import { TOUR, liveAnswers, recordedAnswers } from './syntax/recorded.ts';

describe.skipIf(lacksPowerShell())("a live PowerShell's parser", () => {
  test('still gives the recorded answers', () => {
    expect(liveAnswers()).toEqual(recordedAnswers());
  });

  test('refuses every mutated script that we refuse', () => {
    const { compared, invented, missed } = compareVerdicts([...mutants([TOUR], 1, 1000, 1)]);
    expect(compared).toBeGreaterThan(700);
    expect(invented).toEqual([]);
    expect(missed.length).toBeLessThan(compared / 25);
  });
});
