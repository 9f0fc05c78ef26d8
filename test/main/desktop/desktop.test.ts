import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BRIDGE_GLOBAL } from '../../../contract/channel.ts';
import { DEFAULT_PREFERENCES, MENU_ACTIONS } from '../../../contract/host.ts';
import { pathArgument, startDesktop } from '../../../main/desktop/desktop.ts';
import { StandIn } from '../../../tools/desktop/stand-in.ts';
import { bundled } from '../built.ts';
import { DEFINITION, folderWith } from '../folders.ts';
import { PAGE } from '../host/hosts.ts';

const OWN_FRAME = { url: 'bindscope://app/#/findings', parent: null };

async function launch({
  electron = new StandIn(),
  args = [],
  platform = 'linux',
  state = folderWith(),
  beforeReady = () => {},
} = {}) {
  const files = {
    window: join(folderWith(PAGE), 'window'),
    preload: 'preload',
    icon: 'icon',
    analysis: await bundled('analysis'),
  };
  onTestFinished(() => electron.app.quit());
  const started = startDesktop(electron, {
    argv: ['app', ...args],
    cwd: state,
    env: { BINDSCOPE_STATE_DIR: state },
    platform,
    files,
  });
  beforeReady(electron);
  await started;
  const [window] = electron.windows;
  return { electron, window, state, page: window && (await pageIn(electron, window)) };
}

/** Runs the built preload as the sandbox would, with `electron` as all that it can require, and talks through it. */
async function pageIn(electron, window) {
  const world = {};
  const renderer = {
    contextBridge: { exposeInMainWorld: (name, api) => (world[name] = api) },
    ipcRenderer: {
      send: (channel, message) => electron.ipcEvents.emit(channel, { senderFrame: page.frame }, message),
      on: (wanted, listener) =>
        window.pageEvents.on('sent', (channel, message) => channel === wanted && listener({}, message)),
    },
    webUtils: { getPathForFile: ({ path }) => path },
  };
  const require = (name) => (name === 'electron' ? renderer : expect.fail(`a sandboxed preload can't load ${name}`));
  runInNewContext(readFileSync(await bundled('preload'), 'utf8'), { require });
  const bridge = world[BRIDGE_GLOBAL];
  const received = [];
  bridge.onMessage((message) => received.push(JSON.parse(message)));
  let calls = 0;
  const send = (m, ...a) => (bridge.send(JSON.stringify({ t: 'q', i: String(++calls), m, a })), String(calls));
  const call = async (...request) => {
    const id = send(...request);
    const { r, e } = await vi.waitUntil(() => received.find(({ i }) => i === id), { timeout: 60_000, interval: 5 });
    return e ?? r;
  };
  const opens = (root) =>
    vi.waitFor(async () => expect(await call('status')).toMatchObject({ phase: 'ready', root }), 60_000);
  const page = { frame: OWN_FRAME, bridge, received, send, call, opens };
  return page;
}

const itemsOf = (menu) => menu.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

describe('security', () => {
  test('the page is isolated and sandboxed, and gets three functions', async () => {
    const { window, page } = await launch();
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webSecurity: true,
    });
    expect(Object.keys(page.bridge)).toEqual(['send', 'onMessage', 'pathOf']);
    expect(page.bridge.pathOf({ path: '/dropped' })).toBe('/dropped');
  });

  test('it comes from its own scheme, which serves the bundle alone', async () => {
    const { electron, window } = await launch();
    expect(electron.schemes).toEqual([{ scheme: 'bindscope', privileges: { standard: true, secure: true } }]);
    const get = (url) => electron.handlers.get('bindscope')(new Request(url));
    const response = await get(window.state.url);
    expect(await response.text()).toBe('<!doctype html>');
    expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none';.*connect-src 'none'/);
    for (const url of [
      'bindscope://app/../private.js',
      'bindscope://app/assets/..%2F..%2Fprivate.js',
      'bindscope://other/',
    ]) {
      expect((await get(url)).status).toBe(404);
    }
  });

  test('permissions, navigation, new windows and webviews are refused', async () => {
    const { electron, window } = await launch();
    const answer = vi.fn();
    electron.permissionRequest(null, 'media', answer);
    expect([answer.mock.calls, electron.permissionCheck(null, 'clipboard-read')]).toEqual([[[false]], false]);
    for (const name of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
      const preventDefault = vi.fn();
      window.pageEvents.emit(name, { preventDefault });
      expect(preventDefault, name).toHaveBeenCalled();
    }
    expect(window.openHandler({})).toEqual({ action: 'deny' });
  });

  test('a message from any other frame is dropped', async () => {
    const { page } = await launch();
    const foreign = ['https://app/', 'bindscope://app.other/', 'file:///app', ''].map((url) => ({ url, parent: null }));
    for (page.frame of [...foreign, { ...OWN_FRAME, parent: OWN_FRAME }, null]) page.send('hostInfo');
    page.frame = OWN_FRAME;
    expect(await page.call('hostInfo')).toMatchObject({ kind: 'desktop' });
    expect(page.received).toHaveLength(1);
  });
});

