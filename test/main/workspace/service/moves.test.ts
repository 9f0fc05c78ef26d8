import { expect, test } from 'vitest';
import { keyOf } from '../../../../main/workspace/service/finding-index.ts';
import { movesBetween } from '../../../../main/workspace/service/moves.ts';
import { Snapshot } from '../../../../main/workspace/service/snapshot.ts';
import { analyse } from '../../../check.ts';

const snapshotOf = (files) => new Snapshot('folder', analyse(files), new Set());
const errorKeys = (snapshot) =>
  snapshot.open.filter(({ rule }) => rule === 'unknown-parameter').map((finding) => keyOf(snapshot, finding));

test.each([
  ['a\nb\nc', 'a\nx\ny\nb\nc', { line: 2, by: 2 }],
  ['a\nb\nc', 'c', { line: 3, by: -2 }],
  ['a\nb\nc', 'a\nb\nc\nd', { line: 4, by: 1 }],
])('the lines after an edit have shifted: %j to %j', (before, after, shift) => {
  expect(movesBetween(snapshotOf(before), snapshotOf(after))).toEqual({
    renames: [],
    shifts: [{ file: 'main.ps1', ...shift }],
  });
});

test('a renamed file takes its commands and findings with it', () => {
  const text = 'function Get-Hoe { Get-Date -Nope }';
  const [before, after] = [
    snapshotOf({ 'a.ps1': text, 'gone.ps1': '1' }),
    snapshotOf({ 'lib/b.ps1': text, 'new.ps1': '2' }),
  ];
  const renames = new Map(movesBetween(before, after).renames);
  const hoe = ({ project }) => project.commands.find(({ definition }) => definition.name === 'Get-Hoe').id;
  expect(['a.ps1', hoe(before), ...errorKeys(before), 'gone.ps1'].map((name) => renames.get(name))).toEqual([
    'lib/b.ps1',
    hoe(after),
    ...errorKeys(after),
    undefined,
  ]);
});

test("a finding's key outlasts an edit above it, and twins have different keys", () => {
  const twins = 'Get-Date -Nope\nGet-Date -Nope';
  const keys = errorKeys(snapshotOf(twins));
  expect(new Set(keys).size).toBe(2);
  expect(errorKeys(snapshotOf(`Get-Item -Other\n\n${twins}`)).slice(1)).toEqual(keys);
});
