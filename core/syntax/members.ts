// What may follow a value at once: `.name`, `::name`, `(arguments)` and `[index]`.
import {
  CLOSE_BRACKET, CLOSE_PAREN, COLON, COMMA, DOT, END, HASH, LESS, OPEN_BRACE, OPEN_BRACKET, OPEN_PAREN, QUESTION, SPACE,
  isNewline, isSpace, startsName,
} from './characters.ts'; // prettier-ignore
import { MOST_LINKS, opaqueNode } from './nodes.ts';
import { readNumber, startsNumber } from './number-literals.ts';
import { readPrimary } from './primaries.ts';
import { A_VALUE, type Scanner } from './scanner.ts';
import { readScriptBlock } from './script-blocks.ts';
import { readName } from './strings.ts';
import type { Expression, Index, Invoke, Member, Opaque } from './tree.ts';
import { skipTypeArguments } from './type-names.ts';

type Access = Member | Invoke | Index;

/**
 * Where a value stands. In a command's `argument`, a dot before a space is no member access, and a member's name starts with
 * no type, and no operator but a comma. In an `item`, such as a method's argument, a comma ends the value.
 */
type Place = 'argument' | 'operand' | 'item';

export function readAccesses(s: Scanner, value: Expression, place: Place): Expression {
  if (s.peek() <= SPACE) return value;
  let target = value;
  for (let links = 0; links < MOST_LINKS; links++) {
    const access = readAccess(s, target, place);
    if (!access) return target;
    target = access;
  }
  return readLongChain(s, target, place);
}

/** Reads from the opening parenthesis of a method's arguments. */
export function readMethodArguments(s: Scanner): Expression[] {
  const values: Expression[] = [];
  let end = ++s.position;
  if (s.skipLines() !== CLOSE_PAREN) {
    do {
      const after = s.position;
      s.skipLines();
      const value = s.grammar.expression(s, false) ?? s.failMissing(A_VALUE, "as the method's argument", after);
      values.push(value);
      end = value.end;
      s.skipLines();
    } while (s.take(COMMA));
  }
  if (!s.take(CLOSE_PAREN)) s.failMissing("',' or ')'", "after the method's argument", end);
  return values;
}

function readLongChain(s: Scanner, head: Expression, place: Place): Opaque {
  const chain = opaqueNode(head.start, head.end, [head]);
  for (let access = readAccess(s, chain, place); access; access = readAccess(s, chain, place)) {
    chain.children.push(access.kind === 'Index' ? access.index : access.member);
    if (access.kind === 'Invoke') for (const argument of access.arguments) chain.children.push(argument);
    s.countPiece();
    chain.end = access.end;
  }
  return chain;
}

function readAccess(s: Scanner, target: Expression, place: Place): Access | null {
  let at = s.position;
  while (s.codeAt(at) === LESS && s.codeAt(at + 1) === HASH) at = s.skipBlockComment(at);
  const c = s.codeAt(at);
  if (c === OPEN_BRACKET) return readIndex(s, target, at + 1);
  if (c !== DOT && c !== COLON && c !== QUESTION) return null;

  const next = s.codeAt(at + 1);
  if (c === QUESTION) {
    if (next !== DOT && next !== OPEN_BRACKET) return null;
    s.noteSince(7.1, `The ${s.text.slice(at, at + 2)} operator`, at, at + 2);
    return next === DOT ? readMember(s, target, at + 2, false, place) : readIndex(s, target, at + 2);
  }
  if (c === DOT ? next === DOT : next !== COLON) return null;
  const after = c === DOT ? at + 1 : at + 2;
  const following = s.codeAt(after);
  if (place === 'argument' && (isSpace(following) || isNewline(following) || following === END)) return null;
  return readMember(s, target, after, c === COLON, place);
}

function readIndex(s: Scanner, target: Expression, after: number): Index {
  s.position = after;
  s.skipLines();
  const index =
    s.grammar.expression(s, true) ?? s.failMissing('an index (in quotes, if it is text)', "after '['", after);
  const end = s.expect(CLOSE_BRACKET, 'to close the index') + 1;
  return { kind: 'Index', start: target.start, end, parent: null, target, index };
}

function readMember(s: Scanner, target: Expression, after: number, isStatic: boolean, place: Place): Member | Invoke {
  s.position = after;
  const member =
    readMemberName(s, place) ?? s.failMissing("a member's name", `after '${isStatic ? '::' : '.'}'`, after);
  s.position = member.end;
  if (s.peek() === OPEN_BRACKET && startsTypeArguments(s)) readTypeArguments(s);
  const { start } = target;
  const next = s.peek();
  if (next !== OPEN_PAREN && next !== OPEN_BRACE) {
    return { kind: 'Member', start, end: s.position, parent: null, target, member, isStatic };
  }
  const values = next === OPEN_PAREN ? readMethodArguments(s) : [readScriptBlock(s)];
  return { kind: 'Invoke', start, end: s.position, parent: null, target, member, isStatic, arguments: values };
}

function readMemberName(s: Scanner, place: Place): Expression | null {
  const c = s.skipLines();
  if (startsName(c)) return readName(s);
  const mayBeUnary = place !== 'argument' || c === COMMA;
  s.descend();
  const name = startsNumber(s, s.position)
    ? readNumber(s, 'operand')
    : (readPrimary(s, c) ?? (mayBeUnary ? s.grammar.unary(s, place !== 'item') : null));
  s.depth--;
  return name;
}

/** No index starts with a bare name, so `[name` after a member can only give type arguments. */
function startsTypeArguments(s: Scanner): boolean {
  const open = s.position++;
  const isType = startsName(s.skipLines());
  s.position = open;
  return isType;
}

function readTypeArguments(s: Scanner): void {
  const start = s.position++;
  skipTypeArguments(s);
  if (!s.take(CLOSE_BRACKET) || (s.peek() !== OPEN_PAREN && s.peek() !== OPEN_BRACE)) {
    s.fail(
      'An index that is text needs quotes. Type arguments need a call in parentheses after them.',
      start,
      s.position,
    );
  }
  s.noteSince(7.3, 'A method call with type arguments', start, s.position);
}
