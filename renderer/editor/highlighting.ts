import { Prec, type Extension, type Text } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import { cached } from '../../core/text/groups.ts';
import { markWithClass } from './marks.ts';
import { tokensIn } from './tokens.ts';

const texts = new WeakMap<Text, string>();

/** Gives each token in view the class of its kind, which the theme colours. */
export function highlighting(isPowerShell = () => true): Extension {
  const marksIn = (view: EditorView) => (isPowerShell() ? decorate(view) : Decoration.none);
  const plugin = ViewPlugin.define(
    (view) => ({
      decorations: marksIn(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.decorations = marksIn(view);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
  // Innermost, so that a token never cuts another mark in two.
  return Prec.high(plugin);
}

function decorate({ state: { doc }, visibleRanges }: EditorView): DecorationSet {
  const tokens = visibleRanges.flatMap(({ from, to }) => tokensIn(cached(texts, doc, String), from, to));
  return Decoration.set(
    tokens.map(({ kind, from, to }) => markWithClass(kind).range(from, to)),
    true,
  );
}
