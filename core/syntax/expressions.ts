import { readAttribute, strayAttributeMessage } from './attributes.ts';
import {
  COLON, COMMA, DOT, OPEN_BRACKET, PLUS, QUESTION, endsExpression, isDash, isDigit, startsName,
} from './characters.ts'; // prettier-ignore
import { readAccesses } from './members.ts';
import { arrayNode, MOST_LINKS, opaqueNode } from './nodes.ts';
import { readNumber, startsNumber } from './number-literals.ts';
import { peekBinaryOperator, peekPrefixOperator, precedenceOf, usualSpelling } from './operators.ts';
import { readPrimary } from './primaries.ts';
import { A_VALUE, type Scanner } from './scanner.ts';
import type { Expression, Opaque, Ternary, TypeLiteral, Unary } from './tree.ts';

/**
 * Reads the expression that starts here, or returns null without moving. Without `commas`, a comma ends it, as between
 * a method's arguments.
 */
export function readExpression(s: Scanner, commas: boolean): Expression | null {
  const first = readUnary(s, commas);
  if (!first) return null;
  const value = endsExpression(s.skipSpace()) ? first : readOperators(s, first, commas);
  s.position = value.end;
  return value;
}

export function readUnary(s: Scanner, commas: boolean): Expression | null {
  const c = s.skipSpace();
  if (startsName(c)) return null;
  s.descend();
  const value = readPrimary(s, c) ?? readSignedNumber(s, c);
  const unary = value
    ? readPostfix(s, readAccesses(s, value, commas ? 'operand' : 'item'))
    : readPrefixed(s, c, commas);
  s.depth--;
  return unary;
}

function readOperators(s: Scanner, first: Expression, commas: boolean): Expression {
  const value = readBinary(s, readList(s, first, commas), 1, commas);
  return s.skipSpace() === QUESTION && s.peek(1) !== QUESTION ? readTernary(s, value, commas) : value;
}

/** Takes in the operators after `first` whose precedence is at least `loosest`. */
function readBinary(s: Scanner, first: Expression, loosest: number, commas: boolean): Expression {
  let left = first;
  let chain: Opaque | null = null;
  for (let links = 0; ; links++) {
    const operator = peekBinaryOperator(s, s.skipSpace());
    if (operator === null) return left;
    const precedence = precedenceOf(operator);
    if (precedence < loosest) return left;
    if (operator === '??') s.noteSince(7, 'The ?? operator', s.position, s.position + 2);
    const after = (s.position += operator.length);
    s.skipLines();
    const operand = readUnary(s, commas) ?? s.failMissing(A_VALUE, `after '${operator}'`, after);
    const right = readBinary(s, readList(s, operand, commas), precedence + 1, commas);
    if (links < MOST_LINKS) {
      left = {
        kind: 'Binary',
        start: left.start,
        end: right.end,
        parent: null,
        operator: usualSpelling(operator),
        left,
        right,
      };
    } else {
      left = chain ??= opaqueNode(left.start, left.end, [left]);
      chain.children.push(right);
      chain.end = right.end;
    }
  }
}

function readTernary(s: Scanner, condition: Expression, commas: boolean): Ternary {
  s.descend();
  s.noteSince(7, 'The ternary operator', s.position, s.position + 1);

  s.position++;
  const whenTrue = readBranch(s, "after '?'", commas);
  s.expect(COLON, "and a second value, to complete '?'");
  const whenFalse = readBranch(s, "after ':'", commas);

  s.depth--;
  return { kind: 'Ternary', start: condition.start, end: whenFalse.end, parent: null, condition, whenTrue, whenFalse };
}

function readBranch(s: Scanner, where: string, commas: boolean): Expression {
  const after = s.position;
  s.skipLines();
  return readExpression(s, commas) ?? s.failMissing(A_VALUE, where, after);
}

/** A comma binds more tightly than any binary operator. */
function readList(s: Scanner, first: Expression, commas: boolean): Expression {
  if (!commas || s.skipSpace() !== COMMA) return first;
  const items = [first];
  let last = first;
  while (s.take(COMMA)) {
    const after = s.position;
    s.skipLines();
    last = readUnary(s, commas) ?? mendAfterComma(s, after);
    items.push(last);
    s.skipSpace();
  }
  return arrayNode(first.start, last.end, items);
}

function mendAfterComma(s: Scanner, after: number): Opaque {
  if (startsName(s.peek())) s.failMissing(A_VALUE, 'after the comma', s.position);
  return s.mend('No value follows this comma. Remove it, or add the value.', after - 1, after);
}

function readSignedNumber(s: Scanner, c: number): Expression | null {
  const digits = c === PLUS || isDash(c) ? s.position + 1 : s.position;
  return startsNumber(s, digits) ? readNumber(s, 'operand') : null;
}

function readPostfix(s: Scanner, operand: Expression): Expression {
  const c = s.skipSpace();
  if (c === PLUS ? s.peek(1) !== PLUS : !isDash(c) || !isDash(s.peek(1))) return operand;
  s.position += 2;
  return unaryNode(operand.start, s.position, c === PLUS ? '++' : '--', true, operand);
}

function readPrefixed(s: Scanner, c: number, commas: boolean): Expression | null {
  if (c === OPEN_BRACKET) return readTypeOrCast(s, commas);
  const start = s.position;
  const operator = c === COMMA && commas ? ',' : peekPrefixOperator(s, c);
  if (operator === null || startsWordAfter(s, operator)) return null;
  const after = (s.position += operator.length);
  s.skipLines();
  const operand = readUnary(s, commas) ?? s.failMissing(A_VALUE, `after '${operator}'`, after);
  return operator === ','
    ? arrayNode(start, operand.end, [operand])
    : unaryNode(start, operand.end, operator, false, operand);
}

/** `-1st` and `!.\run` are words: what follows the sign begins like a number, and is none. */
function startsWordAfter(s: Scanner, operator: string): boolean {
  const start = s.position;
  if (!'+-!'.includes(operator) || !(isDigit(s.peek(1)) || s.peek(1) === DOT)) return false;
  s.position++;
  const isNumber = startsNumber(s, s.position) && readNumber(s, 'operand') !== null;
  s.position = start;
  return !isNumber;
}

function readTypeOrCast(s: Scanner, commas: boolean): Expression {
  const attribute = readAttribute(s);
  const { start, end } = attribute;
  let operand: Expression | null;
  if (attribute.kind === 'Attribute') {
    s.skipLines();
    operand =
      readUnary(s, commas) ?? s.fail(strayAttributeMessage(attribute.name, s.peekWord() === 'param'), start, end);
  } else {
    const isMember = s.peek() === DOT || s.skipSpace() === COMMA;
    operand = isMember ? null : readUnary(s, commas);
    if (!operand) {
      s.position = end;
      const type: TypeLiteral = { kind: 'TypeLiteral', start, end, parent: null, type: attribute.type };
      return readPostfix(s, readAccesses(s, type, commas ? 'operand' : 'item'));
    }
  }
  return { kind: 'Cast', start, end: operand.end, parent: null, attribute, operand };
}

function unaryNode(start: number, end: number, operator: string, postfix: boolean, operand: Expression): Unary {
  return { kind: 'Unary', start, end, parent: null, operator: usualSpelling(operator), postfix, operand };
}
