import { Transaction, type ChangeSet, type StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** Makes a change, and puts the cursor at an offset of the result, in the middle of the view. */
export function jump(
  view: EditorView,
  anchor: number,
  { changes, effects }: { changes: ChangeSet; effects: StateEffect<unknown>[] },
): void {
  const centring = EditorView.scrollIntoView(anchor, { y: 'center', xMargin: 120 });
  // In the same transaction, CodeMirror confines the place to the length of the old text.
  const centresAtOnce = anchor <= view.state.doc.length;
  view.dispatch({
    changes,
    selection: { anchor },
    effects: centresAtOnce ? [...effects, centring] : effects,
    scrollIntoView: true,
    annotations: Transaction.remote.of(true),
  });
  if (!centresAtOnce) view.dispatch({ effects: centring });
  // Until the place is in view, CodeMirror draws its lines again each time it learns more of their heights.
  view.scrollDOM.scrollTop = view.lineBlockAt(anchor).top - view.scrollDOM.clientHeight / 2;
}
