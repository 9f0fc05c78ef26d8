import { expect, test } from 'vitest';
import { compare } from './scope/compare.ts';
import { generateFolders } from './scope/generate.ts';
import recorded from './scope/recorded.json';

test('names the definitions that PowerShell was recorded to run', () => {
  const folders = generateFolders(recorded.seed, recorded.answers.length);
  const calls = folders.flatMap((folder, index) => compare(folder, recorded.answers[index]));
  expect(calls.filter(({ result }) => result === 'same').length).toBeGreaterThan(500);
  expect(calls.filter(({ result }) => result === 'different')).toEqual([]);
});
