// What the window asks of the machine. The desktop shell and `serve` each implement it. A failure is a thrown Error
// whose message is fit to show.
import * as v from 'valibot';
import { count, machinePath, projectPath, takes, text, type Methods } from './methods.ts';
import { reportRequest, type Report } from './report.ts';
import type { Status } from './status.ts';

export type HostService = Methods<typeof HOST_ARGUMENTS, HostResults>;

/** By the command that starts each, in order of preference. */
export const EDITOR_NAMES = {
  code: 'Visual Studio Code',
  'code-insiders': 'Visual Studio Code - Insiders',
  codium: 'VSCodium',
  cursor: 'Cursor',
  subl: 'Sublime Text',
  'notepad++': 'Notepad++',
};
export type EditorId = keyof typeof EDITOR_NAMES;
export const EDITOR_IDS = Object.keys(EDITOR_NAMES) as EditorId[];

export const preferences = v.object({
  theme: v.picklist(['system', 'light', 'dark']),
  /** The size of each resizable pane, in pixels. */
  panes: v.pipe(v.record(text, count), v.maxEntries(50)),
  /** Which editor opens a file at a line. With `auto`, the host finds one. */
  editor: v.picklist(['auto', ...EDITOR_IDS]),
});
export type Preferences = v.InferOutput<typeof preferences>;

export const DEFAULT_PREFERENCES: Preferences = { theme: 'system', panes: {}, editor: 'auto' };

const choosable = v.picklist(['folder', 'catalogue']);
export type Choosable = v.InferOutput<typeof choosable>;

export const HOST_ARGUMENTS = {
  hostInfo: takes(),
  open: takes(machinePath),
  close: takes(),
  status: takes(),
  choose: takes(choosable),
  browse: takes(v.nullable(machinePath), choosable),
  samplePath: takes(),
  recents: takes(),
  forgetRecent: takes(machinePath),
  saveReport: takes(reportRequest),
  openInEditor: takes(projectPath, count, count),
  preferences: takes(),
  savePreferences: takes(preferences),
};

interface HostResults {
  hostInfo: HostInfo;
  /** Opens a folder or a file in place of any other, and answers when that has ended, however it did. */
  open: Status;
  /** Cancels an `open`, or closes what is open. */
  close: Status;
  status: Status;
  /** Shows the native dialog, on the desktop only. Null when it is dismissed. The page then calls `open` or `saveSettings`. */
  choose: string | null;
  /** Stands in for that dialog in a browser. A null path starts at the opened folder, or else the working folder. */
  browse: Listing;
  /** The sample project's folder, to pass to `open`. */
  samplePath: string;
  /** Newest first. The host adds a folder whenever an `open` of it ends as `ready`, the sample aside. */
  recents: Recent[];
  forgetRecent: Recent[];
  /** Gets the text from the analysis service's `report`. */
  saveReport: SavedReport;
  /** Takes a file of the opened folder, a line and a column. */
  openInEditor: undefined;
  preferences: Preferences;
  savePreferences: undefined;
}

export interface HostInfo {
  kind: 'desktop' | 'browser';
  version: string;
  /** As Node's `process.platform`. */
  platform: string;
}

export interface Listing {
  path: string;
  /** Null at the top. */
  parent: string | null;
  /** Folders, then, when a catalogue is being chosen, .json files. Each sorted by name. */
  entries: { name: string; path: string; kind: 'folder' | 'file' }[];
}

export interface Recent {
  name: string;
  path: string;
}

export type SavedReport =
  /** The desktop asked where, and wrote it. */
  | { kind: 'saved'; path: string }
  | { kind: 'cancelled' }
  /** The page hands it to the browser as a download. */
  | ({ kind: 'download' } & Report);

export interface HostEvents {
  /** The native menu's items. The page handles their keys itself, so the menu shows accelerators without registering them. */
  menuAction(action: MenuAction): void;
}

/** Each action's label and keys, in Electron's spelling. Opening a recent folder needs none: the host calls `open`. */
export const MENU_ACTIONS = {
  'open-folder': { label: 'Open a folder…', keys: 'CmdOrCtrl+O' },
  'open-sample': { label: 'Open the sample', keys: null },
  'close-folder': { label: 'Close folder', keys: null },
  export: { label: 'Export…', keys: 'CmdOrCtrl+E' },
  settings: { label: 'Settings', keys: 'CmdOrCtrl+,' },
  'go-to-anything': { label: 'Go to anything…', keys: 'CmdOrCtrl+P' },
  back: { label: 'Back', keys: 'Alt+Left' },
  forward: { label: 'Forward', keys: 'Alt+Right' },
  overview: { label: 'Overview', keys: 'CmdOrCtrl+1' },
  commands: { label: 'Commands', keys: 'CmdOrCtrl+2' },
  scope: { label: 'Scope', keys: 'CmdOrCtrl+3' },
  findings: { label: 'Findings', keys: 'CmdOrCtrl+4' },
  source: { label: 'Source', keys: 'CmdOrCtrl+5' },
  'try-call': { label: 'Try a call', keys: 'CmdOrCtrl+K' },
  shortcuts: { label: 'Keyboard shortcuts', keys: 'F1' },
} as const;
export type MenuAction = keyof typeof MENU_ACTIONS;
