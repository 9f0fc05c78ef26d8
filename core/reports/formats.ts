import type { Project } from '../project/project.ts';
import { listOf } from '../text/words.ts';
import { writeJson } from './json.ts';
import { type ReportSelection, type Subject, subjectOf } from './subject.ts';

export type { ReportSelection };

export interface ReportFormat {
  /** What `--format` takes. */
  id: string;
  label: string;
  /** What it holds and what it is for, in a few words. */
  description: string;
  /** Without the dot. */
  extension: string;
  /** The kinds of selection that it can be written for. */
  covers: readonly ReportSelection['kind'][];
  write(subject: Subject): string;
}

/** The report's text, to be saved as UTF-8. The same project gives the same text. Throws on a format that can't be written. */
export function writeReport(id: string, project: Project, selection: ReportSelection = { kind: 'project' }): string {
  const format = REPORT_FORMATS.find((format) => format.id === id);
  if (!format?.covers.includes(selection.kind)) {
    const ids = REPORT_FORMATS.filter(({ covers }) => covers.includes(selection.kind)).map((format) => format.id);
    const fault = format
      ? `The ${id} format can't show ${SELECTIONS[selection.kind]}`
      : `There is no format called ${id}`;
    throw new Error(`${fault}. Choose ${listOf(ids, 'or', Infinity)}.`);
  }
  return format.write(subjectOf(project, selection));
}

const SELECTIONS = { project: 'a project', command: 'one command', findings: 'a list of findings' };
const ANYTHING = ['project', 'command', 'findings'] as const;

export const REPORT_FORMATS: readonly ReportFormat[] = [
  {
    id: 'json',
    label: 'JSON',
    description: 'Files, commands, calls, loads and findings, for other programs',
    extension: 'json',
    covers: ANYTHING,
    write: writeJson,
  },
];
