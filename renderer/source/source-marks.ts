// What the analysis adds to a file's text: its calls, its findings, and the span that is being pointed at.
import { RangeSet, type Range as Ranged, type Text } from '@codemirror/state';
import { Decoration, gutter, GutterMarker } from '@codemirror/view';
import { mount } from 'svelte';
import type { Range } from '../../contract/location.ts';
import type { SourcePage } from '../../contract/views/source.ts';
import { SEVERITIES, type Severity } from '../../core/rules/finding.ts';
import SeverityMark from '../components/SeverityMark.svelte';
import { markWithClass } from '../editor/marks.ts';

/** A place past the end of a line, or of the text, is at that end. */
export function offsetOf(doc: Text, line: number, column: number): number {
  if (line > doc.lines) return doc.length;
  const { from, to } = doc.line(Math.max(line, 1));
  return Math.min(to, from + Math.max(column, 1) - 1);
}

export function marksOf(doc: Text, { calls, findings }: SourcePage): Ranged<Decoration>[] {
  return [
    ...calls.flatMap(([line, column, length, outcome, isProject]) => {
      const range = { line, column, endLine: line, endColumn: column + length };
      return markOver(doc, range, markWithClass(`call ${outcome}${isProject ? ' project' : ''}`));
    }),
    ...findings.flatMap((finding) => {
      const attributes = { title: `${finding.message} (${finding.rule})` };
      // Underlining every line of a long statement would drown it.
      const range =
        finding.endLine > finding.line ? { ...finding, endLine: finding.line, endColumn: Infinity } : finding;
      return markOver(doc, range, Decoration.mark({ class: finding.severity, attributes }));
    }),
  ];
}

/** An empty range, such as where a brace is missing, takes in the character before it. */
export function markOver(doc: Text, range: Omit<Range, 'file'>, mark: Decoration): Ranged<Decoration>[] {
  const to = offsetOf(doc, range.endLine, range.endColumn);
  const from = Math.max(0, Math.min(offsetOf(doc, range.line, range.column), to - 1));
  return from < to ? [mark.range(from, to)] : [];
}

class FindingMarker extends GutterMarker {
  readonly #severity: Severity;

  constructor(severity: Severity) {
    super();
    this.#severity = severity;
  }

  override toDOM(): Node {
    const target = document.createElement('span');
    mount(SeverityMark, { target, props: { severity: this.#severity } });
    return target.firstElementChild ?? target;
  }
}

const MARKERS = {
  error: new FindingMarker('error'),
  warning: new FindingMarker('warning'),
  hint: new FindingMarker('hint'),
};

/** Each line shows its gravest finding. */
export function findingGutter(page: () => SourcePage) {
  return gutter({
    class: 'cm-findings',
    markers({ state: { doc } }) {
      const gravestLast = page().findings.toSorted(
        (a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity),
      );
      const byOffset = new Map(gravestLast.map(({ line, severity }) => [offsetOf(doc, line, 1), MARKERS[severity]]));
      return RangeSet.of(
        Array.from(byOffset, ([offset, marker]) => marker.range(offset)),
        true,
      );
    },
  });
}
