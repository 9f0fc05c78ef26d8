<script lang="ts">
  import {
    acceptCompletion,
    autocompletion,
    type CompletionContext,
    type CompletionResult,
  } from '@codemirror/autocomplete';
  import { history, historyKeymap } from '@codemirror/commands';
  import { Transaction } from '@codemirror/state';
  import { EditorView, keymap, placeholder } from '@codemirror/view';
  import type { Span } from '../../core/text/span.ts';
  import { changeTo } from '../editor/change.ts';
  import { createEditor } from '../editor/create.ts';
  import { highlighting } from '../editor/highlighting.ts';
  import { markLayer, markWithClass } from '../editor/marks.ts';
  import { trialPane } from './pane.svelte.ts';
  import { pastingWholeCalls } from './pasting.ts';
  import type { Trial } from './trial.svelte.ts';

  /** A few more than are in view. The rest are drawn when the arrow keys reach them. */
  const OPTIONS_DRAWN = 14;

  const { trial }: { trial: Trial } = $props();

  const marks = markLayer();
  let editor = $state.raw<EditorView>();

  function start(host: HTMLElement) {
    const view = createEditor(host, () => 'The call to try', [
      history(),
      highlighting(),
      pastingWholeCalls,
      autocompletion({
        override: [complete],
        icons: false,
        maxRenderedOptions: OPTIONS_DRAWN,
        activateOnTypingDelay: 0,
        interactionDelay: 0,
      }),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, { key: 'Enter', run: () => true }, ...historyKeymap]),
      placeholder('Get-ChildItem -Path . -Recurse'),
      marks.field,
      EditorView.lineWrapping,
      EditorView.theme({
        '.cm-scroller': { maxHeight: '30vh' },
        '.cm-content': { minHeight: '52px', padding: '6px 4px' },
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const isTyped = docChanged && !transactions.every((change) => change.annotation(Transaction.remote));
        if (isTyped) trial.type(state.doc.toString());
      }),
    ]);
    editor = view;
    return () => view.destroy();
  }

  async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    const { start, options } = await trial.complete(state.doc.toString(), pos);
    // After a space, only a parameter's own values are worth interrupting for.
    const offered = start === pos && !explicit ? options.filter(({ kind }) => kind === 'value') : options;
    const tail = start < pos ? (/^[\p{L}\d_-]+/u.exec(state.sliceDoc(pos))?.[0] ?? '') : '';
    return {
      from: start,
      to: pos + tail.length,
      filter: false,
      options: offered.map(({ text, detail }) => ({ label: text, detail })),
    };
  }

  $effect(() => {
    const { text } = trial;
    if (!editor || editor.state.doc.toString() === text) return;
    editor.dispatch({
      changes: changeTo(editor, text),
      selection: { anchor: text.length },
      annotations: Transaction.remote.of(true),
    });
  });

  $effect(() => {
    const call = trial.explained.value;
    if (!editor || (call && call.text !== trial.text)) return;
    const mark = (span: Span | null | undefined, name: string) =>
      span && span.start < span.end ? [markWithClass(name).range(span.start, span.end)] : [];
    const faults = call?.syntaxProblems.length ? call.syntaxProblems : [call?.explanation?.at];
    const wanted = [...faults.flatMap((span) => mark(span, 'error')), ...mark(trial.step?.at, 'marked')];
    const { state } = editor;
    if (wanted.length === 0 && state.field(marks.field).size === 0) return;
    editor.dispatch({ effects: marks.showing(wanted.filter(({ to }) => to <= state.doc.length)) });
  });

  $effect(() => {
    if (!editor || !trialPane.wantsFocus) return;
    trialPane.wantsFocus = false;
    editor.focus();
  });
</script>

<div data-pane-focus {@attach start}></div>

<style>
  div {
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
  }
  div:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
</style>
