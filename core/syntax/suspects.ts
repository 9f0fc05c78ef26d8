// A lost brace or quote shows up far from where it was lost. The layout of the code usually tells where that was.
import { Lines } from '../text/lines.ts';
import { CLOSE_BRACE, END, OPEN_BRACE, isQuote } from './characters.ts';
import { indentAt, pieceEnd } from './recovery.ts';
import { Scanner } from './scanner.ts';
import type { SyntaxProblem } from './tree.ts';

/** Adds the likely cause to the first failure in the statement at `start`, if that lies on another line. */
export function pointToCause(s: Scanner, start: number, problem: SyntaxProblem): void {
  const rough = new Scanner(s.text, s.grammar);
  rough.position = start;
  const isAboutQuote = isQuote(s.codeAt(problem.start)) || isQuote(s.codeAt(problem.start - 1));
  const isAboutBrace = s.codeAt(problem.start) === OPEN_BRACE && s.position >= s.text.length;
  const cause = isAboutQuote ? loneQuote(rough, problem.start) : isAboutBrace ? outdentedBlock(rough) : undefined;
  if (cause === undefined) return;

  const lines = new Lines(s.text);
  const { line } = lines.positionOf(cause);
  if (line === lines.positionOf(problem.start).line) return;
  problem.message += isAboutQuote
    ? ` The cause may be the quote on line ${line}, which is not closed on that line.`
    : ` By the indentation, it belongs to the block that starts on line ${line}.`;
}

function loneQuote(s: Scanner, limit: number): number | undefined {
  for (let c = s.skipLines(); c !== END && s.position < limit; c = s.skipLines()) {
    const end = pieceEnd(s, c);
    if (isQuote(c) && end === s.position + 1) return s.position;
    s.position = end;
  }
  return undefined;
}

/** The first `{` that is closed by a brace further left than its own line starts. */
function outdentedBlock(s: Scanner): number | undefined {
  const open: number[] = [];
  for (let c = s.skipLines(); c !== END; c = s.skipLines()) {
    if (c === OPEN_BRACE) open.push(s.position);
    const opener = c === CLOSE_BRACE ? open.pop() : undefined;
    if (opener !== undefined && indentAt(s, s.position) < indentAt(s, opener)) return opener;
    s.position = pieceEnd(s, c);
  }
  return undefined;
}
