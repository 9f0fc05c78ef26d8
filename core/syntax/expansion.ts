// What double-quoted strings, here-strings and bare words share: backtick escapes, `$name` and `$( … )`.
import { countWhile } from '../text/search.ts';
import type { Span } from '../text/span.ts';
import { readSubExpression } from './blocks.ts';
import { BACKTICK, CLOSE_PAREN, isDoubleQuote, OPEN_BRACE, OPEN_PAREN } from './characters.ts';
import { stringNode } from './nodes.ts';
import { BROKEN, type Scanner } from './scanner.ts';
import type { ExpandableString, Node, Quoting, StringLiteral, SubExpression, Variable } from './tree.ts';
import { readVariable, startsVariable } from './variables.ts';
import { forEachChild } from './walk.ts';

const ESCAPES: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Gathers the parts of one string. Its methods read at the scanner's position. */
export class Expansion {
  text = '';
  /** Otherwise `$( … )` is taken as text, and not parsed. */
  runsCode = true;
  #parts: ExpandableString['parts'] | null = null;

  readEscape(s: Scanner): void {
    const start = s.position;
    const escaped = start + 1 < s.end ? s.text.charAt(start + 1) : '`';
    s.position = Math.min(start + 2, s.end);
    this.text += escaped === 'u' ? readUnicodeEscape(s, start) : (ESCAPES[escaped] ?? escaped);
  }

  readDollar(s: Scanner, isHere: boolean): void {
    s.countPiece();
    const next = s.peek(1);
    if (next === OPEN_PAREN && this.runsCode) this.#add(readEmbeddedCode(s, isHere));
    else if (next === OPEN_PAREN) this.#keepCode(s);
    else if (next === OPEN_BRACE || startsVariable(next)) this.#add(readVariable(s));
    else {
      this.text += '$';
      s.position++;
    }
  }

  finish(start: number, end: number, quoting: Quoting): StringLiteral | ExpandableString {
    const parts = this.#parts;
    if (!parts) return stringNode(start, end, this.text, quoting);
    if (this.text) parts.push(this.text);
    return { kind: 'ExpandableString', start, end, parent: null, parts, quoting };
  }

  #keepCode(s: Scanner): void {
    const start = s.position;
    s.position = embeddedCodeEnd(s, null);
    this.text += s.text.slice(start, s.position);
  }

  #add(part: Variable | SubExpression): void {
    const parts = (this.#parts ??= []);
    if (this.text) parts.push(this.text);
    parts.push(part);
    this.text = '';
  }
}

/** Windows PowerShell has no such escape, and reads any "`u" as the letter. */
function readUnicodeEscape(s: Scanner, start: number): string {
  const [written, digits] =
    /^\{([\da-f]{1,6})\}/i.exec(s.text.slice(s.position, Math.min(s.position + 8, s.end))) ?? [];
  const code = Number.parseInt(digits ?? '', 16);
  if (written && code <= 0x10ffff) {
    s.position += written.length;
    return String.fromCodePoint(code);
  }
  s.noteUntil(5.1, 'A backtick before "u" without a code point in braces', start, s.position);
  return 'u';
}

function readEmbeddedCode(s: Scanner, isHere: boolean): SubExpression {
  const dropped: number[] = [];
  const { end } = s;
  s.end = embeddedCodeEnd(s, isHere ? null : dropped);
  const code = dropped.length === 0 ? readSubExpression(s) : readWithout(s, dropped);
  s.position = code.end = s.end;
  s.end = end;
  return code;
}

/**
 * PowerShell finds the end of `$( … )` in a string by counting parentheses, quoted or not. Outside a here-string it
 * also takes a doubled or escaped double quote there for a single one: `dropped` gets the offsets that it leaves out.
 */
function embeddedCodeEnd(s: Scanner, dropped: number[] | null): number {
  const start = s.position;
  let at = start + 2;
  let open = 1;
  for (; open > 0 && at < s.end; at++) {
    const c = s.codeAt(at);
    if (c === OPEN_PAREN) open++;
    else if (c === CLOSE_PAREN) open--;
    else if (dropped && (c === BACKTICK || isDoubleQuote(c)) && isDoubleQuote(s.codeAt(at + 1))) dropped.push(at++);
  }
  s.countEmbedded(at - start);
  if (open === 0) return at;
  s.fail("This '$(' is never closed. Add ')'. Inside a string, even quoted parentheses count.", start, start + 2);
}

/** Reads a copy of the code that lacks the dropped characters, and moves what it finds back into place. */
function readWithout(s: Scanner, dropped: readonly number[]): SubExpression {
  const start = s.position;
  const kept = [start - 1, ...dropped].map((gap, index) => s.text.slice(gap + 1, dropped[index] ?? s.end));
  const inner = s.forCopy(kept.join(''));

  const gapsInCopy = dropped.map((gap, index) => gap - start - index);
  const placeOf = (offset: number) => start + offset + countWhile(gapsInCopy, (gap) => gap <= offset);
  const move = (span: Span): void => {
    span.start = Math.min(placeOf(span.start), s.end);
    span.end = Math.max(span.start, Math.min(placeOf(span.end - 1) + 1, s.end));
  };
  try {
    const code = readSubExpression(inner);
    const pending: Node[] = [code];
    for (let node = pending.pop(); node; node = pending.pop()) {
      forEachChild(node, (child) => pending.push(child));
      move(node);
      if (node.kind === 'Function') move(node.nameSpan);
      if (node.kind === 'Attribute') node.named.forEach(move);
    }
    inner.versioned.forEach(move);
    for (const syntax of inner.versioned) s.versioned.push(syntax);
    if (inner.problems.length === 0) return code;
  } catch (thrown) {
    if (thrown !== BROKEN) throw thrown;
  }
  const hint = `In a string's '$( )', "" and \`" each count as one double quote: use single quotes there.`;
  s.fail(`${inner.problems[0]?.message} ${hint}`, start, s.end);
}
