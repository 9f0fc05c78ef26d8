// The top level of a file, where reading starts afresh after the worst mistakes.
import { CLOSE_BRACE, CLOSE_PAREN, END } from './characters.ts';
import { readUsing } from './definitions.ts';
import { implicitBlock, opaqueNode } from './nodes.ts';
import { readParamBlock } from './parameters.ts';
import { indentAt, nextDefinition, readRecovering, skipStatement } from './recovery.ts';
import { BROKEN, TOO_DEEP, type Scanner } from './scanner.ts';
import { readNamedBlocks, scriptBlockNode } from './script-blocks.ts';
import { pointToCause } from './suspects.ts';
import type { ScriptBlock, Statement } from './tree.ts';

const BYTE_ORDER_MARK = 0xfeff;

export function readFile(s: Scanner): ScriptBlock {
  const root = scriptBlockNode(0, s.text.length, [], null, []);
  s.take(BYTE_ORDER_MARK);
  const broken = attempt(s, () => readOpening(s, root));
  if (broken || s.skipSeparators() !== END || root.blocks.length === 0) {
    root.blocks.push(implicitBlock('end', readTopStatements(s, broken ? [broken] : []), s.text.length));
  }
  return root;
}

function readOpening(s: Scanner, root: ScriptBlock): null {
  while (s.takeKeyword('using')) {
    root.usings.push(readUsing(s, s.position - 'using'.length));
    s.skipSeparators();
  }
  root.paramBlock = readParamBlock(s);
  root.blocks = readNamedBlocks(s, END) ?? [];
  return null;
}

/** Each statement reports at most one failure. */
function readTopStatements(s: Scanner, statements: Statement[]): Statement[] {
  for (let c = s.skipSeparators(); c !== END; c = s.skipSeparators()) {
    const { position: start, failures } = s;
    // After a mistake, a bracket left over is most likely its echo.
    s.muted = s.isPastLimit || (failures > 0 && (c === CLOSE_BRACE || c === CLOSE_PAREN));
    const reported = s.problems.length;
    const statement = readTopStatement(s);
    const first = failures === 0 && s.failures > 0 ? s.problems[reported] : undefined;
    if (first && !first.isLimit) pointToCause(s, start, first);
    if (s.failures > failures && swallowedDefinition(s, start)) return readInPieces(s, start, statements);
    statements.push(statement);
  }
  return statements;
}

function readTopStatement(s: Scanner): Statement {
  return attempt(s, readRecovering);
}

/** An unclosed brace or quote runs on into the definitions after it. */
function swallowedDefinition(s: Scanner, start: number): boolean {
  const stretch = s.text.slice(start, s.position);
  return nextDefinition(stretch, 0, indentAt(s, start)) < stretch.length;
}

/** Reads the rest with each definition cut off from the next. The cuts are guesses, so nothing more is reported. */
function readInPieces(s: Scanner, start: number, statements: Statement[]): Statement[] {
  const indent = indentAt(s, start);
  s.muted = true;
  s.position = start;
  while (s.position < s.text.length) {
    s.end = nextDefinition(s.text, s.position, indent);
    while (s.skipSeparators() !== END) statements.push(readTopStatement(s));
  }
  return statements;
}

/** Catches what `readRecovering` lets through, and gives an opaque statement for it. */
function attempt<Result>(s: Scanner, read: (s: Scanner) => Result): Result | Statement {
  const { position: start, end } = s;
  try {
    return read(s);
  } catch (thrown) {
    if (thrown !== BROKEN && thrown !== TOO_DEEP) throw thrown;
    if (thrown === TOO_DEEP) s.reportTooDeep(Math.min(s.position, end - 1));
    s.end = end;
    s.depth = 0;
    s.dialect = null;
    return start < end ? skipStatement(s, start) : opaqueNode(end, end);
  }
}
