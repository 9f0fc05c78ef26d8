import { widthOf } from './text.ts';

export interface Cell {
  text: string;
  paint?: (text: string) => string;
}

/** Aligns columns. A row that is a string stands on its own, across them. */
export function table(rows: readonly (readonly Cell[] | string)[], indent = ''): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    if (typeof row === 'string') continue;
    row.forEach(({ text }, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(text))));
  }
  return rows.map((row) => {
    if (typeof row === 'string') return row;
    const cells = row.map(
      ({ text, paint }, column) => (paint?.(text) ?? text) + ' '.repeat((widths[column] ?? 0) - widthOf(text)),
    );
    return (indent + cells.join('  ')).trimEnd();
  });
}
