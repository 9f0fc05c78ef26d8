// Writing a launcher's text as PowerShell.
import type { Span } from '../text/span.ts';
import { after, before, lettersFor, plainText, type Letter } from './letters.ts';

const UNKNOWN_ARGUMENTS = '@outer:arguments';

/** Any number of arguments, of which nothing is known. */
export function unknownArguments(at: Span): Letter[] {
  return lettersFor(UNKNOWN_ARGUMENTS, at);
}

export function isUnknownArguments(word: readonly Letter[]): boolean {
  return plainText(word).startsWith(UNKNOWN_ARGUMENTS);
}

/** One argument, which need not be a string. */
export function unknownValue(at: Span): Letter[] {
  return lettersFor('${outer:value}', at);
}

/** A double-quoted string that expands nothing but its holes. */
export function quoted(letters: readonly Letter[], at: Span): Letter[] {
  const escaped = letters.flatMap((letter) =>
    /["`$\u201c-\u201e]/.test(letter.char) ? [...lettersFor('`', before(letter)), letter] : [letter],
  );
  return inDoubleQuotes(escaped, at);
}

export function inDoubleQuotes(letters: readonly Letter[], at: Span): Letter[] {
  return [...lettersFor('"', before(at)), ...letters, ...lettersFor('"', after(at))];
}
