import { askParser, dependsOnMachine, isBroken, ourAnswer } from '../oracle/syntax/answers.ts';

export interface Disagreement {
  text: string;
  error: string;
}

/** `invented` are errors that only we report, and `missed` those that only PowerShell does. */
export function compareVerdicts(texts: readonly string[]) {
  const result = { compared: 0, invented: [] as Disagreement[], missed: [] as Disagreement[] };
  for (const [index, theirs] of askParser(texts).entries()) {
    if (dependsOnMachine(theirs)) continue;
    const text = texts[index] ?? '';
    const [error] = ourAnswer(text).errors;
    result.compared++;
    if (error && !isBroken(theirs)) result.invented.push({ text, error });
    if (!error && isBroken(theirs)) result.missed.push({ text, error: theirs.errors[0] ?? '' });
  }
  return result;
}
