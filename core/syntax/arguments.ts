// Command mode, where most text is a bare word and only some characters start a value.
import {
  AT, BACKTICK, CLOSE_BRACKET, COLON, COMMA, DOLLAR, DOT, EQUALS, GREATER, LESS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN,
  STAR, continuesName, endsCommand, endsWord, isDash, isQuote, startsName,
} from './characters.ts'; // prettier-ignore
import { readAccesses } from './members.ts';
import { arrayNode, stringNode } from './nodes.ts';
import { readNumber, startsNumber } from './number-literals.ts';
import { readPrimary } from './primaries.ts';
import type { Scanner } from './scanner.ts';
import { readBareWord } from './strings.ts';
import type { Expression } from './tree.ts';
import { bracedVariableEnd, startsVariable, variableEnd } from './variables.ts';

const FIRST_STREAM = '1'.charCodeAt(0);
const LAST_STREAM = '6'.charCodeAt(0);

/** Reads one argument, or several that commas join into an array. Null when none is here. */
export function readArgumentList(s: Scanner): Expression | null {
  const first = readArgument(s);
  if (!first || isStopParsing(first) || s.skipSpace() !== COMMA) return first;
  const items = [first];
  let last = first;
  while (s.take(COMMA)) {
    const after = s.position;
    s.skipLines();
    last =
      readArgument(s) ?? s.mend('No argument follows this comma. Remove it, or put it in quotes.', after - 1, after);
    checkNotDashes(s, last);
    s.countPiece();
    items.push(last);
    s.skipSpace();
  }
  return arrayNode(first.start, last.end, items);
}

export function readArgument(s: Scanner): Expression | null {
  const c = s.skipSpace();
  if (startsName(c)) return readBareWord(s);
  if (endsCommand(c) || c === COMMA || startsRedirection(s, c)) return null;
  const start = s.position;
  const standsAlone = c === CLOSE_BRACKET || (c === DOT && (s.peek(1) === DOLLAR || isQuote(s.peek(1))));
  if (standsAlone) return stringNode(start, ++s.position, s.text.charAt(start), 'bare');
  if (c === BACKTICK && start + 1 === s.end) s.fail('Nothing follows this backtick. Remove it.', start, start + 1);
  if ((c === DOLLAR || c === AT) && variableStartsWord(s, c)) return readBareWord(s);
  const value = startsNumber(s, start) ? readNumber(s, 'argument') : readPrimary(s, c);
  return value ? readAccesses(s, value, 'argument') : readBareWord(s);
}

export function startsRedirection(s: Scanner, c: number): boolean {
  if (c === GREATER || c === LESS) return true;
  return (c === STAR || (c >= FIRST_STREAM && c <= LAST_STREAM)) && s.peek(1) === GREATER;
}

export function isStopParsing(argument: Expression): boolean {
  return argument.kind === 'String' && argument.quoting === 'bare' && argument.value === '--%';
}

/** For the places that need a value, where a bare `--` would still be read as the end of the parameters. */
export function checkNotDashes(s: Scanner, value: Expression): void {
  const { start, end } = value;
  if (end - start !== 2 || !isDash(s.codeAt(start)) || !isDash(s.codeAt(start + 1))) return;
  s.reportAt(value, "'--' marks the end of a command's parameters. For the text itself, use quotes.");
}

/** `$a.b` and `$a[0]` are values, but `$a/b` and `$a-b` are words that expand `$a`. */
function variableStartsWord(s: Scanner, sign: number): boolean {
  const first = s.peek(1);
  if (first === OPEN_PAREN) return false;
  const isBraced = first === OPEN_BRACE && sign === DOLLAR;
  if (!isBraced && !startsVariable(first)) return false;
  const end = isBraced ? bracedVariableEnd(s, s.position) : variableEnd(s, s.position);
  const next = s.codeAt(end);
  if (endsWord(next)) return false;
  if (!isBraced && !continuesName(first) && first !== COLON) return true;
  return next !== DOT && next !== OPEN_BRACKET && (isBraced || (next !== COLON && next !== EQUALS));
}
