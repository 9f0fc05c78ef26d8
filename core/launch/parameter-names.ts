// The words of a launch that name a script's parameters.
import { after, lettersFor, plainText, type Letter, type Word } from './letters.ts';
import { isUnknownArguments, unknownValue } from './quoting.ts';

/** `-Name`, `--Name` or `-Name:value`. */
export const PARAMETER_NAME = /^([-\u2013-\u2015]{1,2})([\p{L}_?][\p{L}\p{N}_?=-]*)(:|$)/u;

/** Whether the word names a parameter and leaves its value to the next. */
export function isLoneName(word: Pick<Word, 'letters'> | undefined): boolean {
  const text = plainText(word?.letters ?? []);
  return PARAMETER_NAME.exec(text)?.[0] === text;
}

/**
 * A name before a list of unknown arguments may be a switch or may take the first of them. Attaching an unknown value
 * to it fits both.
 */
export function closeNamesBeforeLists(words: readonly Letter[][]): Letter[][] {
  return words.map((letters, index) => {
    const last = letters.at(-1);
    if (!last || !isLoneName({ letters }) || !isUnknownArguments(words[index + 1] ?? [])) return letters;
    return [...letters, ...lettersFor(last.char === ':' ? '' : ':', after(last)), ...unknownValue(after(last))];
  });
}
