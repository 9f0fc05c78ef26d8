import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { DEFAULT_PREFERENCES } from '../../../contract/host.ts';
import { editorCommand } from '../../../main/host/editor.ts';
import { StateStore } from '../../../main/host/state.ts';
import { DEFINITION, folderWith, onWindows } from '../folders.ts';
import { startHost } from './hosts.ts';

test.each([
  ['constructor', [], 'no method'],
  ['__proto__', [], 'no method'],
  ['stop', [], 'no method'],
  ['open', [7], 'Bad arguments'],
  ['open', ['a\0b'], 'Bad arguments'],
  ['recents', ['extra'], 'Bad arguments'],
  ['savePreferences', [{ ...DEFAULT_PREFERENCES, editor: 'sh' }], 'Bad arguments'],
])('refuses %s(%j)', async (method, args, message) => {
  await expect((await startHost()).call(method, args)).rejects.toThrow(message);
});

test('remembers the folders that opened, newest first', async () => {
  const host = await startHost();
  const [a, b] = [folderWith({ 'a.ps1': '' }), folderWith({ 'b.ps1': '' })];
  for (const path of [a, b, a, join(a, 'missing')]) await host.call('open', [path]);
  expect(await host.call('recents', [])).toEqual([a, b].map((path) => ({ name: basename(path), path })));
  expect(await host.call('forgetRecent', [a])).toMatchObject([{ path: b }]);
});

test('a folder that is cancelled or overtaken never becomes ready', async () => {
  const host = await startHost();
  const ready = [];
  host.subscribe({ statusChanged: ({ phase, root }) => phase === 'ready' && ready.push(root) });
  const [first, second] = [folderWith({ 'a.ps1': '' }), folderWith({ 'b.ps1': '' })];
  const cancelled = host.open(first);
  await host.call('close', []);
  await expect(host.call('overview', [])).rejects.toThrow('No folder is open.');
  const outcomes = await Promise.all([cancelled, host.open(first), host.open(second)]);
  expect([outcomes.map(({ phase }) => phase), ready]).toEqual([['idle', 'idle', 'ready'], [second]]);
});

test('browses folders, and catalogues when one is being chosen', async () => {
  const folder = folderWith({ 'b/x': '', 'A/x': '', '.hidden/x': '', 'a.json': '', 'a.ps1': '' });
  const host = await startHost();
  const namesFor = async (kind) => (await host.call('browse', [folder, kind])).entries.map(({ name }) => name);
  expect([await namesFor('folder'), await namesFor('catalogue')]).toEqual([
    ['A', 'b'],
    ['A', 'b', 'a.json'],
  ]);
  expect(await host.call('browse', [folder, 'folder'])).toMatchObject({ path: folder, parent: dirname(folder) });
  await expect(host.call('browse', [join(folder, 'no'), 'folder'])).rejects.toThrow('it does not exist');
});

describe('the analysis thread', () => {
  /** Speaks birpc, and misbehaves on folders named for it. */
  const UNRULY = `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ i, a: [root] }) => {
      const tell = (status) => parentPort.postMessage({ t: 'q', m: 'statusChanged', a: [status] });
      tell({ phase: 'opening', root, progress: { step: 'linking' } });
      if (root.endsWith('dies')) throw new Error('It broke.');
      while (root.endsWith('sticks'));
      tell({ phase: 'ready', root });
      parentPort.postMessage({ t: 's', i, r: { phase: 'ready', root } });
    });`;
  const unrulyHost = () => startHost({ analysisScript: join(folderWith({ 't.cjs': UNRULY }), 't.cjs') });

  test('that dies is reported, and another takes over', async () => {
    const host = await unrulyHost();
    const analysisDied = vi.fn();
    host.subscribe({ analysisDied });
    expect(await host.open('dies')).toMatchObject({ phase: 'failed', message: 'The analysis stopped: It broke.' });
    expect(analysisDied.mock.calls).toEqual([['The analysis stopped: It broke.']]);
    expect(await host.open('fine')).toMatchObject({ phase: 'ready' });
  });

  test.each([
    ['close', [], 'idle'],
    ['open', ['fine'], 'ready'],
  ])('that is stuck holds up neither the host nor %s', async (method, args, phase) => {
    const host = await unrulyHost();
    const first = host.open('sticks');
    await vi.waitFor(async () => expect((await host.call('status', [])).progress.step).toBe('linking'), 60_000);
    expect(await host.call(method, args)).toMatchObject({ phase });
    expect(await host.call('status', [])).toMatchObject({ phase });
    expect(await first).toEqual({ phase: 'idle' });
  });
});

