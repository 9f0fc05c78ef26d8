// Lists of statements, and the brackets around them.
import { CLOSE_BRACE, CLOSE_PAREN, END, OPEN_BRACE } from './characters.ts';
import { readRecovering } from './recovery.ts';
import type { Scanner } from './scanner.ts';
import type { ArrayExpression, Block, Statement, SubExpression } from './tree.ts';

/** Reads `{ … }`, on this line or a later one. `where` completes the message for a missing brace. */
export function readBlock(s: Scanner, where: string): Block {
  if (!reachesBrace(s, where))
    return { kind: 'Block', start: s.position, end: s.position, parent: null, statements: [] };
  const start = s.position++;
  const statements = readStatements(s);
  closeBrace(s, start);
  return { kind: 'Block', start, end: s.position, parent: null, statements };
}

/** Moves to the `{` that must be next. False if the line ends first: later lines are most likely sound by themselves. */
export function reachesBrace(s: Scanner, where: string): boolean {
  const after = s.position;
  if (s.skipLines() === OPEN_BRACE) return true;
  if (s.isOnLineOf(after)) s.failMissing("'{'", where, after);
  s.reportMissing("'{'", where, after);
  s.position = after;
  return false;
}

export function readSubExpression(s: Scanner): SubExpression {
  const start = s.position;
  const statements = readParenthesised(s);
  return { kind: 'SubExpression', start, end: s.position, parent: null, statements };
}

export function readArrayExpression(s: Scanner): ArrayExpression {
  const start = s.position;
  const statements = readParenthesised(s);
  return { kind: 'ArrayExpression', start, end: s.position, parent: null, statements };
}

/** Reads up to a closing brace, passing over each broken statement on the way. */
export function readStatements(s: Scanner): Statement[] {
  const statements: Statement[] = [];
  for (let c = s.skipSeparators(); c !== CLOSE_BRACE && c !== END; c = s.skipSeparators()) {
    statements.push(readRecovering(s));
  }
  return statements;
}

/** Steps over the brace that closes a list. At the end of the text, what was read is kept without it. */
export function closeBrace(s: Scanner, open: number): void {
  if (!s.take(CLOSE_BRACE)) s.reportFailure("This '{' is never closed. Add the missing '}'.", open, open + 1);
}

export function strayBracketMessage(c: number): string {
  const [closer, opener] = c === CLOSE_PAREN ? ')(' : '}{';
  return `This '${closer}' closes nothing. Remove it, or add the '${opener}' that it belongs to.`;
}

function readParenthesised(s: Scanner): Statement[] {
  const start = s.position;
  s.position += 2;
  const statements: Statement[] = [];
  for (let c = s.skipSeparators(); c !== CLOSE_PAREN; c = s.skipSeparators()) {
    if (c === CLOSE_BRACE || c === END) {
      // Recovery goes on from here, so that the statements that it swallowed are read again.
      s.position = start + 2;
      s.fail(`This '${s.text.slice(start, s.position)}' is never closed. Add ')'.`, start, s.position);
    }
    statements.push(s.grammar.statement(s));
  }
  s.position++;
  return statements;
}
