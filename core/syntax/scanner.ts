import type { Span } from '../text/span.ts';
import { abridge, counted } from '../text/words.ts';
import {
  BACKTICK, CR, END, GREATER, HASH, LESS, LETTERS, LF, LINE_CHARACTERS, NAME_CHARACTERS, SEMICOLON, SPACE,
  continuesName, endsWord, isLetter, isNewline, isSpace,
} from './characters.ts'; // prettier-ignore
import { opaqueNode } from './nodes.ts';
import type { Attribute, Expression, Opaque, Statement, SyntaxProblem, VersionedSyntax } from './tree.ts';

/** The points where the grammar loops back on itself. Passing them in keeps its files free of import circles. */
export interface Grammar {
  statement(s: Scanner): Statement;
  pipeline(s: Scanner): Statement | null;
  expression(s: Scanner, commas: boolean): Expression | null;
  unary(s: Scanner, commas: boolean): Expression | null;
}

/** Thrown to abandon a statement, once its problem is recorded. They are no errors, since a stack trace is slow. */
export const BROKEN = Symbol('broken statement');
export const TOO_DEEP = Symbol('nested too deeply');
/** Thrown to abandon the file. */
export class PastLimit extends Error {}

/** The most levels in a tree, and in the parser's own recursion. Real scripts stay under 100. */
export const MOST_DEPTH = 600;
/** Statements, pipelines, operands and arguments, which bound the tree's memory. 10 MB of real code has half as many. */
const MOST_PIECES = 1_000_000;
/** Characters in the `$( … )` of strings. Each is read, and may be copied, once for each string around it. */
const MOST_EMBEDDED = 50_000_000;
const MOST_PROBLEMS = 100;

/** For `failMissing`, where an expression must follow. Most who leave it out wrote a bare word. */
export const A_VALUE = 'a value (text in quotes, a command in parentheses)';

/** A position in the text, and what has been noted on the way there. The grammar reads characters through it. */
export class Scanner {
  readonly text: string;
  readonly grammar: Grammar;
  position = 0;
  /** Where the text seems to stop. It is drawn in while code inside a string is read. */
  end: number;
  depth = 0;
  /** The kind of definition being read, where that brings keywords of its own. */
  dialect: 'workflow' | 'configuration' | null = null;

  /** Set after a mistake, while further problems would only be its echoes. */
  muted = false;
  failures = 0;
  isPastLimit = false;
  readonly comments: Span[] = [];
  readonly problems: SyntaxProblem[] = [];
  readonly versioned: VersionedSyntax[] = [];
  /** By offset. Attributes are read again when no `param` follows them, which nesting would make exponential. */
  readonly attributes = new Map<number, Attribute>();
  /** Offsets in a configuration that proved not to start a resource, kept for the same reason. */
  readonly notResources = new Set<number>();
  /** The last run of attributes that no definition followed. Each of its lines would otherwise read it all again. */
  plainAttributes: Span = { start: 0, end: 0 };
  #commentsEnd = 0;
  #counts = { pieces: 0, embedded: 0 };

  constructor(text: string, grammar: Grammar) {
    this.text = text;
    this.grammar = grammar;
    this.end = text.length;
  }

  codeAt(offset: number): number {
    return offset < this.end ? this.text.charCodeAt(offset) : END;
  }

  peek(ahead = 0): number {
    const offset = this.position + ahead;
    return offset < this.end ? this.text.charCodeAt(offset) : END;
  }

  /** Steps over the next character if it is this one. */
  take(code: number): boolean {
    if (this.codeAt(this.position) !== code) return false;
    this.position++;
    return true;
  }

