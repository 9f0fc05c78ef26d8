import type { Lines } from '../../../core/text/lines.ts';
import type { Span } from '../../../core/text/span.ts';
import type { Style } from './style.ts';
import { printable, widthOf } from './text.ts';

const MOST_LINES = 4;
/** In a longer line, only what is near the span is shown. */
const LONGEST_LINE = 160;
const CONTEXT = 50;

/** The lines of a span, numbered, with the span marked beneath. */
export function excerpt(lines: Lines, span: Span, paint: (text: string) => string, style: Style): string[] {
  const first = lines.positionOf(span.start).line;
  const last = lines.positionOf(Math.max(span.start, span.end - 1)).line;
  const digits = Math.max(4, String(last).length + 1);
  const gutter = (label: number | string) => style.faint(`${String(label).padStart(digits)} |`);
  const rows: string[] = [];
  for (let line = first; line <= last; line++) {
    if (line === first + MOST_LINES - 2 && last - first >= MOST_LINES) {
      rows.push(gutter('…'));
      line = last;
    }
    const text = lines.textOf(line);
    const start = line === first ? span.start - lines.startOf(line) : text.length - text.trimStart().length;
    const [before, marked, after] = split(text, start, span.end - lines.startOf(line));
    rows.push(`${gutter(line)} ${before}${marked}${after}`.trimEnd());
    if (marked === '' && line !== first) continue;
    rows.push(`${gutter('')} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(1, widthOf(marked))))}`);
  }
  return rows;
}

function split(text: string, start: number, end: number): [before: string, marked: string, after: string] {
  let [before, marked, after] = [text.slice(0, start), text.slice(start, end), text.slice(Math.max(start, end))];
  if (text.length > LONGEST_LINE) {
    if (before.length > CONTEXT) before = `…${before.slice(-CONTEXT)}`;
    if (after.length > CONTEXT) after = `${after.slice(0, CONTEXT)}…`;
    if (marked.length > LONGEST_LINE - CONTEXT) [marked, after] = [marked.slice(0, LONGEST_LINE - CONTEXT), '…'];
  }
  return [printable(before), printable(marked), printable(after)];
}
