// The project's own snippets, and what PowerShell said of them. Run this file to record its answers again.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { askParser, type SyntaxAnswer } from './answers.ts';
import { askSignatures, type SignatureAnswer } from './signatures.ts';

interface Answers {
  syntax: SyntaxAnswer[];
  signatures: SignatureAnswer[];
}

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

export const TOUR = read('../../syntax/samples/tour.ps1');

/** One to a line, with ¶ for a line end. */
export const SNIPPETS = [
  ...read('snippets.txt')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replaceAll('¶', '\n')),
  TOUR,
];

export const DECLARATIONS = [TOUR, read('../../syntax/samples/declarations.ps1')];

export function recordedAnswers(): Answers {
  return { syntax: lines('syntax.jsonl'), signatures: lines('signatures.jsonl') };
}

export function liveAnswers(): Answers {
  return { syntax: askParser(SNIPPETS), signatures: askSignatures(DECLARATIONS) };
}

function lines<Answer>(path: string): Answer[] {
  return read(path)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Answer);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, answers] of Object.entries(liveAnswers())) {
    writeFileSync(
      new URL(`${name}.jsonl`, import.meta.url),
      answers.map((each: unknown) => `${JSON.stringify(each)}\n`).join(''),
    );
  }
}
