import type { MatrixRow } from '../../../core/signature/matrix.ts';

// In pixels, without a cell's padding.
const SET = { compact: 42, roomy: 72, widest: 124 };
const FIRST = { narrowest: 160, widest: 380, besideText: 42 };
const ACCEPTS = 150;
const PADDING = 19;
const CHARACTER = 7.25;

/** Shares a pane's width among a matrix's columns. Sets that get too little use short marks instead of words. */
export function widthsOf(rows: readonly MatrixRow[], sets: number, hasAccepts: boolean, room: number) {
  const widthFor = (lengthOf: (row: MatrixRow) => number) =>
    FIRST.besideText + CHARACTER * rows.reduce((longest, row) => Math.max(longest, lengthOf(row)), 0);
  const names = widthFor(({ name }) => name.length);
  const namesAndTypes = widthFor(({ name, shortType }) => name.length + 1 + (shortType?.length ?? 0));
  // Types go under their names before a name is broken.
  const allowed = Math.max(names, 200, room * (sets > 8 ? 0.2 : sets > 2 ? 0.3 : 0.45));
  const firstWidth = Math.max(FIRST.narrowest, Math.min(FIRST.widest, namesAndTypes, allowed));

  const share = (room - firstWidth - PADDING - (hasAccepts ? ACCEPTS : 0)) / sets - PADDING;
  const compact = sets > 4 && share < SET.roomy;
  return { firstWidth, compact, setWidth: Math.max(compact ? SET.compact : SET.roomy, Math.min(SET.widest, share)) };
}
