// Stands in for Electron in the tests of the desktop shell. It lives here so that the type checker sees it. It also
// keeps the rules of order that Electron's documentation states, and throws where Electron would.
import type * as Real from 'electron';
import { EventEmitter } from 'node:events';
import type { ElectronApi, Window } from '../../main/desktop/electron-api.ts';

/** Electron's emitters are Node's, with an overload for each event. */
function listening<T extends { on: unknown }>(emitter: EventEmitter): T['on'] {
  return emitter.on.bind(emitter) as T['on'];
}

export class StandIn implements ElectronApi {
  readonly appEvents = new EventEmitter();
  readonly ipcEvents = new EventEmitter();
  readonly windows: StandInWindow[] = [];
  readonly messages: string[] = [];
  readonly paths = new Map<string, string>();
  readonly handlers = new Map<string, Parameters<Real.Protocol['handle']>[1]>();
  schemes: Real.CustomScheme[] = [];
  menu: (Real.MenuItemConstructorOptions | Real.MenuItem)[] = [];
  permissionRequest: Parameters<Real.Session['setPermissionRequestHandler']>[0] = null;
  permissionCheck: Parameters<Real.Session['setPermissionCheckHandler']>[0] = null;
  spellChecks = true;
  hasQuit = false;
  /** Set this to play the second launch, and read what it sent in `lockData`. */
  isLockTaken = false;
  lockData: unknown;
  /** What the user picks in the next dialog. */
  picked: string | undefined;
  dialogOptions: unknown;
  #isReady = false;

  readonly app: ElectronApi['app'] = {
    isPackaged: true,
    on: listening<Real.App>(this.appEvents),
    quit: () => {
      this.hasQuit = true;
      this.appEvents.emit('will-quit');
    },
    requestSingleInstanceLock: (data) => {
      this.lockData = data;
      return !this.isLockTaken;
    },
    setPath: (name, path) => void this.paths.set(name, path),
    whenReady: () => new Promise<void>((resolve) => setImmediate(resolve)).then(() => void (this.#isReady = true)),
  };

  readonly BrowserWindow = StandInWindow.bind(null, this);

  readonly dialog: ElectronApi['dialog'] = {
    showErrorBox: (title, content) => void this.messages.push(`${title}: ${content}`),
    showMessageBox: async (...args: unknown[]) => {
      this.messages.push((args.at(-1) as Real.MessageBoxOptions).message);
      return { response: 0, checkboxChecked: false };
    },
    showOpenDialog: async (...args: unknown[]) => {
      this.dialogOptions = args.at(-1);
      return { canceled: !this.picked, filePaths: this.picked ? [this.picked] : [] };
    },
    showSaveDialog: async (...args: unknown[]) => {
      this.dialogOptions = args.at(-1);
      return { canceled: !this.picked, filePath: this.picked ?? '' };
    },
  };

  readonly ipcMain = { on: listening<Real.IpcMain>(this.ipcEvents) };
  readonly nativeTheme: ElectronApi['nativeTheme'] = { shouldUseDarkColors: false, themeSource: 'system' };

  readonly Menu: ElectronApi['Menu'] = {
    buildFromTemplate: (template) => ({ items: template }) as Real.Menu,
    setApplicationMenu: (menu) => void (this.menu = menu?.items ?? []),
  };

  readonly protocol: ElectronApi['protocol'] = {
    registerSchemesAsPrivileged: (schemes) => {
      if (this.#isReady) throw new Error('registerSchemesAsPrivileged must be called before the app is ready');
      this.schemes = schemes;
    },
    handle: (scheme, handler) => void this.afterReady('protocol.handle', this.handlers).set(scheme, handler),
  };

  readonly screen: ElectronApi['screen'] = {
    getAllDisplays: () => this.afterReady('screen', [{ workArea: { x: 0, y: 0, width: 1920, height: 1040 } }]),
  };

  get session(): ElectronApi['session'] {
    const defaultSession: ElectronApi['session']['defaultSession'] = {
      setPermissionRequestHandler: (handler) => void (this.permissionRequest = handler),
      setPermissionCheckHandler: (handler) => void (this.permissionCheck = handler),
      setSpellCheckerEnabled: (enabled) => void (this.spellChecks = enabled),
    };
    return this.afterReady('session', { defaultSession });
  }

  /** A bundle copies the own properties of what it requires, and reads each only when it is used. */
  asModule(): ElectronApi {
    return Object.defineProperty({ ...this }, 'session', { enumerable: true, get: () => this.session });
  }

  afterReady<T>(what: string, value: T): T {
    if (!this.#isReady) throw new Error(`${what} can't be used before the app is ready`);
    return value;
  }
}

export class StandInWindow implements Window {
  readonly options: Real.BrowserWindowConstructorOptions;
  readonly events = new EventEmitter();
  /** Besides Electron's own events, `sent` for each message to the page. */
  readonly pageEvents = new EventEmitter();
  readonly state = { shown: false, focused: false, maximised: false, minimised: false, url: '', reloads: 0 };
  bounds: Real.Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  openHandler: Parameters<Real.WebContents['setWindowOpenHandler']>[0] | undefined;
  #isClosed = false;

  readonly on = listening<Real.BrowserWindow>(this.events);
  readonly once = this.events.once.bind(this.events) as unknown as Real.BrowserWindow['once'];
  readonly webContents: Window['webContents'] & Pick<Real.WebContents, 'setWindowOpenHandler'> = {
    on: listening<Real.WebContents>(this.pageEvents),
    isDestroyed: () => this.#isClosed,
    reload: () => void this.state.reloads++,
    send: (channel, message) => void this.pageEvents.emit('sent', channel, message),
    setWindowOpenHandler: (handler) => void (this.openHandler = handler),
  };

  constructor(electron: StandIn, options: Real.BrowserWindowConstructorOptions) {
    this.options = options;
    electron.afterReady('BrowserWindow', electron.windows).push(this);
    electron.appEvents.emit('web-contents-created', {}, this.webContents);
  }

  focus = () => void (this.state.focused = true);
  show = () => void (this.state.shown = true);
  maximize = () => void (this.state.maximised = true);
  restore = () => void (this.state.minimised = false);
  isMaximized = () => this.state.maximised;
  isMinimized = () => this.state.minimised;
  getNormalBounds = () => this.bounds;

  async loadURL(url: string): Promise<void> {
    this.state.url = url;
    await Promise.resolve();
    this.events.emit('ready-to-show');
  }

  /** As when the user closes it. */
  close(): void {
    this.events.emit('close');
    this.#isClosed = true;
    this.events.emit('closed');
  }
}
