// Shares a pane's width among a matrix's columns. All widths are in pixels, with a cell's padding.
import type { MatrixGroup, MatrixRow, MatrixSet } from '../../../core/signature/matrix.ts';

/** How the sets are drawn: with words in their cells, with short marks, or with those under names that stand upright. */
export type Density = 'words' | 'marks' | 'upright';

export interface Layout {
  density: Density;
  /** Without a column of its own, what a parameter accepts goes under its name. */
  hasAcceptsColumn: boolean;
  parameterWidth: number;
  setWidth: number;
  /** With less than this, the matrix scrolls sideways. */
  leastWidth: number;
}

export const FEW_SETS = 4;

const SET = {
  words: { least: 104, most: 150, character: 7.8, padding: 20 },
  marks: { least: 54, most: 90, character: 6.6, padding: 11 },
  upright: { least: 27, most: 44, character: 0, padding: 0 },
};
const PARAMETER = { least: 180, longestName: 300, most: 400, besideText: 62, character: 7.25 };
const ACCEPTS = 150;

/** The roomiest way that fits, or else the tightest. */
export function layoutOf(rows: readonly MatrixRow[], sets: readonly MatrixSet[], room: number): Layout {
  const hasAccepts = rows.some(saysWhatItAccepts);
  const widthFor = (texts: string[]) => PARAMETER.besideText + PARAMETER.character * longestOf(texts);
  const forNames = clamp(widthFor(rows.map(({ name }) => name)), PARAMETER.least, PARAMETER.longestName);
  const forTypesToo = widthFor(rows.map(({ name, shortType }) => `${name} ${shortType ?? ''}`));
  const longestWord = longestOf(sets.flatMap(({ label }) => wordsOf(label)));

  const arrange = (density: Density, hasAcceptsColumn: boolean): Layout => {
    const { least, most, character, padding } = SET[density];
    const leastSet = clamp(longestWord * character + padding, least, most);
    const forOthers = sets.length * leastSet + (hasAcceptsColumn ? ACCEPTS : 0);
    // The last resort is to break the longest names.
    const leastParameter = density === 'upright' ? clamp(room - forOthers, PARAMETER.least, forNames) : forNames;
    const leastWidth = leastParameter + forOthers;
    const spare = Math.max(0, room - leastWidth);
    const forParameter = clamp(Math.min(forTypesToo, PARAMETER.most) - leastParameter, 0, spare);
    const setWidth = Math.floor(Math.min(most, leastSet + (spare - forParameter) / sets.length));
    return {
      density,
      hasAcceptsColumn,
      parameterWidth: Math.floor(leastParameter + forParameter),
      setWidth,
      leastWidth,
    };
  };
  // Words give each set's reason for being out, which with few sets is worth more than a column for what is accepted.
  const second = sets.length <= FEW_SETS ? arrange('words', false) : arrange('marks', hasAccepts);
  const choices = [arrange('words', hasAccepts), second, arrange('marks', false)];
  return choices.find(({ leastWidth }) => leastWidth <= room) ?? arrange('upright', false);
}

/** The groups, cut off after so many rows in all. */
export function firstRows(groups: readonly MatrixGroup[], most: number): MatrixGroup[] {
  let left = most;
  return groups.map((group) => {
    const rows = group.rows.slice(0, left);
    left -= rows.length;
    return { ...group, rows };
  });
}

export function saysWhatItAccepts(row: MatrixRow): boolean {
  return row.constraints.length > 0 || row.default !== null;
}

/** Where a name may break: `ByComputerName` has three words. */
export function wordsOf(label: string): string[] {
  return label.split(/(?<=[a-z_])(?=[A-Z])|(?<=[ -])/);
}

function longestOf(texts: readonly string[]): number {
  return texts.reduce((longest, { length }) => Math.max(longest, length), 0);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