  /** Skips spaces, comments and backtick continuations, but no line end. Returns the character reached. */
  skipSpace(): number {
    const { text, end } = this;
    let at = this.position;
    while (at < end) {
      const c = text.charCodeAt(at);
      if (c === SPACE) at++;
      else if (c === HASH) at = this.#noteComment(at, this.lineEnd(at));
      else if (c === LESS && this.codeAt(at + 1) === HASH) at = this.skipBlockComment(at);
      else if (c === BACKTICK && this.#isContinuation(at)) at = this.afterLineEnd(at + 1);
      else if ((c < SPACE ? c !== LF && c !== CR : c > 127) && (c === END || isSpace(c))) at++;
      else {
        this.position = at;
        return c;
      }
    }
    this.position = end;
    return END;
  }

  skipLines(): number {
    for (;;) {
      const c = this.skipSpace();
      if (c !== LF && c !== CR) return c;
      this.position++;
    }
  }

  /** Skips to the next statement. */
  skipSeparators(): number {
    for (;;) {
      const c = this.skipSpace();
      if (c !== LF && c !== CR && c !== SEMICOLON) return c;
      this.position++;
    }
  }

  /** Returns the end of the `<# … #>` that starts at an offset. */
  skipBlockComment(start: number): number {
    let at = this.text.indexOf('#>', start + 2);
    if (at < 0 || this.codeAt(at + 1) !== GREATER) {
      this.reportFailure("This comment never ends. Close it with '#>'.", start, start + 2);
      at = this.end - 2;
    }
    return this.#noteComment(start, at + 2);
  }

  /** Where a run of some ASCII characters ends. Most of any text passes through this loop, so it calls nothing. */
  runEnd(characters: Uint8Array, from: number): number {
    const { text, end } = this;
    let at = from;
    for (; at < end; at++) {
      const c = text.charCodeAt(at);
      if (c > 127 || characters[c] === 0) break;
    }
    return at;
  }

  lineEnd(from: number): number {
    let at = this.runEnd(LINE_CHARACTERS, from);
    while (this.codeAt(at) > 127) at = this.runEnd(LINE_CHARACTERS, at + 1);
    return at;
  }

  /** Steps over one character, or both of a CRLF. */
  afterLineEnd(at: number): number {
    return this.codeAt(at) === CR && this.codeAt(at + 1) === LF ? at + 2 : at + 1;
  }

  nameEnd(from: number): number {
    let at = this.runEnd(NAME_CHARACTERS, from);
    if (this.codeAt(at) > 127) while (continuesName(this.codeAt(at))) at++;
    return at;
  }

  lettersEnd(from: number): number {
    let at = this.runEnd(LETTERS, from);
    if (this.codeAt(at) > 127) while (isLetter(this.codeAt(at))) at++;
    return at;
  }

  /** The word here in lower case, if it is all letters and stands alone as a keyword must. Otherwise ''. */
  peekWord(): string {
    const end = this.lettersEnd(this.position);
    return end > this.position && endsWord(this.codeAt(end)) ? this.text.slice(this.position, end).toLowerCase() : '';
  }

  /** Steps over a keyword if it is next, on this line or a later one. */
  takeKeyword(keyword: string): boolean {
    const before = this.position;
    const found = (this.skipLines() | 32) === keyword.charCodeAt(0) && this.peekWord() === keyword;
    this.position = found ? this.position + keyword.length : before;
    return found;
  }

  /** Steps over a character that must be next, on this line or a later one, and returns its offset. */
  expect(code: number, where: string): number {
    const before = this.position;
    if (this.skipLines() !== code) this.failMissing(`'${String.fromCharCode(code)}'`, where, before);
    return this.position++;
  }

  /** Pair with `depth--`. Whoever catches a failure restores the depth. */
  descend(): void {
    if (++this.depth > MOST_DEPTH) throw TOO_DEEP;
    this.countPiece();
  }

  countPiece(): void {
    if (++this.#counts.pieces <= MOST_PIECES) return;
    throw new PastLimit(`It has more than the limit of ${counted(MOST_PIECES, 'statement')}, operands and arguments.`);
  }

  countEmbedded(characters: number): void {
    if ((this.#counts.embedded += characters) <= MOST_EMBEDDED) return;
    const limit = counted(MOST_EMBEDDED, 'character');
    throw new PastLimit(`The $( ) in its strings hold more than the limit of ${limit}, counted at each level.`);
  }

  /** A scanner for a changed copy of some of the text, which counts towards the same limits. */
  forCopy(text: string): Scanner {
    const inner = new Scanner(text, this.grammar);
    inner.depth = this.depth;
    inner.#counts = this.#counts;
    return inner;
  }

  noteSince(since: number, what: string, start: number, end: number): void {
    this.versioned.push({ start, end, what, since });
  }

  noteUntil(until: number, what: string, start: number, end: number): void {
    this.versioned.push({ start, end, what, until });
  }

  /** Records a mistake that leaves the code around it readable. */
  report(message: string, start: number, end: number): void {
    if (this.muted || this.problems.length >= MOST_PROBLEMS) return;
    const { length } = this.text;
    this.problems.push({ start: Math.min(start, length), end: Math.min(end, length), message });
  }

  reportAt({ start, end }: Span, message: string): void {
    this.report(message, start, end);
  }

  /** Records a mistake after which the code may be misread. */
  reportFailure(message: string, start: number, end: number): void {
    this.report(message, start, end);
    this.muted = true;
    this.failures++;
  }

  reportTooDeep(at: number): void {
    const message = `This code is nested more than ${MOST_DEPTH} levels deep, so it was not analysed.`;
    if (!this.isPastLimit) this.problems.push({ start: at, end: at + 1, message, isLimit: true });
    this.isPastLimit = this.muted = true;
    this.failures++;
  }

  /** Records a mistake, and abandons the statement. */
  fail(message: string, start: number, end: number): never {
    this.reportFailure(message, start, end);
    throw BROKEN;
  }

  /** Records a mistake that is easily stepped over, and gives what stands in for the broken part. */
  mend(message: string, start: number, end: number): Opaque {
    this.reportFailure(message, start, end);
    return opaqueNode(start, end);
  }

  failMissing(what: string, where: string, after = this.position): never {
    this.reportMissing(what, where, after);
    throw BROKEN;
  }

  /** Blames what stands here if it is on the line of `after`, and otherwise the last character before the gap. */
  reportMissing(what: string, where: string, after: number): void {
    const { position, text } = this;
    if (position < this.end && !isNewline(this.peek()) && this.isOnLineOf(after)) {
      const end = this.wordEnd(position);
      return this.reportFailure(
        `Expected ${what} ${where}, but found '${abridge(text.slice(position, end))}'.`,
        position,
        end,
      );
    }
    let end = after;
    while (end > 1 && (isSpace(text.charCodeAt(end - 1)) || isNewline(text.charCodeAt(end - 1)))) end--;
    this.reportFailure(`Add ${what} ${where}.`, Math.max(0, end - 1), end);
  }

  /** Whether no line ends between an earlier offset and here. */
  isOnLineOf(offset: number): boolean {
    let at = offset;
    while (at < this.position && !isNewline(this.codeAt(at))) at++;
    return at >= this.position;
  }

  /** Where the thing at an offset ends, near enough to quote it. */
  wordEnd(start: number): number {
    let at = start + 1;
    if (!endsWord(this.codeAt(start))) while (!endsWord(this.codeAt(at))) at++;
    return Math.min(at, this.end);
  }

  #isContinuation(at: number): boolean {
    const next = this.codeAt(at + 1);
    return isNewline(next) || isSpace(next);
  }

  /** Looking ahead passes the same comment more than once. */
  #noteComment(start: number, end: number): number {
    if (start >= this.#commentsEnd) {
      this.comments.push({ start, end });
      this.#commentsEnd = end;
    }
    return end;
  }
}
