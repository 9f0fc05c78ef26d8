// What the reports for people say, apart from how each format says it.
import type { CatalogCommand } from '../catalog/catalog.ts';
import type { Call, Finding, Project, ProjectCommand } from '../project/project.ts';
import type { Severity } from '../rules/rule.ts';
import { type Help, readHelp } from '../signature/help.ts';
import type { MatrixCell } from '../signature/matrix.ts';
import { append } from '../text/groups.ts';
import { compareText, counted } from '../text/words.ts';
import { isOwn, nameOf, rangeOf, type Subject } from './subject.ts';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'hint'];

export interface ExcerptLine {
  number: number;
  before: string;
  /** The part that the finding covers. */
  marked: string;
  after: string;
}

const LONGEST_EXCERPT = 4;
const WIDEST_EXCERPT = 160;

/** "2 errors, 7 warnings, 1 hint". */
export function tally(findings: readonly Finding[]): string {
  const counts = SEVERITIES.map((severity) => [countOf(findings, severity), severity] as const);
  return counts.flatMap(([count, severity]) => (count > 0 ? counted(count, severity) : [])).join(', ') || 'No findings';
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** The group with most errors first, then by warnings, then by hints. */
export function worstFirst(findings: readonly Finding[], key: 'rule' | 'file'): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) append(groups, finding[key], finding);
  return [...groups]
    .map((group) => ({ group, counts: SEVERITIES.map((severity) => countOf(group[1], severity)) }))
    .sort((a, b) => a.counts.reduce((order, count, index) => order || (b.counts[index] as number) - count, 0))
    .map(({ group }) => group);
}

export function outcomesOf(calls: readonly Call[]): { binds: number; fails: number; unknown: number } {
  const counts = { binds: 0, fails: 0, unknown: 0 };
  for (const { verdict } of calls) counts[verdict.binding.outcome]++;
  return counts;
}

/** How many calls are sure to end in each set. */
export function callsBySet(calls: readonly Call[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { binding } of calls.map(({ verdict }) => verdict)) {
    const set = binding.outcome === 'binds' && binding.sets.length === 1 ? binding.sets[0] : undefined;
    if (set !== undefined) counts.set(set, (counts.get(set) ?? 0) + 1);
  }
  return counts;
}

/** Under a title for each module, then the scripts. Tests, and the functions in them, are no one's interface. */
export function commandGroups({ project, commands, kind }: Subject): [string, (ProjectCommand | CatalogCommand)[]][] {
  const groups = new Map<string, (ProjectCommand | CatalogCommand)[]>();
  for (const command of commands) {
    const title = isOwn(command) ? groupTitle(project, command, kind === 'command') : `0${command.module}`;
    if (title) append(groups, title, command);
  }
  const byName = (a: ProjectCommand | CatalogCommand, b: typeof a) =>
    compareText(nameOf(a).toLowerCase(), nameOf(b).toLowerCase());
  return [...groups]
    .sort(([a], [b]) => compareText(a, b))
    .map(([title, members]) => [title.slice(1), members.sort(byName)]);
}

/** The first character only sorts it. */
function groupTitle(project: Project, command: ProjectCommand, always: boolean): string | null {
  const { definition, module, exported, parent, file } = command;
  const role = project.files.get(file)?.role;
  if (definition.kind === 'script') {
    const isCommand = role === 'entry' || (role !== 'test' && definition.signature.parameters.length > 0);
    return isCommand || always ? '1Scripts' : null;
  }
  if (role === 'test' && !always) return null;
  if (parent && parent.definition.kind !== 'script') return '3Nested functions';
  return module ? `0${module.name}${exported ? '' : ' · private'}` : '2Functions in scripts';
}

export function helpOf(project: Project, command: ProjectCommand | CatalogCommand): Help | null {
  if (!isOwn(command) || !command.definition.help) return null;
  return readHelp(project.files.get(command.file)?.text ?? '', command.definition.help);
}

/** What a cell says besides whether the parameter is required. */
export function cellNotes({ position, fromPipeline, byPropertyName, remaining }: MatrixCell): string[] {
  const notes = [
    position !== null && `#${position}`,
    fromPipeline && 'piped',
    byPropertyName && 'by name',
    remaining && 'rest',
  ];
  return notes.filter((note) => note !== false);
}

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
    const from = number === line && finding.start - start > WIDEST_EXCERPT - 40 ? finding.start - 40 : start;
    const shown = text.slice(from, Math.min(next, from + WIDEST_EXCERPT)).replace(/[\r\n]+$/, '');
    const [open, close] = [finding.start, finding.end].map((offset) => Math.max(0, offset - from));
    const indent = Math.max(open as number, shown.length - shown.trimStart().length);
    excerpt.push({
      number,
      before: (from > start ? '…' : '') + shown.slice(0, indent),
      marked: shown.slice(indent, close),
      after: shown.slice(Math.max(indent, close as number)) + (next - from > WIDEST_EXCERPT + 2 ? '…' : ''),
    });
  }
  const filled = excerpt.filter((each) => each.number === line || (each.before + each.marked + each.after).trim());
  const shared = Math.min(...filled.map(({ before }) => before.length - before.trimStart().length));
  return filled.map((each) => ({ ...each, before: each.before.slice(shared) }));
}
