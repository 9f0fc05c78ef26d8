// Values that stand on their own: variables, literals and everything in brackets.
import { readArrayExpression, readSubExpression } from './blocks.ts';
import {
  AT, CLOSE_PAREN, DOLLAR, OPEN_BRACE, OPEN_PAREN, SEMICOLON, isDoubleQuote, isQuote, isSingleQuote,
} from './characters.ts'; // prettier-ignore
import { readHashtable } from './hashtables.ts';
import { opaqueNode } from './nodes.ts';
import type { Scanner } from './scanner.ts';
import { readScriptBlock } from './script-blocks.ts';
import { readDoubleQuoted, readHereString, readSingleQuoted } from './strings.ts';
import type { Expression, Paren } from './tree.ts';
import { readVariable, startsVariable } from './variables.ts';

/** Reads the value that starts here with the character `c`, if one does. Numbers are left to `readNumber`. */
export function readPrimary(s: Scanner, c: number): Expression | null {
  if (c === DOLLAR) {
    const next = s.peek(1);
    if (next === OPEN_PAREN) return readSubExpression(s);
    return next === OPEN_BRACE || startsVariable(next) ? readVariable(s) : null;
  }
  if (isSingleQuote(c)) return readSingleQuoted(s);
  if (isDoubleQuote(c)) return readDoubleQuoted(s);
  if (c === OPEN_PAREN) return readParen(s);
  if (c === OPEN_BRACE) return readScriptBlock(s);
  return c === AT ? readAfterAt(s) : null;
}

function readAfterAt(s: Scanner): Expression {
  const start = s.position;
  const next = s.peek(1);
  if (next === OPEN_PAREN) return readArrayExpression(s);
  if (isQuote(next)) return readHereString(s);
  if (startsVariable(next)) return readVariable(s);
  if (next !== OPEN_BRACE) {
    s.fail(
      "'@' must be followed at once by '(', '{', a quote or a variable's name. For the sign itself, use quotes.",
      start,
      start + 1,
    );
  }
  s.position++;
  return readHashtable(s, start);
}

function readParen(s: Scanner): Paren {
  const start = s.position++;
  s.skipLines();
  const inner = s.grammar.pipeline(s) ?? mendEmptyParen(s, start);
  if (s.skipSpace() === SEMICOLON)
    s.fail("Parentheses hold one statement. For several, write '$( … )'.", s.position, s.position + 1);
  s.position = inner.end;
  const end = s.expect(CLOSE_PAREN, "to close '('") + 1;
  return { kind: 'Paren', start, end, parent: null, inner };
}

function mendEmptyParen(s: Scanner, start: number): Expression {
  if (s.peek() !== CLOSE_PAREN) s.failMissing('a value', "after '('", start + 1);
  const message = "These parentheses are empty. Call a command without them, or write '@()' for an empty array.";
  s.reportFailure(message, start, s.position + 1);
  return opaqueNode(s.position, s.position);
}
