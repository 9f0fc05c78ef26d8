import { distance } from 'fastest-levenshtein';

const LONGEST_ITEM = 300;

/** The form of a cmdlet's name. */
export const VERB_AND_NOUN = /^[a-z]+-\w+$/i;

/** Names in PowerShell ignore case. */
export function sameName(a: string, b: string): boolean {
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

/** Whether a text holds a word, in any case, with no letter directly before or after it. */
export function hasWord(text: string, word: string): boolean {
  return new RegExp(`(?<![a-z])${word.replace(/\W/g, '.')}(?![a-z])`, 'i').test(text);
}

/** An order that is the same on every machine, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** "a", "a or b", "a, b or c"; past `most` items, "a, b or 3 more". A very long item is cut short. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and', most = 6): string {
  const listed = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  const shown = listed.map((item) => (item.length > LONGEST_ITEM ? abridge(item, LONGEST_ITEM) : item));
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** "1 file", "1,735 files". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

/** One line of at most `most` characters, for quoting source in a message. */
export function abridge(text: string, most = 40): string {
  const line = text.slice(0, most * 8).replace(/\s+/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}

/** The candidate that is fewest edits away, ignoring case, if it is close enough to be what was meant. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostEdits = Math.max(2, Math.floor(name.length / 3)),
): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = mostEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits > limit || isOtherWord(wanted, candidate.toLowerCase(), edits)) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** Two edits make another word of a short one, unless they only swap its letters or change its length. */
function isOtherWord(one: string, other: string, edits: number): boolean {
  const letters = (word: string) => [...word].sort().join('');
  if (edits < 2 || 2 * edits < Math.max(one.length, other.length)) return false;
  return letters(one) !== letters(other) && !one.startsWith(other) && !other.startsWith(one);
}
