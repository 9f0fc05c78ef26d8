<!-- @component One file, read-only. When its text changes on disk, the cursor and the scroll position stay with the code. -->
<script lang="ts">
  import { searchKeymap } from '@codemirror/search';
  import { EditorState, Transaction } from '@codemirror/state';
  import {
    Decoration,
    EditorView,
    highlightActiveLine,
    highlightActiveLineGutter,
    keymap,
    lineNumbers,
  } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Location, Range } from '../../contract/location.ts';
  import type { SourcePage } from '../../contract/views/source.ts';
  import { createEditor } from '../editor/create.ts';
  import { markLayer } from '../editor/marks.ts';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { hrefOf, tryHref } from '../state/routes.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { replaceText } from './keep-place.ts';
  import { findingGutter, markOver, marksOf, offsetOf } from './source-marks.ts';

  interface Props {
    page: SourcePage;
    /** Where to put the cursor. Each new object scrolls there. */
    target: Location;
    /** A span to point at. Lines then wrap, so that all of it is in view. */
    marked?: Range;
    oncursor?(at: Location): void;
  }

  const { page, target, marked, oncursor }: Props = $props();

  const analysis = markLayer();
  const pointer = markLayer();
  let editor = $state.raw<EditorView>();

  function start(host: HTMLElement) {
    const view = untrack(() =>
      createEditor(host, `Source of ${page.file}`, [
        EditorState.readOnly.of(true),
        marked ? EditorView.lineWrapping : [],
        lineNumbers(),
        findingGutter(() => page),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        analysis.field,
        pointer.field,
        keymap.of([
          { key: 'F12', run: (view) => followCall(view, 'definition') },
          { key: 'Enter', run: (view) => followCall(view, 'binding') },
          { key: 'F8', run: (view) => visitFinding(view, 1), shift: (view) => visitFinding(view, -1) },
          ...searchKeymap,
        ]),
        EditorView.domEventHandlers({
          click: ({ ctrlKey, metaKey }, view) => (ctrlKey || metaKey) && followCall(view, 'definition'),
        }),
        EditorView.updateListener.of(({ view, selectionSet, docChanged, startState, transactions }) => {
          const isOwnJump = transactions.some((change) => change.annotation(Transaction.remote));
          if ((selectionSet && !isOwnJump) || (docChanged && startState.selection.main.head > 0))
            oncursor?.(cursorOf(view));
        }),
      ]),
    );
    editor = view;
    return () => view.destroy();
  }

  function cursorOf({ state }: EditorView): Location {
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    return { file: page.file, line: line.number, column: head - line.from + 1 };
  }

  /** A built-in command has no source, so its definition is its matrix. */
  function followCall(view: EditorView, to: 'definition' | 'binding'): true {
    void attempt(async () => {
      const call = await api.explainAt(cursorOf(view));
      const declared = to === 'definition' && call?.target?.declared;
      if (call) navigation.follow(declared ? hrefOf('source', declared) : tryHref(call.at, call.target?.id));
    });
    return true;
  }

  function visitFinding(view: EditorView, step: 1 | -1): true {
    const { doc, selection } = view.state;
    const offsets = page.findings.map(({ line, column }) => offsetOf(doc, line, column));
    if (step < 0) offsets.reverse();
    const anchor = offsets.find((offset) => (offset - selection.main.head) * step > 0) ?? offsets[0];
    if (anchor !== undefined)
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    return true;
  }

  $effect(() => {
    const [view, shown] = [editor, page];
    if (!view) return;
    untrack(() => {
      replaceText(view, shown.text);
      analysis.show(view, marksOf(view.state.doc, shown));
    });
  });

  $effect(() => {
    const [view, { file, line, column }] = [editor, target];
    untrack(() => {
      if (!view || file !== page.file || line === 0) return;
      const anchor = offsetOf(view.state.doc, line, column);
      const effects = EditorView.scrollIntoView(anchor, { y: 'center', xMargin: 120 });
      view.dispatch({ selection: { anchor }, effects, annotations: Transaction.remote.of(true) });
      // After a jump from elsewhere, the keys should move this cursor.
      if (oncursor && document.activeElement?.matches('body, [data-view]')) view.focus();
    });
  });

  $effect(() => {
    if (!editor) return;
    const range = marked?.file === page.file ? marked : undefined;
    pointer.show(editor, range ? markOver(editor.state.doc, range, Decoration.mark({ class: 'marked' })) : []);
  });
</script>

<div data-pane-focus {@attach start}></div>

<style>
  div {
    min-height: 0;
    flex: 1;
    contain: strict;
  }
</style>
