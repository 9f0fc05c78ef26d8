// The two ways to run the window, behind the one interface that the tests use.
import { _electron, type Browser, type Page } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installed } from '../../main/system/installation.ts';
import manifest from '../../package.json' with { type: 'json' };
import { startServing } from '../../tools/packaging/serving.ts';

export interface Shell {
  page: Page;
  /** Does something that asks for a folder or a file, and answers with a path. */
  choose(path: string, ask: () => Promise<unknown>): Promise<void>;
  /** Does something that exports, and returns what was saved. */
  exported(start: () => Promise<unknown>): Promise<{ name: string; text: string }>;
  stop(): Promise<unknown>;
}

const SIZE = { width: 1280, height: 720 };

export async function startInBrowser(browser: Browser, scratch: string, args: string[], env = {}): Promise<Shell> {
  // The server takes this process's environment, at once.
  const ownEnv = process.env;
  process.env = { ...ownEnv, ...env };
  const starting = startServing(installed(manifest.bin.bindscope), args, scratch);
  process.env = ownEnv;
  const server = await starting;
  const page = await (await browser.newContext({ viewport: SIZE })).newPage();
  await page.goto(server.address);
  return {
    page,
    async choose(path, ask) {
      await ask();
      await page.getByRole('combobox', { name: 'Path', exact: true }).fill(path);
      await page.keyboard.press('Enter');
    },
    async exported(start) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
    },
    stop: () => page.context().close().then(server.stop),
  };
}

/** Importing the package would download the program, so its own record of having done that is read instead. */
export function findElectron(): string | undefined {
  const record = installed('node_modules/electron/path.txt');
  const program = existsSync(record) && installed(`node_modules/electron/dist/${readFileSync(record, 'utf8').trim()}`);
  return program && existsSync(program) ? program : undefined;
}

/** No test can press a button in a native dialog, so each is replaced by its answer. */
export async function startOnDesktop(scratch: string, args: string[], env = {}): Promise<Shell> {
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [installed('.'), ...args],
    env: { ...process.env, ...env, BINDSCOPE_STATE_DIR: join(scratch, '.state') },
  });
  const page = await app.firstWindow();
  await page.setViewportSize(SIZE);
  return {
    page,
    async choose(path, ask) {
      await app.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      }, path);
      await ask();
    },
    async exported(start) {
      await app.evaluate(({ dialog }, scratch) => {
        dialog.showSaveDialog = async (...args) => {
          const name = args.at(-1).defaultPath.split(/[\\/]/).at(-1);
          return { canceled: false, filePath: (globalThis.exportedTo = `${scratch}/${name}`) };
        };
      }, scratch);
      await start();
      await page.getByRole('dialog', { name: 'Export' }).waitFor({ state: 'detached' });
      const path = await app.evaluate(() => globalThis.exportedTo);
      return { name: basename(path), text: readFileSync(path, 'utf8') };
    },
    stop: () => app.close(),
  };
}
