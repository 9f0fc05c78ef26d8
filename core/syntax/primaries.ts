// Values that stand on their own: variables, literals and everything in brackets.
import { closeBrace, readArrayExpression, readSubExpression } from './blocks.ts';
import {
  AMPERSAND, AT, GREATER, CLOSE_BRACE, CLOSE_PAREN,  DOLLAR, DOT, END, EQUALS, OPEN_BRACE, OPEN_PAREN, PLUS,  SEMICOLON,
  endsNumber, endsStatement, endsWord, isDash, isDigit, isDoubleQuote, isLetter, isQuote, isSingleQuote, startsName,
} from './characters.ts'; // prettier-ignore
import { opaqueNode, stringNode } from './nodes.ts';
import { isNewNumberForm, looksLikeNumber, parseNumber } from './numbers.ts';
import type { Scanner } from './scanner.ts';
import { readScriptBlock } from './script-blocks.ts';
import { readDoubleQuoted, readHereString, readSingleQuoted } from './strings.ts';
import type { Expression, Hashtable, NumberLiteral, Paren, StringLiteral } from './tree.ts';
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

/** Reads a number, unless what starts like one goes on as a word, as `7z` does, and `1+1` as an argument. */
export function readNumber(s: Scanner, place: 'argument' | 'operand'): NumberLiteral | null {
  const start = s.position;
  const end = numberEnd(s, start);
  const next = s.codeAt(end);
  const ends = place === 'argument' ? endsWord(next) : endsNumber(next);
  if (!ends) return null;

  if (next === GREATER && s.codeAt(end + 1) === AMPERSAND && end === start + 1) return null;

  const text = s.text.slice(start, end);
  const isSimple = text.length < 10 && /^\d+$/.test(text);
  const number = isSimple ? null : parseNumber(text);
  if (!isSimple && !number) {
    if (place === 'argument' || !looksLikeNumber(text)) return null;
    s.report('This number is too large for its type. Change its suffix, or put it in quotes.', start, end);
  } else if (!isSimple && place !== 'argument' && isNewNumberForm(text)) {
    s.noteSince(/^.?0b|n/i.test(text) ? 7 : 6.2, `The number ${text}`, start, end);
  }
  s.position = end;
  return {
    kind: 'Number',
    start,
    end,
    parent: null,
    value: number?.value ?? Number(text),
    type: number?.type ?? 'int',
  };
}

export function startsNumber(s: Scanner, at: number): boolean {
  const c = s.codeAt(at);
  return isDigit(c) || (c === DOT && isDigit(s.codeAt(at + 1)));
}

/** A member's name, a key or a label. */
export function readName(s: Scanner): StringLiteral {
  const start = s.position;
  s.position = s.nameEnd(start);
  return stringNode(start, s.position, s.text.slice(start, s.position), 'bare');
}

/** Reads from the opening brace, which is at `start` in a configuration's resource and follows `@` elsewhere. */
export function readHashtable(s: Scanner, start: number): Hashtable {
  const open = s.position++;
  const entries: Hashtable['entries'] = [];
  for (let c = s.skipLines(); c !== CLOSE_BRACE && c !== END; c = s.skipSeparators()) {
    const key = startsName(c)
      ? readName(s)
      : (s.grammar.unary(s, false) ?? s.failMissing("a key or '}'", 'in the hashtable'));
    if (s.skipSpace() !== EQUALS) failAfterKey(s, key);
    const after = ++s.position;
    const next = s.skipLines();
    if (endsStatement(next)) s.failMissing('a value', "after the key's '='", after);
    entries.push({ key, value: s.grammar.statement(s) });
    if (!endsStatement(s.skipSpace())) s.failMissing("';' or a new line", "between a hashtable's entries");
  }
  closeBrace(s, open);
  return { kind: 'Hashtable', start, end: s.position, parent: null, entries };
}

function failAfterKey(s: Scanner, key: Expression): never {
  if (key.kind === 'String' && key.quoting === 'bare' && s.position === key.end && !endsWord(s.peek())) {
    s.fail("A key with punctuation in it needs quotes, and '=' must follow it.", key.start, s.wordEnd(key.start));
  }
  s.failMissing("'='", "after the hashtable's key", key.end);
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