describe('opening', () => {
  test.each([
    [['app', '--no-sandbox', 'ops'], 'linux', true, '/work/ops'],
    [['electron', '--inspect=0', '/app'], 'linux', false, undefined],
    [['electron', '/app', '../ops'], 'darwin', false, '/ops'],
    [['app.exe', 'D:\\my scripts"'], 'win32', true, 'D:\\my scripts'],
    [['app.exe', '\\\\files\\ops\\nightly'], 'win32', true, '\\\\files\\ops\\nightly'],
    [['app.exe', '.\\Ops'], 'win32', true, 'C:\\work\\Ops'],
  ])('%j on %s', (argv, platform, isPackaged, path) => {
    expect(pathArgument({ argv, platform, cwd: platform === 'win32' ? 'C:\\work' : '/work' }, isPackaged)).toBe(path);
  });

  test('a second launch hands its folder to the first, and quits', async () => {
    const [one, two] = [folderWith({ 'a.ps1': '' }), folderWith({ 'b.ps1': '' })];
    const { platform } = process;
    const first = await launch({ args: [one], platform });
    await first.page.opens(one);
    const { electron: second } = await launch({
      electron: Object.assign(new StandIn(), { isLockTaken: true }),
      args: [two],
      platform,
    });
    expect([second.hasQuit, second.windows]).toEqual([true, []]);
    first.window.state.minimised = true;
    first.electron.appEvents.emit('second-instance', {}, [], '/', second.lockData);
    await first.page.opens(two);
    expect(first.window.state).toMatchObject({ minimised: false, focused: true });
  });

  test('a folder dropped on the Dock before the app is ready is opened, and joins the menu', async () => {
    const folder = folderWith({ 'a.ps1': '' });
    const beforeReady = (electron) => electron.appEvents.emit('open-file', { preventDefault() {} }, folder);
    const { electron, page } = await launch({ platform: 'darwin', beforeReady });
    await page.opens(folder);
    await page.call('close');
    itemsOf(electron.menu)
      .find(({ label }) => label === folder)
      .click();
    await page.opens(folder);
  });
});

test('the menu has every action, and sends it to the page', async () => {
  const { electron, page } = await launch();
  for (const id of Object.keys(MENU_ACTIONS))
    itemsOf(electron.menu)
      .find((item) => item.id === id)
      .click();
  await page.call('hostInfo');
  expect(page.received.flatMap(({ m, a }) => (m === 'menuAction' ? a : []))).toEqual(Object.keys(MENU_ACTIONS));
});

test('dialogs choose a folder and save a report, or say why not', async () => {
  const { electron, page } = await launch();
  const folder = folderWith({ 'a.ps1': DEFINITION });
  const save = () => page.call('saveReport', { format: 'json', of: { kind: 'project' } });
  electron.picked = folder;
  await page.call('open', await page.call('choose', 'folder'));
  expect(electron.dialogOptions.properties).toEqual(['openDirectory']);
  electron.picked = undefined;
  expect([await page.call('choose', 'folder'), await save()]).toEqual([null, { kind: 'cancelled' }]);
  electron.picked = join(folder, 'no/r.json');
  expect(await save()).toContain('its folder does not exist');
  electron.picked = join(folder, 'r.json');
  expect(await save()).toEqual({ kind: 'saved', path: electron.picked });
  expect(readFileSync(electron.picked, 'utf8')).toContain('Get-Tide');
});

describe('the window', () => {
  test.each([
    [{ x: 40, y: 30, width: 1000, height: 700 }, 40],
    [{ x: 2500, y: 30, width: 1000, height: 700 }, undefined],
  ])('left at %j comes back at x = %s, with its theme', async (bounds, x) => {
    const { electron, window, page, state } = await launch();
    await page.call('savePreferences', { ...DEFAULT_PREFERENCES, theme: 'dark' });
    Object.assign(window, { bounds }).maximize();
    window.close();
    electron.appEvents.emit('window-all-closed');
    expect(electron.hasQuit).toBe(true);
    const next = await launch({ state });
    expect([next.window.options.x, next.electron.nativeTheme.themeSource]).toEqual([x, 'dark']);
    expect(next.window.state).toMatchObject({ maximised: true, shown: true });
  });

  test('on macOS can be closed and opened again', async () => {
    const { electron, window } = await launch({ platform: 'darwin' });
    window.close();
    for (const event of ['window-all-closed', 'activate', 'activate']) electron.appEvents.emit(event);
    expect([electron.hasQuit, electron.windows.length]).toEqual([false, 2]);
  });

  test('whose process dies is reported and loaded again', async () => {
    const { electron, window } = await launch();
    window.pageEvents.emit('render-process-gone', {}, { reason: 'oom' });
    expect([electron.messages, window.state.reloads]).toEqual([[expect.stringContaining('(oom)')], 1]);
  });
});
