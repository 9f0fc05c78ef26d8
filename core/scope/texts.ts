// PowerShell's text operators, on paths. Paths here have `/`, and on Windows they would have `\`, so a pattern may be
// written for either.
import { matchesWildcard } from '../text/wildcards.ts';
import { sameName, VERB_AND_NOUN } from '../text/words.ts';
import { HOLE, LONGEST_TEXT, ROOT } from '../values/formula.ts';

const WHOLE = [new RegExp(`^${ROOT}`), /\.psm?1$/i, VERB_AND_NOUN];

export function joined(head: string, tail: string, separator: string): string {
  if (separator && (tail.startsWith(ROOT) || /^\w:/.test(tail))) return tail;
  return head.length + tail.length > LONGEST_TEXT ? HOLE : head + separator + tail;
}

/** Both sides of a `+` are whole paths, or whole names of scripts or commands. Nobody makes one text of those. */
export function areWhole(heads: readonly string[], tails: readonly string[]): boolean {
  return WHOLE.some((shape) => {
    const fits = (text: string) => shape.test(text);
    return [heads, tails].every((texts) => texts.some(fits) && texts.every((text) => text === HOLE || fits(text)));
  });
}

/** Undefined for a pattern that is not followed. */
export function passesTest(subject: string, pattern: string, by: 'like' | 'match' | 'eq'): boolean | undefined {
  const forms = [subject.replaceAll('\\', '/'), subject.replaceAll('/', '\\')];
  if (by === 'eq') return forms.some((form) => sameName(form, pattern));
  if (by === 'like') return forms.some((form) => matchesWildcard(form, pattern));
  const regex = regexOf(pattern, subject, 'i');
  return regex && forms.some((form) => regex.test(form));
}

export function replaced(text: string, pattern: string | undefined, by: string | undefined, isRegex: boolean): string {
  const wanted = pattern && isRegex ? regexOf(pattern, text, 'gi') : pattern;
  if (!wanted || by === undefined) return HOLE;
  for (const form of [text, text.replaceAll('/', '\\')]) {
    const result = typeof wanted === 'string' ? form.split(wanted).join(by) : form.replace(wanted, groupsIn(by));
    if (result !== form) return result.length > LONGEST_TEXT ? HOLE : result;
  }
  return text;
}

/** It may fit the start of a full path, which is not known: it speaks of a drive, or of the opened folder's own name. */
export function mayFitRoot(pattern: string, folderName: string): boolean {
  const isOwnName = (name: string) => name !== '' && sameName(name, folderName);
  return /:\\|^\^.*[.\]w]:/.test(pattern) || pattern.split(/[\\/]/).some(isOwnName);
}

/** .NET's `${name}`, `${1}` and `$0`, as they are written here. */
function groupsIn(replacement: string): string {
  return replacement.replace(/\$\$|\$0(?!\d)|\$\{(\w+)\}/g, (written, group = '0') => {
    if (written === '$$') return written;
    return group === '0' ? '$&' : /^\d+$/.test(group) ? `$${group.padStart(2, '0')}` : `$<${group}>`;
  });
}

export function trimmed(text: string, characters: string): string {
  const unwanted = /[\\/]/.test(characters) ? `${characters}\\/` : characters;
  let end = text.length;
  while (end > 0 && unwanted.includes(text[end - 1] as string)) end--;
  return text.slice(0, end);
}

/** Only where it can't backtrack far: a short text, no repeated group, and at most two repeats. */
function regexOf(pattern: string, text: string, flags: string): RegExp | undefined {
  const bare = pattern.replace(/\\./g, 'x');
  const count = (signs: RegExp) => bare.match(signs)?.length ?? 0;
  if (text.length > LONGEST_TEXT || /\)[*+{]/.test(bare) || count(/[*+{]/g) > 2 || count(/[?|]/g) > 8) return undefined;
  // .NET has escapes that would be read here as plain letters.
  if (pattern.match(/\\./g)?.some((escape) => /[AGPZpz]/.test(escape))) return undefined;
  try {
    return new RegExp(pattern.replace(/^\(\?i\)/, ''), flags);
  } catch {
    return undefined;
  }
}
