import type { EditorView } from '@codemirror/view';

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
