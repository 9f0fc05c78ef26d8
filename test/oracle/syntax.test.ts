import { expect, test } from 'vitest';
import { isBroken, ourAnswer } from './syntax/answers.ts';
import { DECLARATIONS, SNIPPETS, recordedAnswers } from './syntax/recorded.ts';
import { pairSignatures } from './syntax/signatures.ts';

const { syntax, signatures } = recordedAnswers();

test.each(SNIPPETS.map((text, index) => [text, syntax[index]]))('%j parses as in PowerShell', (text, theirs) => {
  const ours = ourAnswer(text);
  expect(ours.errors.length > 0, ours.errors[0] ?? theirs.errors[0]).toBe(isBroken(theirs));
  if (theirs.errors.length === 0) expect(ours.commands.toSorted()).toEqual(theirs.commands.toSorted());
});

test("signatures equal Get-Command's", () => {
  const pairs = DECLARATIONS.flatMap((text, index) => pairSignatures('main.ps1', text, signatures[index]));
  expect(pairs).toHaveLength(12);
  expect(pairs.map(({ ours }) => ours)).toEqual(pairs.map(({ theirs }) => theirs));
});
