import {
  BACKTICK, CLOSE_BRACKET, COMMA, DOT, END, HASH, OPEN_BRACKET, PLUS, isNewline, startsName,
} from './characters.ts'; // prettier-ignore
import type { Scanner } from './scanner.ts';
import type { TypeConstraint } from './tree.ts';

const BACKSLASH = 92;

/** Steps over a type's name, with its type arguments, array ranks and, inside brackets, its assembly. */
export function skipTypeName(s: Scanner, allowsAssembly: boolean): void {
  if (!startsName(s.skipSpace())) s.failMissing("a type's name", 'here');
  s.descend();
  for (s.position = s.nameEnd(s.position); joinsTypeName(s.peek());) s.position = s.nameEnd(s.position + 1);
  let end = s.position;
  while (s.skipSpace() === OPEN_BRACKET) {
    s.position++;
    const c = s.skipLines();
    if (c === COMMA || c === CLOSE_BRACKET) while (s.skipSpace() === COMMA) s.position++;
    else skipTypeArguments(s);
    end = s.expect(CLOSE_BRACKET, "to close the type's brackets") + 1;
  }
  s.depth--;
  if (allowsAssembly && s.peek() === COMMA) skipAssemblyName(s);
  else s.position = end;
}

/** Steps over `A, [B, assembly], C[]`. */
export function skipTypeArguments(s: Scanner): void {
  do {
    const isBracketed = s.skipLines() === OPEN_BRACKET;
    if (isBracketed) s.position++;
    s.skipLines();
    skipTypeName(s, isBracketed);
    if (isBracketed) s.expect(CLOSE_BRACKET, 'after the type argument');
    s.skipLines();
  } while (s.take(COMMA));
}

/** A base class or an enum's underlying type, which have no brackets around them. */
export function readBareType(s: Scanner): TypeConstraint {
  s.skipLines();
  const start = s.position;
  skipTypeName(s, false);
  return typeNode(start, s.position, s.text.slice(start, s.position));
}

export function typeNode(start: number, end: number, type: string): TypeConstraint {
  return { kind: 'TypeConstraint', start, end, parent: null, type };
}

/** In lower case, and without the one namespace that PowerShell lets a script leave out. */
export function withoutSystem(type: string): string {
  return type.toLowerCase().replace(/^system\./, '');
}

function joinsTypeName(c: number): boolean {
  return c === DOT || c === BACKTICK || c === PLUS || c === HASH || c === BACKSLASH;
}

function skipAssemblyName(s: Scanner): void {
  s.position++;
  if (s.skipSpace() === CLOSE_BRACKET) s.failMissing("an assembly's name", 'after the comma');
  for (let c = s.peek(); c !== CLOSE_BRACKET && c !== END && !isNewline(c); c = s.peek()) s.position++;
}
