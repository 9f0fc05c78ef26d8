import { AT, BACKTICK, CARET, CLOSE_BRACE, COLON, DOLLAR, OPEN_BRACE, QUESTION, continuesName } from './characters.ts';
import type { Scanner } from './scanner.ts';
import type { Variable } from './tree.ts';

/** Reads `$name`, `${name}` or `@name`, where `startsVariable` holds. */
export function readVariable(s: Scanner): Variable {
  const start = s.position;
  const isBraced = s.peek(1) === OPEN_BRACE;
  if (!isBraced) s.position = variableEnd(s, start);
  const path = isBraced ? readBracedPath(s) : s.text.slice(start + 1, s.position);
  const colon = path.indexOf(':');
  const name = colon > 0 ? path.slice(colon + 1) : path;
  if (name === '' || (colon === 0 && path === ':' && !isBraced)) reportNoName(s, path, start);
  const key = name.toLowerCase();
  const prefix = colon > 0 ? path.slice(0, colon).toLowerCase() : null;
  const splatted = s.text.charCodeAt(start) === AT;
  return { kind: 'Variable', start, end: s.position, parent: null, blockIndex: 0, name, key, prefix, splatted };
}

/** Whether a `$` or `@` that is followed by this character starts a variable. A `${` does too. */
export function startsVariable(c: number): boolean {
  return continuesName(c) || c === QUESTION || c === COLON || c === DOLLAR || c === CARET;
}

/** Where the variable without braces whose sign is at `start` ends. */
export function variableEnd(s: Scanner, start: number): number {
  const first = s.codeAt(start + 1);
  let at = start + 2;
  if (first === DOLLAR || first === QUESTION || first === CARET) return at;
  for (;;) {
    const c = s.codeAt((at = s.nameEnd(at)));
    if (c === QUESTION || (c === COLON && s.codeAt(at + 1) !== COLON)) at++;
    else return at;
  }
}

/** Where the `${…}` at `start` ends, or -1 if it is not closed. */
export function bracedVariableEnd(s: Scanner, start: number): number {
  for (let at = start + 2; at < s.end; at++) {
    const c = s.codeAt(at);
    if (c === CLOSE_BRACE) return at + 1;
    if (c === OPEN_BRACE) break;
    if (c === BACKTICK) at += /^u\{[\da-f]{1,6}\}/i.exec(s.text.slice(at + 1, at + 10))?.[0].length ?? 1;
  }
  return -1;
}

function readBracedPath(s: Scanner): string {
  const start = s.position;
  const end = bracedVariableEnd(s, start);
  if (end < 0 || end > s.end) {
    s.fail(
      "Close this variable's name with '}'. A brace inside the name needs a backtick before it.",
      start,
      start + 2,
    );
  }
  s.position = end;
  return s.text.slice(start + 2, end - 1).replace(/`(.)/gs, '$1');
}

function reportNoName(s: Scanner, path: string, start: number): void {
  const name = path.slice(0, -1);
  const message = name
    ? `'$${name}:' is read as a scope or drive with no variable after it. For the variable and then a colon, write '\${${name}}:'.`
    : "This variable has no name. Give it one, or write '`$' for a dollar sign.";
  s.report(message, start, s.position);
}
