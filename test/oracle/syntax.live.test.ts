import { describe, expect, test } from 'vitest';
import { randomMethods } from '../fuzz/methods.ts';
import { mutants } from '../fuzz/mutate.ts';
import { compareVerdicts } from '../fuzz/verdicts.ts';
import { lacksPowerShell } from './powershell.ts';
import { TOUR, liveAnswers, recordedAnswers } from './syntax/recorded.ts';

describe.skipIf(lacksPowerShell())("a live PowerShell's parser", () => {
  test('still gives the recorded answers', () => {
    expect(liveAnswers()).toEqual(recordedAnswers());
  });

  test.each([
    ['mutated script', [...mutants([TOUR], 1, 1000, 1)]],
    ['random method', randomMethods(1, 1000)],
  ])('refuses every %s that we refuse', (_, texts) => {
    const { compared, invented, missed } = compareVerdicts(texts);
    expect(compared).toBeGreaterThan(700);
    expect(invented).toEqual([]);
    expect(missed.length).toBeLessThan(compared / 25);
  });
});
