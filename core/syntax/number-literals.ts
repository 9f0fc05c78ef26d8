// Where a number starts and ends in code. `numbers.ts` gives its value.
import { AMPERSAND, DOT, GREATER, PLUS, endsNumber, endsWord, isDash, isDigit, isLetter } from './characters.ts';
import { firstVersionWith, looksLikeNumber, parseNumber, type ParsedNumber } from './numbers.ts';
import type { Scanner } from './scanner.ts';
import type { NumberLiteral } from './tree.ts';

type Place = 'argument' | 'operand';

/** Reads a number, unless what starts like one goes on as a word, as `7z` does, and `1+1` as an argument. */
export function readNumber(s: Scanner, place: Place): NumberLiteral | null {
  const start = s.position;
  const end = numberEnd(s, start);
  const next = s.codeAt(end);
  if (!(place === 'argument' ? endsWord(next) : endsNumber(next))) return null;
  const isMergedStream = next === GREATER && s.codeAt(end + 1) === AMPERSAND && end === start + 1;
  if (isMergedStream) return null;

  const text = s.text.slice(start, end);
  const isSmallInteger = text.length < 10 && /^\d+$/.test(text);
  const number = isSmallInteger ? { value: Number(text), type: 'int' as const } : unusualNumber(s, text, place);
  if (!number) return null;
  s.position = end;
  return { kind: 'Number', start, end, parent: null, value: number.value, type: number.type };
}

export function startsNumber(s: Scanner, at: number): boolean {
  const c = s.codeAt(at);
  return isDigit(c) || (c === DOT && isDigit(s.codeAt(at + 1)));
}

/** As far as the text has the outline of a number. `parseNumber` has the last word. */
export function numberEnd(s: Scanner, start: number): number {
  let at = startsNumber(s, start) ? start : start + 1;
  while (isDigit(s.codeAt(at))) at++;
  if (s.codeAt(at) === DOT && s.codeAt(at + 1) !== DOT) at++;
  while (isDigit(s.codeAt(at))) at++;
  if ((s.codeAt(at) | 32) === 'e'.charCodeAt(0) && (s.codeAt(at + 1) === PLUS || isDash(s.codeAt(at + 1)))) at += 2;
  while (isDigit(s.codeAt(at)) || isLetter(s.codeAt(at))) at++;
  return at;
}

/** As an argument, what is no number to some version is a word to it, and so no mistake. */
function unusualNumber(s: Scanner, text: string, place: Place): ParsedNumber | undefined {
  if (place === 'argument') return parseNumber(text);
  const start = s.position;
  const end = start + text.length;
  // PowerShell 7 takes a `0x` without digits for zero.
  const lacksDigits = /^\D?0x$/i.test(text);
  const number = parseNumber(lacksDigits ? `${text}0` : text);
  if (number) {
    const since = lacksDigits ? 7 : firstVersionWith(text);
    if (since) s.noteSince(since, `The number ${text}`, start, end);
    return number;
  }
  if (!looksLikeNumber(text)) return undefined;
  s.report('This number is too large for its type. Change its suffix, or put it in quotes.', start, end);
  return { value: Number(text), type: 'int' };
}