describe('the editor', () => {
  test.skipIf(onWindows)("is given a script's path as text, and nothing outside the opened folder", async () => {
    const name = '$(touch x); a.ps1';
    const top = folderWith({
      'bin/code': '#!/bin/sh\nprintf "%s\\n" "$@" > "$LOG"\n',
      [`p/${name}`]: DEFINITION,
      'b.ps1': '',
      'p/key': '',
    });
    chmodSync(join(top, 'bin/code'), 0o755);
    symlinkSync('../b.ps1', join(top, 'p/link.ps1'));
    const host = await startHost({ env: { PATH: join(top, 'bin'), LOG: join(top, 'log') } });
    await host.open(join(top, 'p'));
    for (const path of ['../b.ps1', join(top, 'b.ps1'), 'link.ps1', 'key']) {
      await expect(host.call('openInEditor', [path, 1, 1])).rejects.toThrow('is not a script in the opened folder');
    }
    await host.call('openInEditor', [name, 3, 7]);
    await vi.waitFor(
      () => expect(readFileSync(join(top, 'log'), 'utf8')).toBe(`--goto\n${top}/p/${name}:3:7\n`),
      30_000,
    );
  });

  const path = '\\\\files\\ops\\a & b.ps1';
  test.each([
    ['auto', ['D:\\Code\\bin\\code.cmd', 'D:\\Code\\Code.exe'], ['D:\\Code\\Code.exe', ['--goto', `${path}:3:7`]]],
    ['notepad++', ['C:\\PF\\Notepad++\\notepad++.exe'], ['C:\\PF\\Notepad++\\notepad++.exe', ['-n3', '-c7', path]]],
    ['auto', ['Code.exe'], ['C:\\Windows\\System32\\notepad.exe', [path]]],
  ])('on Windows, %s among %j is a program and never a batch file', (choice, files, command) => {
    const machine = {
      platform: 'win32',
      env: { Path: '.;D:\\Code\\bin', ProgramFiles: 'C:\\PF' },
      isFile: (file) => files.includes(file),
    };
    expect(editorCommand(choice, { path, line: 3, column: 7 }, machine)).toEqual(command);
  });

  test('that is missing is named', () => {
    const machine = { platform: 'linux', env: {}, isFile: () => false };
    expect(() => editorCommand('subl', { path: '/a.ps1', line: 1, column: 1 }, machine)).toThrow(
      'Install Sublime Text',
    );
  });
});

describe('stored state', () => {
  test('outlasts the program, and two programs keep each other’s changes', () => {
    const folder = join(folderWith(), 'new');
    const [one, two] = [new StateStore(folder, console.warn), new StateStore(folder, console.warn)];
    one.update({ recents: ['a'] });
    two.update({ preferences: { ...DEFAULT_PREFERENCES, theme: 'dark' } });
    expect(JSON.parse(readFileSync(join(folder, 'state.json'), 'utf8'))).toMatchObject({ version: 1, recents: ['a'] });
    expect(one.read().preferences.theme).toBe('dark');
  });

  test('from a newer version is left untouched, with one warning', () => {
    const folder = folderWith({ 'state.json': '{"version":2,"recents":["theirs"]}' });
    const warn = vi.fn();
    const state = new StateStore(folder, warn);
    for (const path of ['a', 'b']) state.update({ recents: [path] });
    expect(state.read().recents).toEqual(['b']);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('from a newer Bindscope')]]);
    expect(readFileSync(join(folder, 'state.json'), 'utf8')).toBe('{"version":2,"recents":["theirs"]}');
  });

  test('that is damaged is set aside, and a damaged part takes no other with it', () => {
    const folder = folderWith({ 'state.json': '{"vers' });
    new StateStore(folder, console.warn).update({ recents: [] });
    expect(readdirSync(folder)).toEqual(['state.json', 'state.json.damaged']);
    const partly = folderWith({ 'state.json': '{"version":1,"recents":["a"],"preferences":7}' });
    expect(new StateStore(partly, console.warn).read()).toEqual({
      recents: ['a'],
      preferences: DEFAULT_PREFERENCES,
      window: null,
    });
  });
});
