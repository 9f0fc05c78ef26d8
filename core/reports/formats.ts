import type { Project } from '../project/project.ts';
import { listOf } from '../text/words.ts';
import { writeFindingsCsv, writeMatricesCsv } from './csv.ts';
import { writeDot } from './dot.ts';
import { writeHtml } from './html/page.ts';
import { writeJson } from './json.ts';
import { writeMarkdown } from './markdown.ts';
import { writeMermaid } from './mermaid.ts';
import { writeSarif } from './sarif.ts';
import { subjectOf, type ReportSelection, type Subject } from './subject.ts';
import { writeSvg } from './svg.ts';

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
  /** Gives the text whole, or in pieces. */
  write(subject: Subject): string | Generator<string>;
}

/** The report's text, to be saved as UTF-8. The same project gives the same text. Throws on a format that can't be written. */
export function writeReport(id: string, project: Project, selection: ReportSelection = { kind: 'project' }): string {
  return [...reportInPieces(id, project, selection)].join('');
}

/** The same for a writer that need not hold all of it at once. */
export function reportInPieces(id: string, project: Project, selection: ReportSelection): Iterable<string> {
  const format = REPORT_FORMATS.find((format) => format.id === id);
  if (!format?.covers.includes(selection.kind)) {
    const ids = formatsCovering(selection.kind).map((format) => format.id);
    const fault = format
      ? `The ${id} format can't show ${SELECTIONS[selection.kind]}`
      : `There is no format called ${id}`;
    throw new Error(`${fault}. Choose ${listOf(ids, 'or', Infinity)}.`);
  }
  const text = format.write(subjectOf(project, selection));
  return typeof text === 'string' ? [text] : text;
}

export function formatsCovering(kind: ReportSelection['kind']): ReportFormat[] {
  return REPORT_FORMATS.filter(({ covers }) => covers.includes(kind));
}

const SELECTIONS = { project: 'a project', command: 'one command', findings: 'a list of findings' };
const ANYTHING = ['project', 'command', 'findings'] as const;
const COMMANDS = ['project', 'command'] as const;

export const REPORT_FORMATS: readonly ReportFormat[] = [
  {
    id: 'html',
    label: 'HTML',
    description: 'One searchable, printable page for people without Bindscope',
    extension: 'html',
    covers: ANYTHING,
    write: writeHtml,
  },
  {
    id: 'markdown',
    label: 'Markdown',
    description: 'Findings and matrices for a wiki or a pull request',
    extension: 'md',
    covers: ANYTHING,
    write: writeMarkdown,
  },
  {
    id: 'csv',
    label: 'CSV of findings',
    description: 'One row for each finding, for a spreadsheet',
    extension: 'csv',
    covers: ANYTHING,
    write: writeFindingsCsv,
  },
  {
    id: 'csv-matrix',
    label: 'CSV of matrices',
    description: 'Parameters and their sets, for a spreadsheet',
    extension: 'csv',
    covers: COMMANDS,
    write: writeMatricesCsv,
  },
  {
    id: 'sarif',
    label: 'SARIF',
    description: 'Findings for code scanning in GitHub, Azure DevOps or an editor',
    extension: 'sarif',
    covers: ANYTHING,
    write: writeSarif,
  },
  {
    id: 'json',
    label: 'JSON',
    description: 'Files, commands, calls, loads and findings, for other programs',
    extension: 'json',
    covers: ANYTHING,
    write: writeJson,
  },
  {
    id: 'svg',
    label: 'SVG',
    description: 'The load graph as a picture',
    extension: 'svg',
    covers: COMMANDS,
    write: writeSvg,
  },
  {
    id: 'mermaid',
    label: 'Mermaid',
    description: 'The load graph for a wiki',
    extension: 'mmd',
    covers: COMMANDS,
    write: writeMermaid,
  },
  {
    id: 'dot',
    label: 'DOT',
    description: 'The load graph for Graphviz',
    extension: 'dot',
    covers: COMMANDS,
    write: writeDot,
  },
];
