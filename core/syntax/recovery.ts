// Finding a footing again after a mistake, so that the rest of the file is still read.
import {
  AT, BACKTICK, CLOSE_BRACE, CLOSE_PAREN, END, OPEN_BRACE, OPEN_PAREN, isDoubleQuote, isNewline, isQuote, isSingleQuote,
  isSpace,
} from './characters.ts'; // prettier-ignore
import { opaqueNode } from './nodes.ts';
import { BROKEN, type Scanner } from './scanner.ts';
import type { Opaque, Statement } from './tree.ts';

const CONTINUING_WORDS = new Set(['else', 'elseif', 'catch', 'finally', 'until']);

/** How far back a line's start is sought. One huge line of mistakes would otherwise take quadratic time. */
const MOST_INDENT = 200;

/** Finding a mistake can take a search to the end of the text, so past this many the rest is given up. */
const MOST_FAILURES = 200;

/** Reads one statement. A broken one is passed over, and comes back opaque. */
export function readRecovering(s: Scanner): Statement {
  return readOrRecover(s, s.grammar.statement, skipStatement);
}

/** If what it reads is broken, `recover` gets the place where that began. The scanner stands where reading stopped. */
export function readOrRecover<Result>(
  s: Scanner,
  read: (s: Scanner) => Result,
  recover: (s: Scanner, start: number) => Result,
): Result {
  const { position, end, depth, dialect } = s;
  try {
    return read(s);
  } catch (thrown) {
    if (thrown !== BROKEN) throw thrown;
    s.end = end;
    s.depth = depth;
    s.dialect = dialect;
    return recover(s, position);
  }
}

/** Moves past the statement at `start`, going by its braces and indentation, and at least past where reading stopped. */
export function skipStatement(s: Scanner, start: number): Opaque {
  if (s.failures > MOST_FAILURES) return opaqueNode(start, (s.position = s.end));
  const stoppedAt = s.position;
  const indent = indentAt(s, start);
  let braces = 0;
  let parentheses = 0;
  let end = start + 1;
  s.position = start;
  for (let c = s.skipSpace(); c !== END; c = s.skipSpace()) {
    if (isNewline(c)) {
      s.skipLines();
      if (s.position >= stoppedAt && braces <= 0 && !continuesStatement(s, indent, parentheses)) break;
      continue;
    }
    if (c === CLOSE_BRACE && braces <= 0 && s.position > start && s.position >= stoppedAt) break;
    if (c === OPEN_BRACE) braces++;
    else if (c === CLOSE_BRACE) braces--;
    else if (c === OPEN_PAREN) parentheses++;
    else if (c === CLOSE_PAREN) parentheses--;
    s.position = end = pieceEnd(s, c);
  }
  return opaqueNode(start, end);
}

export function indentAt(s: Scanner, offset: number): number {
  let lineStart = offset;
  while (lineStart > 0 && offset - lineStart < MOST_INDENT && !isNewline(s.codeAt(lineStart - 1))) lineStart--;
  let at = lineStart;
  while (at < offset && isSpace(s.codeAt(at))) at++;
  return at - lineStart;
}

function continuesStatement(s: Scanner, indent: number, openParentheses: number): boolean {
  const c = s.peek();
  if (c === OPEN_BRACE || (c === CLOSE_PAREN && openParentheses > 0) || isContinuingWord(s)) return true;
  return c !== CLOSE_BRACE && indentAt(s, s.position) > indent;
}

export function isContinuingWord(s: Scanner): boolean {
  return CONTINUING_WORDS.has(s.peekWord());
}

/** Steps over a string or one character. A quote with no partner on its line is taken for the mistake. */
export function pieceEnd(s: Scanner, c: number): number {
  const start = s.position;
  if (c === BACKTICK) return Math.min(start + 2, s.end);
  const isHere = c === AT && isQuote(s.peek(1));
  if (!isHere && !isQuote(c)) return start + 1;
  const closes = isSingleQuote(isHere ? s.peek(1) : c) ? isSingleQuote : isDoubleQuote;
  for (let at = start + (isHere ? 2 : 1); at < s.end; at++) {
    const next = s.codeAt(at);
    if (closes(next) && (!isHere || s.codeAt(at + 1) === AT)) return at + (isHere ? 2 : 1);
    if (isHere) continue;
    if (isNewline(next)) return start + 1;
    if (next === BACKTICK && closes === isDoubleQuote) at++;
  }
  return s.end;
}
