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
  import { jump } from '../editor/jump.ts';
  import { markLayer, markWithClass } from '../editor/marks.ts';
  import { wrapping } from '../editor/wrapping.ts';
  import { api } from '../state/connection.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { hrefOf, tryHref } from '../state/routes.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { trialPane } from '../try/pane.svelte.ts';
  import { keepingPlace, type Edit } from './keep-place.ts';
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
      if (!call) return;
      if (to === 'binding') trialPane.isOpen = true;
      navigation.follow(declared ? hrefOf('source', declared) : tryHref(call.at, call.target?.id));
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
    const { changes, cursor, scroll } = editSince(view, before.page);
    const doc = changes.apply(view.state.doc);
    const effects = [pointer.showing(marked ? markOver(doc, marked, markWithClass('marked')) : [])];
    if (page !== before.page) effects.push(analysis.showing(marksOf(doc, page)));
    const isOtherFile = page.file !== before.page?.file;
    const hasTarget = target.file === page.file && target.line > 0;
    if (hasTarget && (isOtherFile || target !== before.target)) {
      jump(view, offsetOf(doc, target.line, target.column), { changes, effects });
      takeFreeFocus(view);
    } else if (isOtherFile) {
      jump(view, 0, { changes, effects });
    } else {
      view.dispatch({ changes, effects, selection: cursor === undefined ? undefined : { anchor: cursor } });
      if (scroll) view.dispatch({ effects: scroll });
    }
  }

  function editSince(view: EditorView, before: SourcePage | undefined): Edit {
    const { state } = view;
    if (page === before) return { changes: state.changes() };
    if (page.file === before?.file) return keepingPlace(view, page.text);
    return { changes: state.changes({ from: 0, to: state.doc.length, insert: page.text }) };
  }

  /** After a jump from elsewhere, the keys should move this cursor. */
  function takeFreeFocus(view: EditorView) {
    if (navigation.view === 'source' && oncursor && document.activeElement?.matches('body, [data-view]')) view.focus();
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
