// Windows PowerShell reads a file without a byte-order mark in the system's code page. There a typographic sign of UTF-8
// is other characters, and some bytes of any character are typographic quotes, which open and close strings.
import type { Script } from '../../summary/script.ts';
import { parse } from '../../syntax/parse.ts';
import type { Quoting } from '../../syntax/tree.ts';
import { countWhile, spanAround } from '../../text/search.ts';
import type { Span } from '../../text/span.ts';
import { BEYOND_ASCII, misreadAsWindows1252 } from '../../text/windows-1252.ts';

const MOST_CHARACTERS = 2000;

const ANY_QUOTE = /[‘-„]/;
const SIGN = /[\s‘-„–-―]/;
/** What ends a string of each kind. A here-string ends only at the start of a line. */
const ENDS: Partial<Record<Quoting, RegExp>> = { bare: ANY_QUOTE, single: /[‘-‛]/, double: /[“-„]/ };

/** The first character that would then mean something else to the parser. */
export function fragileCharacter(script: Script): Span | undefined {
  if (script.problems.length > 0) return undefined;
  let count = 0;
  for (const { 0: char, index: start } of script.text.matchAll(BEYOND_ASCII)) {
    if (++count > MOST_CHARACTERS) return undefined;
    if (spanAround(start, script.comments)) continue;
    const quoting = quotingAt(start, script);
    if ((quoting === 'bare' && SIGN.test(char)) || ENDS[quoting]?.test(misreadAsWindows1252(char)))
      return { start, end: start + char.length };
  }
  return undefined;
}

/** Two quotes that arise may pair off, and spoil no more than a message. */
export function failsWhenMisread(text: string): boolean {
  return parse(misreadAsWindows1252(text)).problems.length > 0;
}

export function describeMisreading(char: string): string {
  const misread = misreadAsWindows1252(char).replace(/\p{Cc}/gu, '');
  if (/\s/.test(char)) return `this special space becomes ${misread.trim()}`;
  return `${char} becomes ${misread}${ANY_QUOTE.test(misread) ? ', which holds a quote' : ''}`;
}

/** A string's own quotes are outside it. */
function quotingAt(offset: number, { outline }: Script): Quoting {
  for (const strings of [outline.all('String'), outline.all('ExpandableString')]) {
    const string = strings[countWhile<Span>(strings, ({ start }) => start < offset) - 1];
    if (string && offset < string.end - 1) return string.quoting;
  }
  return 'bare';
}
