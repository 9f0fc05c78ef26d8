import { Dirent, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { findFiles } from '../../../main/workspace/finding/find.ts';
import { locate, locateAll } from '../../../main/workspace/finding/locate.ts';
import { LIMITS } from '../../../main/workspace/limits.ts';
import { BAD_CALL, DEFINITION, errorsOf, folderWith, onWindows, open } from '../folders.ts';

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const find = (path, limits = {}) => findFiles(locate(path), undefined, {}, { ...LIMITS, ...limits });

describe('finding files', () => {
  test('takes every kind of script in any case, in any folder', async () => {
    const scripts = ['.ci/E.cmd', 'A.PS1', '__proto__/d.BAT', 'b.Psm1', 'café [old] (1)/c.psd1'];
    const listing = await find(folderWith(empty(...scripts, 'notes.txt', 'types.ps1xml')));
    expect(listing).toMatchObject({ scripts, others: ['notes.txt', 'types.ps1xml'] });
  });

  test('leaves out .git, node_modules and what each .gitignore names', async () => {
    const folder = folderWith({
      ...empty('.git/hook.ps1', 'lib/node_modules/x.ps1', 'out/a.ps1', 'a.tmp.ps1', 'top.ps1'),
      ...empty('lib/top.ps1', 'lib/keep.tmp.ps1', 'lib/local.ps1', 'local.ps1'),
      '.gitignore': '\ufeffout/\r\n*.tmp.ps1\r\n/top.ps1\r\n',
      'lib/.gitignore': Buffer.from('\ufeff!keep.tmp.ps1\r\n/local.ps1', 'utf16le'),
    });
    const { scripts, others } = await find(folder);
    expect(scripts).toEqual(['lib/keep.tmp.ps1', 'lib/top.ps1', 'local.ps1']);
    expect(others).toEqual(expect.arrayContaining(['.git', 'out/a.ps1', 'lib/node_modules/x.ps1']));
    expect(others).not.toContain('.git/hook.ps1');
  });

  test.each([
    ['a'.repeat(70_000), '4,096 characters'],
    [`${'**/a/'.repeat(20)}b`, '4 times **'],
  ])('applies the rest of a .gitignore in which a pattern is past a limit (%#)', async (pattern, limit) => {
    const deep = `lib/${'a/'.repeat(60)}a.ps1`;
    const folder = folderWith({ [deep]: '', 'lib/b.ps1': '', 'lib/.gitignore': `${pattern}\nb.ps1` });
    const { scripts, notices } = await find(folder);
    expect(scripts).toEqual([deep]);
    expect(notices).toEqual([expect.stringContaining(`has more than the limit of ${limit}.`)]);
  });

  test('says when a .gitignore is not applied', async () => {
    const folder = folderWith({ 'lib/a.ps1': '', 'lib/.gitignore': 'a.ps1\n'.repeat(200_000) });
    expect(await find(folder)).toMatchObject({
      scripts: ['lib/a.ps1'],
      notices: ['The .gitignore in lib is not applied: it is larger than the limit of 1 MB.'],
    });
  });

  test("leaves out a drive's recycle bin", async () => {
    expect((await find(folderWith(empty('$RECYCLE.BIN/S-1-5/$R1.ps1', 'a.ps1')))).scripts).toEqual(['a.ps1']);
  });

  test('takes what a listing only calls a link, as it does in OneDrive', async ({ onTestFinished }) => {
    const folder = folderWith(empty('a.ps1', 'lib/deep/b.ps1'));
    onTestFinished(() => void vi.restoreAllMocks());
    vi.spyOn(Dirent.prototype, 'isSymbolicLink').mockReturnValue(true);
    vi.spyOn(Dirent.prototype, 'isDirectory').mockReturnValue(false);
    expect((await find(folder)).scripts).toEqual(['a.ps1', 'lib/deep/b.ps1']);
  });

  test("obeys the repository's .gitignore in a subfolder, unless that is what it leaves out", async () => {
    const folder = folderWith({
      ...empty('.git/HEAD', 'src/a.ps1', 'src/gen/b.ps1', 'out/c.ps1'),
      '.gitignore': 'src/gen\nout/',
    });
    expect((await find(join(folder, 'src'))).scripts).toEqual(['a.ps1']);
    expect((await find(join(folder, 'out'))).scripts).toEqual(['c.ps1']);
  });

  test('takes an ignored folder that the settings bring back', async () => {
    const settings = { '.gitignore': 'out/\nbin/', 'bindscope.json': '{ "exclude": ["!out/"] }' };
    const { project } = await open(folderWith({ ...empty('out/a.ps1', 'out/deep/b.ps1', 'bin/c.ps1'), ...settings }));
    expect([...project.files.keys()]).toEqual(['out/a.ps1', 'out/deep/b.ps1']);
  });

  test('takes an ignored file that the user names', async () => {
    const folder = folderWith({ 'a.ps1': '', '.gitignore': 'a.ps1' });
    expect((await find(join(folder, 'a.ps1'))).scripts).toEqual(['a.ps1']);
  });

  test.skipIf(onWindows)('gets through link loops and dead links, and stays inside the folder', async () => {
    const outside = folderWith(empty('secret.ps1'));
    const folder = folderWith(empty('lib/a.ps1'));
    const links = { 'lib/up': '..', alias: 'lib', 'self.ps1': 'self.ps1', 'dead.ps1': 'gone', away: outside };
    for (const [path, target] of Object.entries({ ...links, 'away.ps1': join(outside, 'secret.ps1') })) {
      symlinkSync(target, join(folder, path));
    }
    const listing = await find(folder);
    expect(listing.scripts).toEqual(['away.ps1', 'dead.ps1', 'lib/a.ps1', 'self.ps1']);
    expect(listing.others).toEqual(['alias/a.ps1']);
    expect(Object.fromEntries(listing.unreadable)).toEqual({
      'away.ps1': 'it is a link to a file outside the folder',
      'dead.ps1': 'it is a link to nothing',
      'self.ps1': 'its links form a loop',
    });
    expect(listing.notices).toEqual([expect.stringContaining('away leads outside')]);
  });

  test('names a limit that is reached, and keeps what came before it', async () => {
    const folder = folderWith(empty('a.ps1', 'b.ps1', 'deep/c.ps1'));
    expect(await find(folder, { scripts: 2 })).toMatchObject({
      scripts: ['a.ps1', 'b.ps1'],
      others: ['deep/c.ps1'],
      notices: [expect.stringContaining('The limit is 2 scripts')],
    });
    expect(await find(folder, { entries: 2 })).toMatchObject({
      scripts: ['a.ps1', 'b.ps1'],
      unlisted: ['deep'],
      notices: [expect.stringContaining('limit of 2 files')],
    });
  });
});

describe("a file's context", () => {
  const MANIFEST = "@{ RootModule = 'M.psm1' }";
  test.each([
    ['the module around it', { 'M/M.psm1': '' }, 'M/Public/a.ps1', 'M'],
    ['the manifest above nested modules', { 'M/M.psd1': MANIFEST, 'M/N/N.psm1': '' }, 'M/N/a.ps1', 'M'],
    ['the folder with the settings', { 'P/bindscope.json': '{}' }, 'P/jobs/a.ps1', 'P'],
    ['its own folder, though data files lie above', { 'data.psd1': '@{ A = 1 }' }, 'jobs/a.ps1', 'jobs'],
    ['its own folder, though a module lies outside its repository', empty('M.psm1', 'r/.git/HEAD'), 'r/x/a.ps1', 'r/x'],
  ])('is %s', (_name, files, path, root) => {
    const folder = folderWith({ ...files, [path]: '' });
    expect(locate(join(folder, path))).toEqual({
      root: join(folder, root),
      focus: [path.slice(root.length + 1)],
      shallow: false,
    });
  });

  test('is never the whole home folder', async ({ onTestFinished }) => {
    const home = folderWith(empty('stray.psm1', 'a.ps1', 'work/b.ps1'));
    vi.stubEnv(onWindows ? 'USERPROFILE' : 'HOME', home);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(locate(join(home, 'work/b.ps1')).root).toBe(join(home, 'work'));
    expect((await find(join(home, 'a.ps1'))).scripts).toEqual(['a.ps1', 'stray.psm1']);
  });

  test('is never the whole desktop that OneDrive has moved', async ({ onTestFinished }) => {
    const drive = folderWith(empty('Desktop/a.ps1', 'Desktop/work/b.ps1'));
    vi.stubEnv('OneDriveCommercial', drive);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect((await find(join(drive, 'Desktop/a.ps1'))).scripts).toEqual(['a.ps1']);
  });

  test.each([
    ['. $PSScriptRoot/common.ps1', {}, ''],
    ['. ..\\LIB\\tide.ps1', {}, ''],
    ['. $PSScriptRoot/../gone/tide.ps1', {}, 'jobs'],
    ['. $somewhere', {}, 'jobs'],
    ['. $PSScriptRoot/common.ps1', { 'jobs/.git/HEAD': '' }, 'jobs'],
  ])('takes in what it loads from beside its folder: %s with %j', async (load, more, root) => {
    const common = '. (Join-Path (Split-Path $PSScriptRoot) lib/tide.ps1)';
    const folder = folderWith({
      'jobs/a.ps1': `${load}\n${BAD_CALL}`,
      'jobs/common.ps1': common,
      'lib/tide.ps1': DEFINITION,
      ...more,
    });
    const workspace = await open(join(folder, 'jobs/a.ps1'));
    expect(workspace.root).toBe(join(folder, root));
    expect(errorsOf(workspace)).toEqual(root ? [] : ['jobs/a.ps1:2 unknown-parameter']);
  });

  test('is shared by the files in it', () => {
    const folder = folderWith(empty('M.psm1', 'a/1.ps1', 'b/2.ps1'));
    const paths = ['a/1.ps1', 'b/2.ps1', 'a/1.ps1'].map((path) => join(folder, path));
    expect(locateAll(paths)).toMatchObject([{ root: folder, focus: ['a/1.ps1', 'b/2.ps1'] }]);
    expect(locateAll([...paths, folder])).toMatchObject([{ root: folder, focus: [] }]);
  });
});

test('does not miss a loaded file that Git ignores', async () => {
  const script = '. $PSScriptRoot/conf/secrets.ps1\n. $PSScriptRoot/conf/gone.ps1';
  const { project } = await open(folderWith({ 'a.ps1': script, 'conf/.gitignore': 'secrets.ps1' }));
  expect(project.findings.map(({ message }) => message)).toEqual([expect.stringContaining('conf/gone.ps1')]);
});

test.each([
  [['Kit.psm1'], 'warning'],
  [['Kit.psm1', 'src/.git'], 'error'],
  [[], 'error'],
])('a folder below %j may be a part of a module', async (above, severity) => {
  const folder = folderWith({ ...empty(...above), 'src/Public/Get-Peer.ps1': 'function Get-Peer($Host) { $Host }' });
  const { project } = await open(join(folder, 'src/Public'));
  expect(project.findings).toMatchObject([{ rule: 'read-only-parameter', severity }]);
});
