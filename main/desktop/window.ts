import type { Rectangle } from 'electron';
import { connect } from '../host/connect.ts';
import type { Host } from '../host/host.ts';
import type { StateStore } from '../host/state.ts';
import type { ElectronApi, Window } from './electron-api.ts';
import { IPC_CHANNEL } from './ipc.ts';
import { PAGE_URL } from './security.ts';

const FIRST_SIZE = { width: 1360, height: 860 };
/** Enough of a title bar to drag. */
const GRIP = { width: 120, height: 30 };

export interface Workbench {
  window: Window;
  receive(message: unknown): void;
}

/** Opens the window where it was last, and joins its page to the host. */
export function openWindow(
  electron: ElectronApi,
  host: Host,
  state: StateStore,
  files: { preload: string; icon: string },
): Workbench {
  const { maximised, ...bounds } = state.read().window ?? { maximised: false };
  const areas = electron.screen.getAllDisplays().map(({ workArea }) => workArea);
  const window = new electron.BrowserWindow({
    ...('x' in bounds && areas.some((area) => isWithinReach(bounds, area)) ? bounds : firstSize(areas[0])),
    minWidth: 800,
    minHeight: 500,
    title: 'Bindscope',
    icon: files.icon,
    show: false,
    backgroundColor: electron.nativeTheme.shouldUseDarkColors ? '#16181f' : '#ffffff',
    webPreferences: {
      preload: files.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
      spellcheck: false,
    },
  });
  const page = window.webContents;
  const connection = connect(host, (message) => (page.isDestroyed() ? undefined : page.send(IPC_CHANNEL, message)));
  window.once('ready-to-show', () => {
    if (maximised) window.maximize();
    window.show();
  });
  window.on('close', () => state.update({ window: { ...window.getNormalBounds(), maximised: window.isMaximized() } }));
  window.on('closed', connection.close);
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    electron.dialog.showErrorBox('The window stopped', `Its process ended (${reason}). It will now be loaded again.`);
    page.reload();
  });
  window
    .loadURL(PAGE_URL)
    .catch((error: Error) => electron.dialog.showErrorBox("The window can't load", error.message));
  return { window, receive: connection.receive };
}

/** The screen that it was on may be gone. */
function isWithinReach(bounds: Rectangle, area: Rectangle): boolean {
  const overlap = Math.min(bounds.x + bounds.width, area.x + area.width) - Math.max(bounds.x, area.x);
  return (
    overlap >= GRIP.width && bounds.y >= area.y - GRIP.height / 2 && bounds.y + GRIP.height <= area.y + area.height
  );
}

function firstSize(area: { width: number; height: number } = FIRST_SIZE): { width: number; height: number } {
  return { width: Math.min(FIRST_SIZE.width, area.width), height: Math.min(FIRST_SIZE.height, area.height) };
}
