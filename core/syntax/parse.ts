import { spanAround, startingIn } from '../text/search.ts';
import type { Span } from '../text/span.ts';
import { checkTree } from './checks/check-tree.ts';
import { readExpression, readUnary } from './expressions.ts';
import { readFile } from './file.ts';
import { suspectStretches } from './layout.ts';
import { link } from './link.ts';
import { readPipeline } from './pipelines.ts';
import { readRequires } from './requires.ts';
import { PastLimit, Scanner, type Grammar } from './scanner.ts';
import { readStatement } from './statements.ts';
import type { ParsedFile, SyntaxProblem } from './tree.ts';

const GRAMMAR: Grammar = {
  statement: readStatement,
  pipeline: readPipeline,
  expression: readExpression,
  unary: readUnary,
};

/** Parses a script, module or data file of PowerShell 5.1 or 7. Any text gives a tree. */
export function parse(text: string): ParsedFile {
  try {
    return parseWhole(text);
  } catch (thrown) {
    if (!(thrown instanceof PastLimit)) throw thrown;
    const { message } = thrown;
    return { ...parseWhole(''), text, problems: [{ start: 0, end: 0, message, isLimit: true }] };
  }
}

function parseWhole(text: string): ParsedFile {
  const s = new Scanner(text, GRAMMAR);
  const whole = parseWith(s, []);
  const suspects = whole.problems.length > 0 && !s.isPastLimit ? suspectStretches(s) : [];
  if (suspects.length === 0) return whole;
  const cut = parseWith(new Scanner(text, GRAMMAR), suspects);
  // The cuts are guesses, so they may bring a message nearer to its cause, but may add none.
  const ofCut = withoutEchoes(cut.problems, cut.garbled);
  const ofWhole = withoutEchoes(whole.problems, cut.garbled);
  return { ...cut, problems: ofCut.length > 0 && ofCut.length <= ofWhole.length ? ofCut : ofWhole };
}

/** A garbled stretch gets one message. */
function withoutEchoes(problems: SyntaxProblem[], garbled: readonly Span[]): SyntaxProblem[] {
  const stretches = problems.map(({ start }) => spanAround(start, garbled));
  return problems.filter((_, index) => !stretches[index] || stretches[index] !== stretches[index - 1]);
}

function parseWith(s: Scanner, suspects: readonly Span[]): ParsedFile {
  const { root, failed } = readFile(s, suspects);
  // What is left of a broken file says little about what its author meant.
  s.muted = s.failures > 0;
  const nodes = link(s, root);
  checkTree(s, nodes);
  const requires = readRequires(s);
  const problems = inOrder(s.problems);
  return {
    text: s.text,
    root,
    nodes,
    comments: s.comments,
    requires,
    problems,
    garbled: suspects.filter((suspect) => failed.has(suspect) || startingIn(suspect, problems).length > 0),
    versioned: inOrder(s.versioned),
  };
}

/** Text that is read twice is noted twice. */
function inOrder<Item extends Span>(items: Item[]): Item[] {
  if (items.length < 2) return items;
  return items.sort((a, b) => a.start - b.start).filter((item, index) => item.start !== items[index - 1]?.start);
}
