// What a respelling is given, and the edits that it is made of.
import type { Call, Project, ProjectFile } from '../../core/project/project.ts';
import type { Command, Node, ParsedFile } from '../../core/syntax/tree.ts';
import type { Span } from '../../core/text/span.ts';

export type Edit = Span & { text: string };

export interface Subject extends ParsedFile {
  file: ProjectFile;
  project: Project;
  /** The commands that are sure to mean one built-in command or function. */
  known: { command: Command; call: Call }[];
  source(span: Span): string;
}

/** By name. Each leaves what a script does as it is, and every statement on its line. */
export type Respellings = Record<string, (subject: Subject) => Edit[]>;

export const put = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const before = ({ start }: Pick<Span, 'start'>, text: string): Edit => ({ start, end: start, text });
export const after = ({ end }: Span, text: string): Edit => ({ start: end, end, text });
export const around = (span: Span, open: string, close: string) => [before(span, open), after(span, close)];

export const isBare = (node: Node) => node.kind === 'String' && node.quoting === 'bare';
export const isStatement = ({ parent }: Node) => parent?.kind === 'Block' || parent?.kind === 'NamedBlock';

/** An edit that overlaps an earlier one is left out. */
export function edited(text: string, edits: readonly Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < at) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
