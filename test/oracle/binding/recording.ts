// PowerShell's answers to a fixed sample of cases, so that the tests need no PowerShell.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { powerShellAnswers, type Answer } from './answers.ts';
import { cmdletCases, functionCases, type Case } from './cases.ts';

export const RECORDING = fileURLToPath(new URL('recorded.jsonl', import.meta.url));

const SEED = 1;

export function readRecording(): { cases: Case[]; answers: Answer[] } {
  const lines = readFileSync(RECORDING, 'utf8').trim().split('\n');
  const records = lines.map((line) => JSON.parse(line) as Case & { answer: Answer });
  return { cases: records, answers: records.map(({ answer }) => answer) };
}

export function recordingText(): string {
  const cases = [...functionCases(SEED, 700), ...cmdletCases(SEED, 300)];
  const answers = powerShellAnswers(cases);
  return cases.map((each, place) => `${JSON.stringify({ ...each, answer: answers[place] })}\n`).join('');
}
