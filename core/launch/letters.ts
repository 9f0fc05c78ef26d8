// Text that remembers where each character came from, through any number of rounds of quoting and splitting.
import type { Piece } from '../summary/embedded.ts';
import type { Expression } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

export interface Letter extends Span {
  /** One UTF-16 unit. A hole's is `HOLE_LETTER`. */
  char: string;
  hole: Hole | null;
}

/** Text that is filled in at run time. */
export interface Hole {
  /** Outside quotes, a `list` is likely to be any number of arguments. The `folder` is that of the file itself. */
  kind: 'folder' | 'value' | 'list';
  node: Expression | null;
}

/** One argument, as the program receives it. */
export interface Word extends Span {
  letters: Letter[];
  /** A hole in it can't split into several arguments. */
  isQuoted: boolean;
  /** A `\"` that looks meant to end the quoted text, and does not. */
  lostQuote: Span | null;
}

/** Unicode's object replacement character. Patterns that look for a hole spell it `\ufffc`. */
export const HOLE_LETTER = '\ufffc';

/** The longest command line that Windows takes. Longer text is left unread. */
export const MOST_LETTERS = 32_767;

/** A stretch of the file as it stands. */
export function lettersIn(text: string, start: number, end: number): Letter[] {
  const letters: Letter[] = [];
  for (let at = start; at < end; at++) letters.push({ char: text.charAt(at), start: at, end: at + 1, hole: null });
  return letters;
}

/** Text that is not in the file as such, but that the span stands for. */
export function lettersFor(text: string, { start, end }: Span): Letter[] {
  return text.split('').map((char) => ({ char, start, end, hole: null }));
}

export function before({ start }: Span): Span {
  return { start, end: start };
}

export function after({ end }: Span): Span {
  return { start: end, end };
}

export function movedTo(letters: readonly Letter[], { start, end }: Span): Letter[] {
  return letters.map(({ char, hole }) => ({ char, start, end, hole }));
}

export function holeAt({ start, end }: Span, kind: Hole['kind'], node: Expression | null = null): Letter {
  return { char: HOLE_LETTER, start, end, hole: { kind, node } };
}

/** A variable's name is the only sign of whether it holds one argument or several. */
export function kindOfVariable(name: string): Hole['kind'] {
  return /arg|opt|param|flag|switch|extra|rest|^(what_?if|verbose|debug|force)$/i.test(name) ? 'list' : 'value';
}

export function plainText(letters: readonly Letter[]): string {
  let text = '';
  for (const { char } of letters) text += char;
  return text;
}

export function spanOfAll(spans: readonly Span[]): Span {
  return { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
}

export function wordOf(letters: Letter[], { start, end }: Span, isQuoted: boolean): Word {
  return { start, end, letters, isQuoted, lostQuote: null };
}

export function joinedWithSpaces(parts: readonly (readonly Letter[])[]): Letter[] {
  const filled = parts.filter((part) => part.length > 0);
  return filled.flatMap((part, index) => (index === 0 ? part : [...lettersFor(' ', before(spanOfAll(part))), ...part]));
}

/** Writes each hole as the variable that stands for it in embedded code, and lists the expressions behind them. */
export function toPieces(letters: readonly Letter[]): { pieces: Piece[]; outer: Expression[] } {
  const pieces: Piece[] = [];
  const outer: Expression[] = [];
  // The last piece's code is its source, character for character.
  let isExact = false;
  for (const { char, start, end, hole } of letters) {
    const last = pieces.at(-1);
    const fits = !hole && end - start === 1;
    if (last && fits && isExact && last.end === start) {
      last.code += char;
      last.end = end;
    } else if (last && !hole && last.start === start && last.end === end) {
      last.code += char;
      isExact = false;
    } else {
      const name =
        hole?.kind === 'folder' ? 'PSScriptRoot' : `outer:${hole?.node ? outer.push(hole.node) - 1 : 'text'}`;
      pieces.push({ start, end, code: hole ? `\${${name}}` : char });
      isExact = fits;
    }
  }
  return { pieces, outer };
}
