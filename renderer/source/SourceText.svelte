<!-- @component One file, read-only. When its text changes on disk, the cursor and the scroll position stay with the code. -->
<script lang="ts">
  import { searchKeymap } from '@codemirror/search';
  import { EditorState, Transaction } from '@codemirror/state';
  import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Location, Range } from '../../contract/location.ts';
  import type { SourcePage } from '../../contract/views/source.ts';
  import { createEditor } from '../editor/create.ts';
  import { highlighting } from '../editor/highlighting.ts';
  import { markLayer, markWithClass } from '../editor/marks.ts';
  import { wrapping } from '../editor/wrapping.ts';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { hrefOf, tryHref } from '../state/routes.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { keepingPlace, type Revision } from './keep-place.ts';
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
      createEditor(host, () => `Source of ${page.file}`, [
        EditorState.readOnly.of(true),
        marked ? wrapping : [],
        lineNumbers(),
        highlighting(() => /\.ps[dm]?1$/i.test(page.file)),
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
          if (transactions.some((change) => change.annotation(Transaction.remote))) return;
          if (docChanged ? startState.selection.main.head > 0 : selectionSet) oncursor?.(cursorOf(view));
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

  /** The text, its marks and the cursor change together, so that the editor draws only the lines where it ends up. */
  function update(view: EditorView, before: Partial<Props>) {
    const { state } = view;
    const isOtherFile = page.file !== before.page?.file;
    const { changes, cursor, scroll }: Revision = isOtherFile
      ? { changes: state.changes({ from: 0, to: state.doc.length, insert: page.text }) }
      : page === before.page
        ? { changes: state.changes() }
        : keepingPlace(view, page.text);
    const doc = changes.apply(state.doc);
    const hasTarget = target.file === page.file && target.line > 0;
    const jumps = isOtherFile || (hasTarget && target !== before.target);
    const anchor = jumps ? (hasTarget ? offsetOf(doc, target.line, target.column) : 0) : cursor;
    const effects = [pointer.showing(marked ? markOver(doc, marked, markWithClass('marked')) : [])];
    if (page !== before.page) effects.push(analysis.showing(marksOf(doc, page)));
    const selection = anchor === undefined ? undefined : { anchor };
    const scrolling = jumps ? EditorView.scrollIntoView(anchor ?? 0, { y: 'center', xMargin: 120 }) : scroll;
    // In the same transaction, CodeMirror confines the place to the length of the old text.
    const scrollsAtOnce = jumps && (anchor ?? 0) <= state.doc.length;
    if (scrolling && scrollsAtOnce) effects.push(scrolling);
    view.dispatch({ changes, selection, effects, scrollIntoView: jumps, annotations: Transaction.remote.of(jumps) });
    if (scrolling && !scrollsAtOnce) view.dispatch({ effects: scrolling });
    if (jumps) scrollNearCursor(view);
    // After a jump from elsewhere, the keys should move this cursor.
    const isFocusFree = document.activeElement?.matches('body, [data-view]');
    if (jumps && hasTarget && navigation.view === 'source' && oncursor && isFocusFree) view.focus();
  }

  /** Until its place is in view, CodeMirror draws the lines again each time it learns more of their heights. */
  function scrollNearCursor(view: EditorView) {
    view.scrollDOM.scrollTop = view.lineBlockAt(view.state.selection.main.head).top - view.scrollDOM.clientHeight / 2;
  }

  let shown: Partial<Props> = {};
  $effect(() => {
    const [view, before] = [editor, shown];
    if (!view) return;
    shown = { page, target, marked };
    untrack(() => update(view, before));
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
