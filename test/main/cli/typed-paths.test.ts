import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BAD_CALL, DEFINITION, folderWith, onWindows } from '../folders.ts';
import { cli } from './run.ts';

const SCRIPT = DEFINITION + BAD_CALL;
const FILES = {
  'a.ps1': SCRIPT,
  'b.psm1': SCRIPT,
  'notes.txt': '',
  '.old/c.ps1': SCRIPT,
  'my scripts/d.ps1': SCRIPT,
  'old [1]/e.ps1': SCRIPT,
};
const filesIn = ({ out }) => out.match(/^.+?(?=:\d+:\d+: error)/gm) ?? [];

test.each([
  ['*.PS1', ['a.ps1']],
  ['?.ps*1', ['a.ps1', 'b.psm1']],
  ['*/*.ps1', ['my scripts/d.ps1', 'old [1]/e.ps1']],
  ['*/d.ps1', ['my scripts/d.ps1']],
  ['old [1]/*', ['old [1]/e.ps1']],
  ['my*', ['my scripts/d.ps1']],
  ['.o*', ['.old/c.ps1']],
  ['my scripts"', ['my scripts/d.ps1']],
])('check %s', async (path, files) => {
  expect(filesIn(await cli(folderWith(FILES), ['check', path]))).toEqual(files);
});

test.each([
  [['check', '*.txt'], 'No script or folder fits *.txt.'],
  [['check', 'gone/*'], 'No script or folder fits gone/*.'],
  [['check', '**/*.ps1'], 'Give a folder'],
  [['check', 'my scripts" --hints'], 'The \\ at the end of my scripts\\ made Windows'],
  [['explain', 'my scripts" Get-Tide', '-Harbour', 'Leith'], 'The \\ at the end of my scripts\\ made Windows'],
])('%j is refused with its cause', async (args, cause) => {
  expect(await cli(folderWith(FILES), args)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
});

test('a quote in a call stays', async () => {
  const { out } = await cli(folderWith(FILES), ['explain', 'a.ps1', 'Get-Tide -Harbour "my scripts"']);
  expect(out).toContain('-Harbour "my scripts"');
});

test('~ is the home folder', async () => {
  const home = folderWith(FILES);
  vi.stubEnv(onWindows ? 'USERPROFILE' : 'HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  await cli(folderWith(), ['report', '~/my scripts', '--output', '~/out.json']);
  expect(JSON.parse(readFileSync(join(home, 'out.json'), 'utf8')).files).toMatchObject([{ path: 'd.ps1' }]);
});

test.skipIf(onWindows)('annotations name files from a workspace that lies behind a link', async () => {
  const folder = folderWith(FILES);
  symlinkSync('my scripts', join(folder, 'link'));
  const { out } = await cli(folder, 'check link --format github', { env: { GITHUB_WORKSPACE: join(folder, 'link') } });
  expect(out).toContain('::error file=d.ps1,');
});
