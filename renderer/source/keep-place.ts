import type { ChangeSet, StateEffect, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { changeTo } from '../editor/change.ts';

/** How far a line is looked for, in each direction. */
const REACH = 500;

/** A change of an editor's text, with where its cursor and its scroll position go in the result. */
export interface Edit {
  changes: ChangeSet;
  cursor?: number;
  scroll?: StateEffect<unknown>;
}

/** For a new version of the same file. The cursor, and the line at the top of the view, stay with their code. */
export function keepingPlace(editor: EditorView, text: string): Edit {
  const { state, scrollDOM } = editor;
  const changes = state.changes(changeTo(editor, text));
  if (changes.empty) return { changes };
  const top = editor.lineBlockAtHeight(scrollDOM.scrollTop);
  const yMargin = top.top + editor.documentPadding.top - scrollDOM.scrollTop;
  const scroll = EditorView.scrollIntoView(carry(top.from, state.doc, changes), { y: 'start', yMargin });
  const cursor = carry(state.selection.main.head, state.doc, changes);
  return { changes, cursor, scroll: scrollDOM.scrollTop > 0 ? scroll : undefined };
}

/** Between two edits, a place goes to the nearest line that reads as its own did, or else keeps its line's number. */
function carry(offset: number, before: Text, changes: ChangeSet): number {
  if (changes.touchesRange(offset) !== 'cover') return changes.mapPos(offset, 1);
  const after = changes.apply(before);
  const { number, text, from } = before.lineAt(offset);
  const nearby = Array.from({ length: 2 * REACH }, (_, index) => number + (index % 2 ? (index + 1) / 2 : -index / 2));
  const same = nearby.find((other) => other >= 1 && other <= after.lines && after.line(other).text === text);
  const line = after.line(same ?? Math.min(number, after.lines));
  return Math.min(line.to, line.from + offset - from);
}
