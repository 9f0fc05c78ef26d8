import { basename, extname } from 'node:path';
import {
  formatsCovering,
  REPORT_FORMATS,
  reportInPieces,
  type ReportFormat,
  type ReportSelection,
} from '../../../core/reports/formats.ts';
import type { Severity } from '../../../core/rules/finding.ts';
import { listOf } from '../../../core/text/words.ts';
import { InputError } from '../../system/errors.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { isScript, locate } from '../../workspace/finding/locate.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { analyse, requireScripts, severitiesDownTo, type AnalysisFlags } from '../analyse.ts';
import { exitCodeAfter } from '../exit-codes.ts';
import { commandsNamed, originOf } from '../find-command.ts';
import { printGaps } from '../print/gaps.ts';
import { printableLines } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';

export interface ReportFlags extends AnalysisFlags {
  format?: string;
  output?: string;
  command?: string;
  findings?: boolean;
  severity: Severity;
  new?: boolean;
}

export async function report(path: string, flags: ReportFlags, terminal: Terminal): Promise<number> {
  const format = formatFor(flags);
  const { output } = flags;
  if (output && isScript(output))
    throw new InputError(`A report can't be written to ${output}, which is a script's name.`);
  const workspace = await analyse(locate(path), flags.new ? flags : { ...flags, baseline: false }, terminal);
  requireScripts(workspace);
  printGaps(workspace, terminal);
  const pieces = reportInPieces(format.id, workspace.project, selectionOf(workspace, flags));
  if (output && output !== '-') writeAtomically(output, pieces);
  else
    for (const piece of pieces) terminal.out.write(terminal.out.columns === undefined ? piece : printableLines(piece));
  return exitCodeAfter(workspace);
}

/** Settled before the analysis, so that a mistake costs no wait. */
function formatFor({ format: id, output, command, findings }: ReportFlags): ReportFormat {
  const kind = command !== undefined ? 'command' : findings ? 'findings' : 'project';
  const fitting = formatsCovering(kind);
  const extension = extname(output ?? '').toLowerCase();
  const format = fitting.find((format) => (id ? format.id === id.toLowerCase() : `.${format.extension}` === extension));
  if (format) return format;
  const ids = fitting.map((format) => format.id);
  throw new InputError(`${faultWith(id, kind)}. Choose ${listOf(ids, 'or', Infinity)}.`);
}

function faultWith(id: string | undefined, kind: ReportSelection['kind']): string {
  if (!id) return 'Name a format with --format';
  const isKnown = REPORT_FORMATS.some((format) => format.id === id.toLowerCase());
  return isKnown ? `The ${id} format does not go with --${kind}` : `There is no format "${id}"`;
}

function selectionOf(workspace: Workspace, flags: ReportFlags): ReportSelection {
  const title = basename(workspace.focus[0] ?? workspace.root);
  if (flags.command !== undefined) {
    const commands = commandsNamed(flags.command, workspace);
    if (commands.length === 1) return { kind: 'command', command: commands[0], title };
    const origins = commands.map((command) => `(${originOf(command, workspace)})`);
    throw new InputError(
      `${flags.command} is defined in several places: ${listOf(origins)}. Give one of those files as the path.`,
    );
  }
  const { baselined } = workspace;
  const severities = severitiesDownTo(flags.severity);
  const findings = workspace.project.findings.filter(
    (finding) => workspace.isInFocus(finding.file) && severities.includes(finding.severity) && !baselined.has(finding),
  );
  return { kind: flags.findings ? 'findings' : 'project', findings, title };
}
