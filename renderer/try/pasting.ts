// The box starts with a command's name, and a call that is copied from a script brings its own.
import { EditorState } from '@codemirror/state';

const NAME_ALONE = /^[\w.\\/-]+ *$/;
/** A cmdlet's name, a script's, or an assignment. Anything else may be an argument. */
const OPENS_CALL = /^\s*(?:[A-Z][a-z]+(?:To|From)?-[A-Z]\w*\s|[\w.\\/-]+\.ps1\s|\$\w+\s*[=|])/;

export const pastingWholeCalls = EditorState.transactionFilter.of((transaction) => {
  const before = transaction.startState.doc.toString();
  const after = transaction.newDoc.toString();
  if (!transaction.isUserEvent('input.paste') || !NAME_ALONE.test(before) || !after.startsWith(before))
    return transaction;
  const pasted = after.slice(before.length);
  const repeatsName = pasted.trimStart().toLowerCase().startsWith(`${before.trim().toLowerCase()} `);
  if (!repeatsName && !OPENS_CALL.test(pasted)) return transaction;
  const insert = pasted.trim();
  return {
    changes: { from: 0, to: before.length, insert },
    selection: { anchor: insert.length },
    userEvent: 'input.paste',
  };
});
