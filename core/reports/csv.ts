// Tables for spreadsheets.
import { stringify } from 'csv-stringify/sync';
import { inProject, nameOf, type AnyCommand } from '../project/command.ts';
import { matrixOf, type MatrixCell, type MatrixRow } from '../signature/matrix.ts';
import { cellNotes } from './cells.ts';
import { signatureOf } from './commands.ts';
import { withoutControls } from './controls.ts';
import { rangeOf } from './places.ts';
import type { Subject } from './subject.ts';

type Row = (string | number | null)[];

export function writeFindingsCsv({ project, findings }: Subject): string {
  const rows = findings.map((finding) => {
    const { line, column, endLine, endColumn } = rangeOf(project, finding);
    return [finding.severity, finding.rule, finding.file, line, column, endLine, endColumn, finding.message];
  });
  return table([['Severity', 'Rule', 'File', 'Line', 'Column', 'End line', 'End column', 'Message'], ...rows]);
}

/** One command is a matrix, with its sets across. Many commands share no columns, so each cell is a row. */
export function writeMatricesCsv({ kind, commands }: Subject): string {
  const [only] = commands;
  if (kind === 'command' && only) return table(matrixRows(only));
  const head = ['Command', 'File', 'Set', 'Default set', ...PARAMETER_HEAD];
  return table([
    [...head, 'Required', 'Position', 'Piped', 'Piped by name', 'Takes the rest'],
    ...commands.flatMap(cellRows),
  ]);
}

const PARAMETER_HEAD = ['Parameter', 'Type', 'Aliases', 'Default value', 'Accepts'];

function parameterColumns(row: MatrixRow): Row {
  return [row.name, row.type, row.aliases.join(', '), row.default, row.constraints.map(({ text }) => text).join('. ')];
}

function matrixRows(command: AnyCommand): Row[] {
  const { sets, groups } = matrixOf(signatureOf(command));
  const words = (cell: MatrixCell | null) =>
    cell && [cell.mandatory ? 'required' : 'optional', ...cellNotes(cell)].join(', ');
  return [
    [...PARAMETER_HEAD, ...sets.map(({ label, isDefault }) => (isDefault ? `${label} (default)` : label))],
    ...groups.flatMap(({ rows }) => rows).map((row) => [...parameterColumns(row), ...row.cells.map(words)]),
  ];
}

function cellRows(command: AnyCommand): Row[] {
  const { sets, groups } = matrixOf(signatureOf(command));
  const yes = (flag: boolean) => (flag ? 'yes' : 'no');
  const rows = groups.flatMap((group) => group.rows);
  return sets.flatMap((set, column) =>
    rows.flatMap((row) => {
      const cell = row.cells[column];
      if (!cell) return [];
      const place = [nameOf(command), inProject(command) ? command.file : null, set.name, yes(set.isDefault)];
      const input = [cell.fromPipeline, cell.byPropertyName, cell.remaining].map(yes);
      return [[...place, ...parameterColumns(row), yes(cell.mandatory), cell.position, ...input]];
    }),
  );
}

/** Excel needs the BOM to read UTF-8. Where its separator is `;`, the quotes keep one in a text from starting a cell. */
function table(rows: Row[]): string {
  return stringify(rows, {
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[;\t\r\n]/,
    cast: { string: (text) => withoutControls(text).trimStart() },
  });
}
