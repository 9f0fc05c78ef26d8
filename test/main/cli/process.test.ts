import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startServing } from '../../../tools/packaging/serving.ts';
import { bundled } from '../built.ts';
import { BAD_CALL, DEFINITION, folderWith, onWindows, write } from '../folders.ts';

function start(program, args, cwd, env = {}) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  const printed = { out: '', err: '' };
  child.stdout.on('data', (data) => (printed.out += data));
  child.stderr.on('data', (data) => (printed.err += data));
  return { child, printed, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) };
}

describe('output larger than a pipe', () => {
  const FILES = { 'a.ps1': DEFINITION + BAD_CALL.repeat(3000) };

  test('arrives whole', async () => {
    const { code, out } = await start(await bundled('bindscope'), ['check'], folderWith(FILES)).ended;
    expect([code, out.match(/\[unknown-parameter\]/g).length]).toEqual([1, 3000]);
  });

  test('ends quietly, with the right exit code, when the reader leaves', async () => {
    const { child, ended } = start(await bundled('bindscope'), ['check'], folderWith(FILES));
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ code: 1, err: '' });
  });
});

test('a folder that nears the limit on memory is told of it once, and analysed', async () => {
  const comment = `#${'x'.repeat(900_000)}`;
  const folder = folderWith(Object.fromEntries(Array.from({ length: 70 }, (_, n) => [`${n}.ps1`, comment])));
  const env = { NODE_OPTIONS: '--max-old-space-size=100 --max-semi-space-size=4' };
  const { code, out, err } = await start(await bundled('bindscope'), ['check'], folder, env).ended;
  expect(err.match(/may need more than Node's limit of 1\d\d MB .* NODE_OPTIONS=/g)).toHaveLength(1);
  expect([code, out]).toEqual([0, expect.stringContaining('70 files')]);
});

describe('a folder that does not fit in memory', () => {
  const script = (n) => `Get-Item -Nope\n${`Write-Host 'Line ${n}' -ForegroundColor Red\n`.repeat(1500)}`;
  const FILES = Object.fromEntries(Array.from({ length: 80 }, (_, n) => [`${n}.ps1`, script(n)]));
  const env = { NODE_OPTIONS: '--max-old-space-size=100 --max-semi-space-size=4' };

  test('is checked as far as it fits, and the run fails with the cause', async () => {
    const { code, out, err } = await start(await bundled('bindscope'), ['check'], folderWith(FILES), env).ended;
    const [, errors, checked, skipped] = /(\d+) errors in (\d+) files\. The analysis is incomplete\. (\d+)/.exec(out);
    expect([code, errors, Number(checked) + Number(skipped)]).toEqual([2, checked, 80]);
    expect(err).toMatch(/needs more than the limit of 1\d\d MB of memory[^]*: there was no memory left for it\./);
  });

  test('gets no baseline', async () => {
    const args = ['check', '--write-baseline'];
    const { code, err } = await start(await bundled('bindscope'), args, folderWith(FILES), env).ended;
    expect([code, err]).toEqual([2, expect.stringContaining('The baseline was not written')]);
  });
});

test('serve prints its address first, opens its path, follows a save, and stops when asked', async () => {
  const folder = folderWith({ 'p/a.ps1': DEFINITION });
  const { address, client, stop } = await startServing(await bundled('bindscope'), ['p'], folder);
  onTestFinished(stop);
  const hasErrors = (errors) =>
    vi.waitFor(async () => expect(await client.status()).toMatchObject({ phase: 'ready', totals: { errors } }), 60_000);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  await hasErrors(0);
  write(folder, { 'p/a.ps1': DEFINITION + BAD_CALL });
  await hasErrors(1);
  expect(await stop()).toBe(onWindows ? null : 0);
});

describe.skipIf(onWindows)('with no command', () => {
  /** An installed copy, with shell scripts in place of Electron and the browser. */
  async function installation(electron) {
    const folder = folderWith({
      browser: '#!/bin/sh\necho "$1" > browsed\n',
      electron: `#!/bin/sh\n${electron}\n`,
      'p/a.ps1': '',
    });
    for (const name of ['browser', 'electron']) chmodSync(join(folder, name), 0o755);
    cpSync(dirname(await bundled('cli')), join(folder, 'dist'), { recursive: true });
    const finder =
      electron === 'offline' ? 'throw new Error();' : `module.exports = ${JSON.stringify(join(folder, 'electron'))};`;
    if (electron) write(folder, { 'node_modules/electron/index.js': finder });
    const env = { DISPLAY: 'stand-in', NODE_PATH: '', BROWSER: join(folder, 'browser'), BINDSCOPE_STATE_DIR: folder };
    return { folder, ...start(join(folder, 'dist/bindscope.cjs'), ['p'], folder, env) };
  }

  test('it hands the path to Electron', async () => {
    const { folder, ended } = await installation('echo "$2" > opened');
    expect(await ended).toEqual({ code: 0, out: '', err: '' });
    expect(readFileSync(join(folder, 'opened'), 'utf8')).toBe(`${join(folder, 'p')}\n`);
  });

  test.each([
    ['', 'Electron is not installed'],
    ['offline', 'could not be downloaded'],
    ['echo "libgtk is missing" >&2; exit 127', 'Electron ended with code 127 (libgtk is missing)'],
  ])('it opens a browser, saying why, where Electron can not start (%#)', async (electron, reason) => {
    const { folder, printed } = await installation(electron);
    await vi.waitFor(
      () => expect(readFileSync(join(folder, 'browsed'), 'utf8')).toBe(printed.out || 'an address'),
      60_000,
    );
    expect(printed.err).toContain(reason);
  });
});
