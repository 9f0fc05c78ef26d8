import { matrixOf, type Matrix, type MatrixCell, type MatrixRow } from '../../../core/signature/matrix.ts';
import type { Signature } from '../../../core/signature/signature.ts';
import { syntaxLines } from '../../../core/signature/syntax-lines.ts';
import { abridge } from '../../../core/text/words.ts';
import type { Style } from './style.ts';
import { table, type Cell } from './table.ts';
import { printable, widthOf, wrapped } from './text.ts';

const LEGEND =
  '● mandatory  ○ optional  · not in the set  0 position  V from the pipeline  P by property name  R remaining arguments';

/** Parameters down and sets across, then a syntax line for each set. */
export function matrixLines(name: string, signature: Signature, style: Style, width: number): string[] {
  const matrix = matrixOf(signature);
  const syntax = syntaxLines(name, signature).flatMap(({ text }, index) => [
    ...(matrix.sets.length > 1 ? [style.faint(`  # ${labelsOf(matrix)[index]}`)] : []),
    // The lines after the first hang further in.
    ...wrapped(printable(text), width, '      ').map((line, row) => (row === 0 ? line.slice(4) : line)),
  ]);
  return [
    ...(matrix.groups.length > 0 ? grid(matrix, style, width) : matrix.open ? [] : ['It declares no parameters.']),
    ...(matrix.open ? ['It may have parameters that are not listed.'] : []),
    '',
    style.strong('Syntax'),
    ...syntax,
  ];
}

function labelsOf({ sets }: Matrix): string[] {
  return sets.map(({ label, isDefault }) => printable(isDefault ? `${label} (default)` : label));
}

function grid(matrix: Matrix, style: Style, width: number): string[] {
  const labels = labelsOf(matrix);
  // Many long names would push the columns off the screen, so they get letters and a key.
  const isKeyed = widthOf(labels.join('  ')) > width - 40;
  const heads = isKeyed ? labels.map((_, index) => letterOf(index)) : labels;
  const rows = matrix.groups.flatMap(({ title, rows }) => [
    ...(matrix.sets.length > 1 ? [style.faint(title)] : []),
    ...rows.map((row) => cellsOf(row, style)),
  ]);
  return [
    ...(isKeyed ? [...labels.map((label, index) => `  ${style.strong(letterOf(index))}  ${label}`), ''] : []),
    ...table([['Parameter', 'Type', ...heads].map((text) => ({ text, paint: style.strong })), ...rows], '  '),
    '',
    style.faint(LEGEND),
  ];
}

function letterOf(index: number): string {
  return String.fromCharCode(65 + (index % 26)).repeat(1 + Math.floor(index / 26));
}

function cellsOf(row: MatrixRow, style: Style): Cell[] {
  const notes = [
    ...(row.aliases.length > 0 ? [`alias ${row.aliases.join(', ')}`] : []),
    ...(row.default === null ? [] : [`default ${abridge(row.default)}`]),
    ...row.constraints.map(({ text }) => abridge(text, 60)),
    ...(row.dynamic ? [row.dynamic.condition ? `dynamic: ${abridge(row.dynamic.condition, 60)}` : 'dynamic'] : []),
  ];
  return [
    { text: printable(`-${row.name}`) },
    { text: printable(abridge(row.shortType ?? '', 28)) },
    ...row.cells.map((cell) => ({
      text: markOf(cell),
      paint: cell ? (cell.mandatory ? style.strong : undefined) : style.faint,
    })),
    { text: printable(notes.join('; ')), paint: style.faint },
  ];
}

function markOf(cell: MatrixCell | null): string {
  if (!cell) return '·';
  const flags = [
    cell.position ?? '',
    cell.fromPipeline ? 'V' : '',
    cell.byPropertyName ? 'P' : '',
    cell.remaining ? 'R' : '',
  ];
  return `${cell.mandatory ? '●' : '○'} ${flags.join('')}`.trimEnd();
}
