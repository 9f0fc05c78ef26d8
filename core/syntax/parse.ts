import type { Span } from '../text/span.ts';
import { checkTree } from './checks/check-tree.ts';
import { readExpression, readUnary } from './expressions.ts';
import { readFile } from './file.ts';
import { link } from './link.ts';
import { readPipeline } from './pipelines.ts';
import { readRequires } from './requires.ts';
import { PastLimit, Scanner, type Grammar } from './scanner.ts';
import { readStatement } from './statements.ts';
import type { ParsedFile } from './tree.ts';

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
  const root = readFile(s);
  // What is left of a broken file says little about what its author meant.
  s.muted = s.failures > 0;
  const nodes = link(s, root);
  checkTree(s, nodes);
  const requires = readRequires(s);
  return {
    text,
    root,
    nodes,
    comments: s.comments,
    requires,
    problems: inOrder(s.problems),
    versioned: inOrder(s.versioned),
  };
}

/** Text that is read twice is noted twice. */
function inOrder<Item extends Span>(items: Item[]): Item[] {
  if (items.length < 2) return items;
  return items.sort((a, b) => a.start - b.start).filter((item, index) => item.start !== items[index - 1]?.start);
}
