import { mkdirSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { Host } from '../host/host.ts';
import { stateFolder, StateStore } from '../host/state.ts';
import { messageOf } from '../system/errors.ts';
import { desktopShell } from './dialogs.ts';
import type { ElectronApi } from './electron-api.ts';
import { IPC_CHANNEL } from './ipc.ts';
import { menuTemplate } from './menu.ts';
import { declareScheme, isOwnUrl, secure } from './security.ts';
import { openWindow, type Workbench } from './window.ts';

export interface Launch {
  argv: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
  files: { window: string; preload: string; icon: string; analysis: string };
}

/** Runs the desktop app, or hands its path to the one that is running already. */
export async function startDesktop(electron: ElectronApi, launch: Launch): Promise<void> {
  const { app } = electron;
  const folder = stateFolder(launch.env, launch.platform);
  // Electron keeps one instance for each such folder, so a portable or a test set-up gets its own.
  if (launch.env.BINDSCOPE_STATE_DIR) {
    mkdirSync(join(folder, 'electron'), { recursive: true });
    app.setPath('userData', join(folder, 'electron'));
  }
  let path = pathArgument(launch, app.isPackaged);
  // Chromium reorders the second launch's arguments and adds its own, so the path is sent apart from them.
  if (!app.requestSingleInstanceLock({ path })) return app.quit();

  // A path may arrive before Electron is ready, as when a folder is dropped on the icon in the Dock.
  let show = (asked: string | undefined) => void (path = asked ?? path);
  app.on('open-file', (event, asked) => {
    event.preventDefault();
    show(asked);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const asked = (data as { path?: unknown } | null)?.path;
    show(typeof asked === 'string' ? asked : undefined);
  });
  declareScheme(electron);
  await app.whenReady();
  secure(electron, launch.files.window);
  const desktop = new Desktop(electron, launch, folder);
  show = (asked) => void desktop.show(asked);
  show(path);
}

/** The folder or file on the command line. Unpackaged, the first argument is the app's own folder. */
export function pathArgument(
  { argv, cwd, platform }: Omit<Launch, 'env' | 'files'>,
  isPackaged: boolean,
): string | undefined {
  const path = argv.filter((argument) => !argument.startsWith('-'))[isPackaged ? 1 : 2];
  if (!path) return undefined;
  // Windows reads "C:\my scripts\" as ending in a quote.
  return platform === 'win32' ? win32.resolve(cwd, path.replace(/"$/, '\\')) : posix.resolve(cwd, path);
}

class Desktop {
  readonly #electron: ElectronApi;
  readonly #launch: Launch;
  readonly #state: StateStore;
  readonly #host: Host;
  #workbench: Workbench | undefined;

  constructor(electron: ElectronApi, launch: Launch, folder: string) {
    const { app, dialog, ipcMain } = (this.#electron = electron);
    this.#launch = launch;
    this.#state = new StateStore(folder, (message) => void dialog.showMessageBox({ type: 'warning', message }));
    this.#host = new Host({
      shell: desktopShell(electron, () => this.#opened().window),
      state: this.#state,
      analysisScript: launch.files.analysis,
      env: launch.env,
      onStateChanged: () => this.#reflectState(),
    });
    ipcMain.on(IPC_CHANNEL, ({ senderFrame }, message) => {
      if (senderFrame?.parent === null && isOwnUrl(senderFrame.url)) this.#workbench?.receive(message);
    });
    app.on('activate', () => this.#opened());
    app.on('window-all-closed', () => launch.platform === 'darwin' || app.quit());
    app.on('will-quit', () => this.#host.stop());
    this.#reflectState();
  }

  /** Brings the window forward, and opens a path in it. */
  show(path: string | undefined): void {
    const window = this.#workbench?.window;
    if (window?.isMinimized()) window.restore();
    window?.focus();
    this.#opened();
    if (path === undefined) return;
    this.#host.open(path).catch((error) => this.#electron.dialog.showErrorBox(`Can't open ${path}`, messageOf(error)));
  }

  /** On macOS the app outlives its window. */
  #opened(): Workbench {
    if (this.#workbench) return this.#workbench;
    this.#workbench = openWindow(this.#electron, this.#host, this.#state, this.#launch.files);
    this.#workbench.window.on('closed', () => (this.#workbench = undefined));
    return this.#workbench;
  }

  #reflectState(): void {
    const { Menu, nativeTheme } = this.#electron;
    const host = this.#host;
    nativeTheme.themeSource = this.#state.read().preferences.theme;
    const template = menuTemplate(
      host.recents,
      {
        run: (action) => (this.#workbench ? host.tell((page) => page.menuAction?.(action)) : this.#opened()),
        open: (path) => this.show(path),
        clearRecents: () => host.setRecents([]),
      },
      this.#launch.platform === 'darwin',
    );
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
