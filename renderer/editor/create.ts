import { standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { powerShellHighlighting } from './highlighting.ts';
import { editorTheme } from './theme.ts';

/**
 * An editor for PowerShell inside `host`. It lives in a shadow root, where CodeMirror builds its style sheet through the
 * CSS object model. In the document it would add a `<style>`, which the Content Security Policy refuses.
 */
export function createEditor(host: HTMLElement, label: string, extensions: Extension): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open', delegatesFocus: true });
  return new EditorView({
    root,
    parent: root,
    extensions: [
      extensions,
      keymap.of(standardKeymap),
      powerShellHighlighting,
      editorTheme,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    ],
  });
}

/** The least change that turns the editor's text into `text`, so that its cursor and scroll position carry over. */
export function changeTo({ state }: EditorView, text: string): { from: number; to: number; insert: string } {
  const before = state.doc.toString();
  const after = text.replace(/\r\n?/g, '\n');
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < most - head && before[before.length - tail - 1] === after[after.length - tail - 1]) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
