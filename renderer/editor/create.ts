import { standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { editorTheme } from './theme.ts';

/**
 * An editor inside `host`. It lives in a shadow root, where CodeMirror builds its style sheet through the
 * CSS object model. In the document it would add a `<style>`, which the Content Security Policy refuses.
 */
export function createEditor(host: HTMLElement, label: () => string, extensions: Extension): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open', delegatesFocus: true });
  const view = new EditorView({
    root,
    parent: root,
    extensions: [
      extensions,
      keymap.of(standardKeymap),
      editorTheme,
      EditorView.contentAttributes.of(() => ({ 'aria-label': label(), tabindex: '0' })),
    ],
  });
  // The host hands its focus to the first thing in it that can take it, where the keys would do nothing.
  view.scrollDOM.addEventListener('focus', () => view.focus());
  return view;
}
