import type { ChangeSet, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { changeTo } from '../editor/create.ts';

/** How far a line is looked for, in each direction. */
const REACH = 500;

/** Gives an editor a new version of its text. The cursor, and the line at the top of the view, stay with their code. */
export function replaceText(editor: EditorView, text: string): void {
  const { state, scrollDOM } = editor;
  const changes = state.changes(changeTo(editor, text));
  if (changes.empty) return;
  if (state.doc.length === 0) return editor.dispatch({ changes });
  const top = editor.lineBlockAtHeight(scrollDOM.scrollTop);
  const yMargin = top.top + editor.documentPadding.top - scrollDOM.scrollTop;
  editor.dispatch({
    changes,
    selection: { anchor: carry(state.selection.main.head, state.doc, changes) },
    effects:
      scrollDOM.scrollTop > 0
        ? EditorView.scrollIntoView(carry(top.from, state.doc, changes), { y: 'start', yMargin })
        : [],
  });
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
