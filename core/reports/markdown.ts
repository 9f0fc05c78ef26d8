// For wikis and pull requests, in GitHub's flavour.
import { nameOf, type AnyCommand } from '../project/command.ts';
import type { Project } from '../project/project.ts';
import type { Finding } from '../rules/finding.ts';
import { matrixOf, type MatrixCell, type MatrixRow } from '../signature/matrix.ts';
import { abridge, counted } from '../text/words.ts';
import { cellNotes } from './cells.ts';
import { commandGroups } from './command-groups.ts';
import { helpOf, homeOf, signatureOf } from './commands.ts';
import { outcomesOf, tally, worstFirst } from './counts.ts';
import { excerptOf } from './excerpt.ts';
import { code, escaped, fenced } from './markdown-text.ts';
import { writeMermaid } from './mermaid.ts';
import { rangeOf } from './places.ts';
import { hasGraph, type Subject } from './subject.ts';

export function writeMarkdown(subject: Subject): string {
  const { kind, title, project, commands } = subject;
  const sections =
    kind === 'command'
      ? [commands.flatMap((command) => commandBlocks(project, command)), findingBlocks(subject)]
      : [overviewBlocks(subject), findingBlocks(subject), groupBlocks(subject), loadBlocks(subject)];
  return `${[`# ${escaped(title)}`, ...sections.flat()].join('\n\n')}\n`;
}

function overviewBlocks({ kind, project, files, calls, findings }: Subject): string[] {
  const { unknown } = outcomesOf(calls);
  const checked = ` Bindscope could check ${counted(calls.length - unknown, 'call')} of ${calls.length.toLocaleString('en-GB')}.`;
  const byRule = worstFirst(findings, 'rule').map(([rule, found]) => [code(rule), tally(found)]);
  const gaps = [
    ...files.flatMap(({ path, skipped }) =>
      skipped === null ? [] : `- ${code(path)} was skipped: ${escaped(skipped)}`,
    ),
    ...project.crashes.map(
      ({ rule, message }) => `- ${rule ? code(rule) : 'The analysis'} crashed: ${escaped(message)}`,
    ),
  ];
  return [
    `**${tally(findings)}** in ${counted(files.length, 'file')}.${kind === 'project' ? checked : ''}`,
    ...(byRule.length > 1 ? [table(['Rule', 'Findings'], byRule)] : []),
    ...(gaps.length > 0 ? [gaps.join('\n')] : []),
  ];
}

function findingBlocks({ project, findings }: Subject): string[] {
  const blocksOf = (finding: Finding) => {
    const { severity, rule, message } = finding;
    const source = excerptOf(project, finding, 0).map(({ before, marked, after }) => before + marked + after);
    const head = `**Line ${rangeOf(project, finding).line}, ${severity}** ${code(rule)}: ${escaped(message)}`;
    return [head, fenced(source.join('\n'), 'powershell')];
  };
  const byFile = worstFirst(findings, 'file').flatMap(([file, found]) => [
    `### ${escaped(file)}`,
    ...found.flatMap(blocksOf),
  ]);
  return byFile.length > 0 ? ['## Findings', ...byFile] : [];
}

function groupBlocks(subject: Subject): string[] {
  return commandGroups(subject).flatMap(({ title, commands }) => [
    `## ${escaped(title)}`,
    ...commands.flatMap((command) => [`### ${escaped(nameOf(command))}`, ...commandBlocks(subject.project, command)]),
  ]);
}

function loadBlocks(subject: Subject): string[] {
  return hasGraph(subject) ? ['## Loads', fenced(writeMermaid(subject).trimEnd(), 'mermaid')] : [];
}

function commandBlocks(project: Project, command: AnyCommand): string[] {
  const { sets, groups, open } = matrixOf(signatureOf(command));
  const rows = groups.flatMap((group) => group.rows);
  const head = [
    'Parameter',
    'Type',
    ...sets.map(({ label, isDefault }) => escaped(label) + (isDefault ? ' (default)' : '')),
    'Accepts',
  ];
  return [
    escaped(helpOf(project, command)?.synopsis ?? ''),
    `${code(homeOf(project, command))} · ${counted(project.callersOf(command).length, 'call')}`,
    rows.length > 0 ? table(head, rows.map(matrixRow)) : open ? '' : 'It has no parameters of its own.',
    open ? 'It may have parameters that are not listed.' : '',
  ].filter(Boolean);
}

function matrixRow(row: MatrixRow): string[] {
  const words = (cell: MatrixCell | null) =>
    cell ? [cell.mandatory ? '**required**' : 'optional', ...cellNotes(cell).map(escaped)].join(', ') : '';
  const notes = [
    ...row.constraints.map(({ text }) => escaped(text)),
    ...(row.default === null ? [] : [`Default ${code(abridge(row.default, 60))}`]),
    ...(row.dynamic ? [row.dynamic.condition ? `Only when ${escaped(row.dynamic.condition)}` : 'Dynamic'] : []),
  ];
  const name = [row.name, ...row.aliases].map((each) => code(`-${each}`)).join(', ');
  return [name, code(row.shortType ?? ''), ...row.cells.map(words), notes.join('. ')];
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
