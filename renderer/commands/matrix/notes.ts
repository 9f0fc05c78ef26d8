import type { MatrixCell } from '../../../core/signature/matrix.ts';

/** What a cell can say besides its position, in words and as a short mark. */
export const NOTES = [
  { flag: 'fromPipeline', words: 'piped', mark: 'P', meaning: 'takes piped objects' },
  { flag: 'byPropertyName', words: 'by name', mark: 'N', meaning: 'takes a piped property' },
  { flag: 'remaining', words: 'the rest', mark: '…', meaning: 'takes what is left over' },
] as const;

export function notesOf(cell: MatrixCell, inWords: boolean): string {
  const notes = NOTES.filter(({ flag }) => cell[flag]).map(({ words, mark }) => (inWords ? words : mark));
  return (cell.position === null ? notes : [`#${cell.position}`, ...notes]).join(inWords ? ', ' : ' ');
}
