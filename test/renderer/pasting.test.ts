import { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { pastingWholeCalls } from '../../renderer/try/pasting.ts';

function afterAdding(doc, insert, userEvent = 'input.paste') {
  const state = EditorState.create({ doc, extensions: pastingWholeCalls });
  return state.update({ changes: { from: doc.length, insert }, userEvent }).newDoc.toString();
}

it.each(['Get-Book -Isbn 1', '  get-loan -Id 2\n', '$book = Get-Book 1', '$ids | Get-Book', './run.ps1 -Fast'])(
  'pasting %j replaces a name that stands alone',
  (call) => expect(afterAdding('Get-Loan ', call)).toBe(call.trim()),
);

it.each([
  ['Get-Loan ', '-Id 2'],
  ['Get-Loan ', 'north-branch -Id 2'],
  ['Get-Help ', 'Get-Book'],
  ['Get-Loan ', '$id -Force'],
  ['Get-Loan 1 | ', 'Get-Book -Isbn 1'],
])('after %j, %j is added', (doc, text) => expect(afterAdding(doc, text)).toBe(doc + text));

it('typing replaces nothing', () =>
  expect(afterAdding('Get-Loan ', 'Get-Book 1', 'input.type')).toBe('Get-Loan Get-Book 1'));
