import type { MatrixCell } from '../signature/matrix.ts';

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
