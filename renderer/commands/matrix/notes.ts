import { cellNotes } from '../../../core/reports/cells.ts';
import type { MatrixCell } from '../../../core/signature/matrix.ts';

/** What a cell can say besides its position, by the words that the reports use too. */
export const NOTES = new Map([
  ['piped', { mark: 'P', meaning: 'takes piped objects' }],
  ['by name', { mark: 'N', meaning: 'takes a piped property' }],
  ['rest', { mark: '…', meaning: 'takes what is left over' }],
]);

export function spellNotes(cell: MatrixCell, inWords: boolean): string {
  const notes = cellNotes(cell);
  return inWords ? notes.join(', ') : notes.map((words) => NOTES.get(words)?.mark ?? words).join(' ');
}
