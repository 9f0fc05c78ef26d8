import { wordOf, type Letter, type Word } from './letters.ts';

/**
 * Cuts a Windows command line into arguments. Backslashes are special only before a double quote, where each pair is
 * one backslash and an odd one makes the quote literal. Inside quotes `""` is a literal quote, after which older
 * programs, such as powershell.exe, are outside the quotes.
 */
export function splitCommandLine(line: readonly Letter[], isOlderProgram: boolean): Word[] {
  const words: Word[] = [];
  for (let at = 0; at < line.length; at++) {
    const first = line[at];
    if (!first || isBlank(first)) continue;
    const word = wordOf([], first, false);
    at = readWord(line, at, word, isOlderProgram);
    words.push(word);
  }
  return words;
}

export function isBlank(letter: Letter | undefined): boolean {
  return letter?.char === ' ' || letter?.char === '\t';
}

function readWord(line: readonly Letter[], start: number, word: Word, isOlderProgram: boolean): number {
  const { letters } = word;
  let isInQuotes = false;
  let hasLiteralQuote = false;
  let backslashes = 0;
  let at = start;
  for (let letter = line[at]; letter && (isInQuotes || !isBlank(letter)); letter = line[++at]) {
    word.end = Math.max(word.end, letter.end);
    if (letter.char !== '"') {
      letters.push(letter);
      backslashes = letter.char === '\\' ? backslashes + 1 : 0;
      continue;
    }
    const backslash = letters.at(-1);
    letters.length -= Math.ceil(backslashes / 2);
    if (backslash && backslashes % 2 === 1) {
      const endsArgument = at + 1 === line.length || isBlank(line[at + 1]);
      if (isInQuotes && endsArgument && !hasLiteralQuote && !isBlank(letters.at(-1))) {
        word.lostQuote = { start: Math.min(backslash.start, letter.start), end: letter.end };
      }
      hasLiteralQuote = true;
      letters.push(letter);
    } else if (isInQuotes && line[at + 1]?.char === '"') {
      letters.push(letter);
      isInQuotes = !isOlderProgram;
      at++;
    } else {
      isInQuotes = !isInQuotes;
      word.isQuoted = true;
    }
    backslashes = 0;
  }
  return at;
}
