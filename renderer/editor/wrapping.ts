import { countColumn } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

/** In characters. A deeper indent would leave little room in a narrow pane. */
const DEEPEST = 28;
const STEP = 4;

const hangingIndents = EditorView.decorations.of(({ state, viewportLineBlocks }) =>
  Decoration.set(
    viewportLineBlocks.map(({ from }) => {
      const { text } = state.doc.lineAt(from);
      const indent = Math.min(DEEPEST, countColumn(text, state.tabSize, text.search(/\S|$/)) + STEP);
      return Decoration.line({ attributes: { style: `text-indent: ${indent}ch hanging` } }).range(from);
    }),
  ),
);

/** Wraps long lines, and indents what is carried over further than the line's start. */
export const wrapping = [EditorView.lineWrapping, hangingIndents];
