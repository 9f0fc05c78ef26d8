import { StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { cached } from '../../core/text/groups.ts';

/** Decorations that come from outside the editor. They move with its text until they are replaced. */
export function markLayer() {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    field,
    /** The effect that replaces what the layer shows. */
    showing: (marks: Range<Decoration>[]): StateEffect<unknown> => replace.of(Decoration.set(marks, true)),
  };
}

const marksByClass = new Map<string, Decoration>();

export function markWithClass(name: string): Decoration {
  return cached(marksByClass, name, () => Decoration.mark({ class: name }));
}
