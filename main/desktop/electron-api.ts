// The part of Electron that the shell uses. The real module and the tests' stand-in must both fit it, so the type
// checker holds the stand-in to electron.d.ts.
import type * as Real from 'electron';

export interface ElectronApi {
  app: Pick<Real.App, 'isPackaged' | 'on' | 'quit' | 'requestSingleInstanceLock' | 'setPath' | 'whenReady'>;
  BrowserWindow: new (options: Real.BrowserWindowConstructorOptions) => Window;
  dialog: Pick<Real.Dialog, 'showErrorBox' | 'showMessageBox' | 'showOpenDialog' | 'showSaveDialog'>;
  ipcMain: Pick<Real.IpcMain, 'on'>;
  Menu: Pick<typeof Real.Menu, 'buildFromTemplate' | 'setApplicationMenu'>;
  nativeTheme: Pick<Real.NativeTheme, 'shouldUseDarkColors' | 'themeSource'>;
  protocol: Pick<Real.Protocol, 'handle' | 'registerSchemesAsPrivileged'>;
  screen: { getAllDisplays(): Pick<Real.Display, 'workArea'>[] };
  session: {
    defaultSession: Pick<
      Real.Session,
      'setPermissionCheckHandler' | 'setPermissionRequestHandler' | 'setSpellCheckerEnabled'
    >;
  };
}

export type Window = Pick<
  Real.BrowserWindow,
  | 'focus'
  | 'getNormalBounds'
  | 'isMaximized'
  | 'isMinimized'
  | 'loadURL'
  | 'maximize'
  | 'on'
  | 'once'
  | 'restore'
  | 'show'
> & { webContents: Pick<Real.WebContents, 'isDestroyed' | 'on' | 'reload' | 'send'> };
