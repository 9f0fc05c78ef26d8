// Writing a launcher's text as PowerShell.
import type { Span } from '../text/span.ts';
import { after, before, lettersFor, type Letter } from './letters.ts';

/** Any number of arguments, of which nothing is known. */
export function unknownArguments(at: Span): Letter[] {
  return lettersFor('@outer:arguments', at);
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
  return [...lettersFor('"', before(at)), ...escaped, ...lettersFor('"', after(at))];
}
