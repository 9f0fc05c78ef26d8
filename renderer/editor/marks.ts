import { StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

export interface MarkLayer {
  field: StateField<DecorationSet>;
  /** Replaces what the layer shows. */
  show(editor: EditorView, marks: Range<Decoration>[]): void;
}

/** Decorations that come from outside the editor. They move with its text until they are replaced. */
export function markLayer(): MarkLayer {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    field,
    show(editor, marks) {
      const inside = marks.filter(({ to }) => to <= editor.state.doc.length);
      editor.dispatch({ effects: replace.of(Decoration.set(inside, true)) });
    },
  };
}
