import type { Report, ReportChoice, ReportRequest } from '../../../contract/report.ts';
import { nameOf } from '../../../core/project/command.ts';
import { REPORT_FORMATS, writeReport, type ReportSelection } from '../../../core/reports/formats.ts';
import { commandById } from './command-ids.ts';
import { filterFindings } from './findings.ts';
import type { Snapshot } from './snapshot.ts';

export function report(snapshot: Snapshot, { format, of }: ReportRequest): Report {
  const selection = selectionOf(snapshot, of);
  const text = writeReport(format, snapshot.project, { ...selection, title: snapshot.name });
  const stem =
    selection.kind === 'command'
      ? nameOf(selection.command)
      : snapshot.name + (of.kind === 'findings' ? '-findings' : '');
  const extension = REPORT_FORMATS.find(({ id }) => id === format)?.extension;
  return { fileName: `${stem.replace(/[^\p{L}\p{N}._ -]/gu, '_')}.${extension}`, text };
}

export function reportChoices(): ReportChoice[] {
  return REPORT_FORMATS.map(({ id, label, description, covers }) => ({
    format: id,
    label,
    description,
    of: [...covers],
  }));
}

function selectionOf(snapshot: Snapshot, of: ReportRequest['of']): ReportSelection {
  if (of.kind === 'project') return { kind: 'project', findings: snapshot.open };
  if (of.kind === 'findings') return { kind: 'findings', findings: filterFindings(snapshot, of.filter) };
  const command = commandById(snapshot, of.id);
  if (!command) throw new Error('That command is no longer in the folder.');
  return { kind: 'command', command };
}
