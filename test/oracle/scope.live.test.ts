import { expect, test } from 'vitest';
import { lacksPowerShell } from './powershell.ts';
import { runFolders } from './scope/compare.ts';
import { generateFolders } from './scope/generate.ts';
import recorded from './scope/recorded.json';

test.skipIf(lacksPowerShell())('PowerShell still runs the recorded definitions', () => {
  const answers = runFolders(generateFolders(recorded.seed, recorded.answers.length));
  expect(answers.map(({ seen }) => seen)).toEqual(recorded.answers.map(({ seen }) => seen));
});
