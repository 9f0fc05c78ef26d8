import type { Project } from '../project/project.ts';
import type { Finding } from '../rules/finding.ts';
import { rangeOf } from './places.ts';

export interface ExcerptLine {
  number: number;
  before: string;
  /** The part that the finding covers. */
  marked: string;
  after: string;
}

const LONGEST_EXCERPT = 4;
const WIDEST_EXCERPT = 160;
/** How much of a long line is kept before the finding. */
const LEAD = 40;

/** The finding's lines and `context` more on each side, without their shared indent. A long line is cut around it. */
export function excerptOf(project: Project, finding: Finding, context: number): ExcerptLine[] {
  const file = project.files.get(finding.file);
  if (!file) return [];
  const { lines, text } = file;
  const { line, endLine } = rangeOf(project, finding);
  const last = Math.min(endLine + context, line + LONGEST_EXCERPT - 1, lines.count);

  const excerpt: ExcerptLine[] = [];
  for (let number = Math.max(1, line - context); number <= last; number++) {
    const [start, next] = [lines.startOf(number), lines.startOf(number + 1)];
    const from = number === line && finding.start - start > WIDEST_EXCERPT - LEAD ? finding.start - LEAD : start;
    const shown = text.slice(from, Math.min(next, from + WIDEST_EXCERPT)).replace(/[\r\n]+$/, '');
    const [open, close] = [Math.max(0, finding.start - from), Math.max(0, finding.end - from)];
    const indent = Math.max(open, shown.length - shown.trimStart().length);
    excerpt.push({
      number,
      before: (from > start ? '…' : '') + shown.slice(0, indent),
      marked: shown.slice(indent, close),
      after: shown.slice(Math.max(indent, close)) + (next - from > WIDEST_EXCERPT + 2 ? '…' : ''),
    });
  }
  const filled = excerpt.filter((each) => each.number === line || (each.before + each.marked + each.after).trim());
  const shared = Math.min(...filled.map(({ before }) => before.length - before.trimStart().length));
  return filled.map((each) => ({ ...each, before: each.before.slice(shared) }));
}
