// A lost brace or quote shows up far from where it was lost. The layout of the code usually tells where that was.
import { Lines } from '../text/lines.ts';
import { CLOSE_BRACE, END, OPEN_BRACE, isQuote } from './characters.ts';
import { indentAt, pieceEnd } from './recovery.ts';
import { Scanner } from './scanner.ts';
import type { SyntaxProblem } from './tree.ts';

interface Cause {
  at: number;
  remark(line: number): string;
}

/** Adds the likely cause to the first failure in the statement at `start`, if that lies on another line. */
export function pointToCause(s: Scanner, start: number, problem: SyntaxProblem): void {
  const cause = causeOf(problem, s, start);
  if (!cause) return;
  const lines = new Lines(s.text);
  const { line } = lines.positionOf(cause.at);
  if (line !== lines.positionOf(problem.start).line) problem.message += ` ${cause.remark(line)}`;
}

function causeOf(problem: SyntaxProblem, s: Scanner, start: number): Cause | undefined {
  const found = (at: number | undefined, remark: Cause['remark']) => (at === undefined ? undefined : { at, remark });
  const from = (position: number) => Object.assign(new Scanner(s.text, s.grammar), { position, end: s.end });
  const c = s.codeAt(problem.start);
  const commentEnd = loneCommentEnd(s.text, problem.start);
  if (commentEnd !== undefined)
    return found(commentEnd, (line) => `The cause may be a lost '<#', for the '#>' on line ${line}.`);
  if (isQuote(c) || isQuote(s.codeAt(problem.start - 1))) {
    const quote = loneQuote(from(start), problem.start);
    return found(quote, (line) => `The cause may be the quote on line ${line}, which is not closed on that line.`);
  }
  if (c === OPEN_BRACE && s.position >= s.end) {
    const opener = mispairedBraces(from(start), -1)?.opener;
    return found(opener, (line) => `By the indentation, it belongs to the block that starts on line ${line}.`);
  }
  const closer = c === CLOSE_BRACE && problem.start === start ? mispairedBraces(from(0), 1, start)?.closer : undefined;
  return found(closer, (line) => `By the indentation, the one without a partner is on line ${line}.`);
}

/** The next mark after an offset, if it ends a comment and stands alone on its line, as at the end of help. */
function loneCommentEnd(text: string, from: number): number | undefined {
  const marks = /<#|^[ \t]{0,200}#>/gm;
  marks.lastIndex = from;
  const found = marks.exec(text);
  return found && found[0] !== '<#' ? found.index : undefined;
}

function loneQuote(s: Scanner, limit: number): number | undefined {
  for (let c = s.skipLines(); c !== END && s.position < limit; c = s.skipLines()) {
    const end = pieceEnd(s, c);
    if (isQuote(c) && end === s.position + 1) return s.position;
    s.position = end;
  }
  return undefined;
}

/** The first pair whose `}` is on a line that starts further left (-1) or right (1) than that of its `{`. */
function mispairedBraces(s: Scanner, side: -1 | 1, limit = s.end): { opener: number; closer: number } | undefined {
  const open: number[] = [];
  for (let c = s.skipLines(); c !== END && s.position < limit; c = s.skipLines()) {
    const closer = s.position;
    if (c === OPEN_BRACE) open.push(closer);
    const opener = c === CLOSE_BRACE ? open.pop() : undefined;
    if (opener !== undefined && Math.sign(indentAt(s, closer) - indentAt(s, opener)) === side)
      return { opener, closer };
    s.position = pieceEnd(s, c);
  }
  return undefined;
}
