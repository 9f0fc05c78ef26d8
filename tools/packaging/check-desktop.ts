// Packs the built app with electron-builder and its real configuration, around a stand-in for Electron's program. Then
// it runs the shell, the page's files and both threads from where they were packed. It downloads nothing.
import { extractFile, listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { build } from 'electron-builder';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import type { SourceFile } from '../../core/project/project.ts';
import { IPC_CHANNEL } from '../../main/desktop/ipc.ts';
import { startHelper } from '../../main/workspace/reading/helper.ts';
import { newJob } from '../../main/workspace/reading/job.ts';
import { StandIn } from '../desktop/stand-in.ts';
import { assertOpensSample, clientOver } from './serving.ts';

/** What marks the fuses in Electron's program, then their format's version, their number, and their defaults. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

const scratch = mkdtempSync(join(tmpdir(), 'bindscope-desktop-'));
try {
  const app = await pack();
  await checkFuses(join(app, 'bindscope'));
  const archive = join(app, 'resources/app.asar');
  turnIntoFolder(archive);
  await checkShell(archive);
  await checkHelper(`${archive}.unpacked`);
  console.log('The desktop package has its fuses, and its shell, page and threads load from it.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** electron-builder checks the whole configuration against its schema first, the other systems' parts included. */
async function pack(): Promise<string> {
  const electronDist = join(scratch, 'electron');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), FUSE_WIRE);
  await build({ linux: ['dir'], x64: true, config: { electronDist, directories: { output: scratch } } });
  return join(scratch, 'linux-unpacked');
}

async function checkFuses(program: string): Promise<void> {
  const wire = await getCurrentFuseWire(program);
  const blown = Object.entries(wire).flatMap(([fuse, state]) =>
    state === '1'.charCodeAt(0) ? FuseV1Options[Number(fuse)] : [],
  );
  assert.deepEqual(blown, ['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
}

/** Node can't read an archive. What is unpacked stays out of the folder, so that a wrong path to it fails. */
function turnIntoFolder(archive: string): void {
  const folder = `${archive}.folder`;
  for (const path of listPackage(archive, { isPack: false }).map((entry) => entry.slice(sep.length))) {
    const entry = statFile(archive, path);
    if ('files' in entry || entry.unpacked) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), extractFile(archive, path));
  }
  rmSync(archive);
  renameSync(folder, archive);
}

async function checkShell(archive: string): Promise<void> {
  const electron = new StandIn();
  const entry = join(archive, JSON.parse(readFileSync(join(archive, 'package.json'), 'utf8')).main);
  const require = (name: string) => (name === 'electron' ? electron.asModule() : createRequire(entry)(name));
  const launch = { ...process, argv: ['bindscope'], env: { BINDSCOPE_STATE_DIR: scratch } };
  const created = once(electron.appEvents, 'web-contents-created');
  compileFunction(readFileSync(entry, 'utf8'), ['require', '__dirname', 'process'])(require, dirname(entry), launch);
  await created;
  try {
    const [window] = electron.windows;
    assert.ok(
      window && existsSync(String(window.options.webPreferences?.preload)) && existsSync(String(window.options.icon)),
    );
    for (const path of ['', ...readdirSync('dist/window/assets').map((name) => `assets/${name}`)]) {
      const response: Response | undefined = await electron.handlers.get('bindscope')?.(
        new Request(window.state.url + path),
      );
      assert.equal(response?.status, 200, `the page can't load /${path}`);
    }
    const senderFrame = { url: window.state.url, parent: null };
    const page = clientOver(
      (message) => electron.ipcEvents.emit(IPC_CHANNEL, { senderFrame }, message),
      (receive) => window.pageEvents.on('sent', (_channel, message) => receive(message)),
    );
    await assertOpensSample(page);
    assert.ok(existsSync((await page.settings()).exportScript));
  } finally {
    electron.app.quit();
  }
}

async function checkHelper(unpacked: string): Promise<void> {
  const job = newJob(join(unpacked, 'scripts'), ['Export-BindscopeCatalog.ps1']);
  const file = await new Promise<SourceFile>((onFile, fail) =>
    startHelper(join(unpacked, 'dist/summarise.cjs'), job, {
      onFile,
      onLoss: (_index, cause) => fail(cause),
      onEnd: fail,
    }),
  );
  assert.ok(file.summary?.calls.length);
}
