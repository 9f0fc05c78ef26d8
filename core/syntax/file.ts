// The top level of a file, where reading starts afresh after the worst mistakes.
import type { Span } from '../text/span.ts';
import { CLOSE_BRACE, CLOSE_PAREN, END } from './characters.ts';
import { readUsing } from './definitions.ts';
import { pointToCause } from './likely-cause.ts';
import { implicitBlock, opaqueNode } from './nodes.ts';
import { readParamBlock } from './parameters.ts';
import { readRecovering, skipStatement } from './recovery.ts';
import { BROKEN, TOO_DEEP, type Scanner } from './scanner.ts';
import { readNamedBlocks, scriptBlockNode } from './script-blocks.ts';
import type { ScriptBlock, Statement } from './tree.ts';

const BYTE_ORDER_MARK = 0xfeff;

/** Nothing is read across the end of a suspect stretch. Those in which something fails are given back. */
export function readFile(s: Scanner, suspects: readonly Span[]): { root: ScriptBlock; failed: Set<Span> } {
  const { length } = s.text;
  const root = scriptBlockNode(0, length, [], null, []);
  const failed = new Set<Span>();
  s.take(BYTE_ORDER_MARK);
  s.end = suspects[0]?.end ?? length;
  const broken = attempt(s, () => readOpening(s, root));
  const statements = broken ? [broken] : [];
  let failures = 0;
  for (const suspect of suspects) {
    s.end = suspect.end;
    readTopStatements(s, statements);
    if (s.failures > failures) failed.add(suspect);
    ({ failures } = s);
  }
  s.end = length;
  readTopStatements(s, statements);
  if (statements.length > 0 || root.blocks.length === 0) root.blocks.push(implicitBlock('end', statements, length));
  return { root, failed };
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
function readTopStatements(s: Scanner, statements: Statement[]): void {
  for (let c = s.skipSeparators(); c !== END; c = s.skipSeparators()) {
    const { position: start, failures } = s;
    // After a mistake, a bracket left over is most likely its echo.
    s.muted = s.isPastLimit || (failures > 0 && (c === CLOSE_BRACE || c === CLOSE_PAREN));
    const reported = s.problems.length;
    statements.push(attempt(s, readRecovering));
    const first = failures === 0 && s.failures > 0 ? s.problems[reported] : undefined;
    if (first && !first.isLimit) pointToCause(s, start, first);
  }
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
