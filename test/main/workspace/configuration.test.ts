import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BAD_CALL, DEFINITION, errorsOf, folderWith, open } from '../folders.ts';

const SCRIPT = DEFINITION + BAD_CALL;

test('settings are found above, in UTF-16, and speak of their own folder', async () => {
  const settings = Buffer.from('\ufeff// ours\r\n{ "exclude": ["src/old", "other"] }', 'utf16le');
  const top = folderWith({ 'bindscope.json': settings, 'src/a.ps1': SCRIPT, 'src/old/b.ps1': SCRIPT });
  expect(errorsOf(await open(join(top, 'src')))).toEqual(['a.ps1:2 unknown-parameter']);
  expect(errorsOf(await open(join(top, 'src/old')))).toEqual(['b.ps1:2 unknown-parameter']);
});

test('a mistake in them is a notice, and the rest applies', async () => {
  const settings = '{ "exclude": ["b.ps1"],\n "catalogs": ["gone.json"], "rulse": {}, "entries": ["A.ps1", "c.ps1"] }';
  const workspace = await open(folderWith({ 'bindscope.json': settings, 'a.ps1': SCRIPT, 'b.ps1': SCRIPT }));
  expect(workspace.notices).toEqual([
    expect.stringMatching(/bindscope\.json:2:29: .*Did you mean "rules"/),
    expect.stringMatching(/Can't read the catalogue .*gone\.json: it does not exist/),
    expect.stringContaining('the entry script c.ps1, which is missing'),
  ]);
  expect(errorsOf(workspace)).toEqual(['a.ps1:2 unknown-parameter']);
});

test('saving keeps the encoding and the comments, and takes effect', async () => {
  const folder = folderWith({ 'bindscope.json': Buffer.from('\ufeff// é\n{}', 'utf16le'), 'a.ps1': SCRIPT });
  const workspace = await open(folder);
  await workspace.saveSettings({ rules: { 'unknown-parameter': 'warning' } });
  expect(readFileSync(join(folder, 'bindscope.json'), 'utf16le')).toMatch(/^\ufeff\/\/ é\n.*"warning"/s);
  expect(workspace.project.findings).toContainEqual(
    expect.objectContaining({ rule: 'unknown-parameter', severity: 'warning' }),
  );
});

test.each([
  ['{ "version": 2 }', { entries: ['a.ps1'] }, 'from a newer Bindscope'],
  ['{ "entries": [ ', { entries: ['a.ps1'] }, 'is missing'],
  ['{}', { targets: ['3'] }, 'not a version of PowerShell'],
])('saving over %s is refused, and leaves it untouched', async (text, changes, cause) => {
  const folder = folderWith({ 'bindscope.json': text });
  await expect((await open(folder)).saveSettings(changes)).rejects.toThrow(cause);
  expect(readFileSync(join(folder, 'bindscope.json'), 'utf8')).toBe(text);
});
