// Watchers that keep their own picture of the tree stat a whole folder on each save, which alone would take most of the
// time allowed for fresh findings. The workspace has that picture already, so the system's bare events are enough.
import { watch, type FSWatcher } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { folderOf, leafOf } from '../../core/text/paths.ts';
import { causeOf, codeOf } from '../system/errors.ts';
import { pathInside } from '../system/paths.ts';
import { isScript } from './finding/locate.ts';

export interface WatchPlan {
  /** The folders whose entries matter, relative to the root. */
  folders: ReadonlySet<string>;
  /** The absolute paths of the settings and the like, which may be anywhere. */
  files: readonly string[];
  /** Scripts that another program has locked, relative to the root. No event tells when it lets go. */
  locked: readonly string[];
}

export interface ChangeListener {
  /** Relative to the root. Empty when only one of the plan's files may have changed. */
  onPaths(paths: string[]): void;
  /** It is time to try the locked scripts again. */
  onRetry(paths: readonly string[]): void;
  onError(message: string): void;
}

/** An editor saves in several steps, and a checkout touches many files: they are taken as one change. */
const QUIET_MILLISECONDS = 10;
const LONGEST_WAIT_MILLISECONDS = 500;
const RETRY_MILLISECONDS = 500;

/** Windows and macOS watch a whole tree natively, and on Windows a watch on a subfolder would stop its parent's renaming. */
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin';

/** Tells which paths in a folder have changed, in batches. */
export class FolderWatcher {
  readonly #root: string;
  readonly #listener: ChangeListener;
  readonly #isRecursive: boolean;
  /** By absolute path. Undefined for one that can't be watched. */
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #pending = new Set<string>();
  #plan: WatchPlan = { folders: new Set(), files: [], locked: [] };
  #timer: NodeJS.Timeout | undefined;
  #retry: NodeJS.Timeout | undefined;
  #deadline = Infinity;
  #hasFailed = false;
  #isClosed = false;

  constructor(root: string, listener: ChangeListener, isRecursive = WATCHES_TREES) {
    this.#root = root;
    this.#listener = listener;
    this.#isRecursive = isRecursive;
  }

  /** Says whether it now follows a folder that it did not, in which a change may have been missed. */
  follow(plan: WatchPlan): boolean {
    if (this.#isClosed) return false;
    const isWider = [...plan.folders].some((folder) => !this.#plan.folders.has(folder));
    this.#plan = plan;
    clearTimeout(this.#retry);
    if (plan.locked.length > 0) this.#retry = setTimeout(() => this.#listener.onRetry(plan.locked), RETRY_MILLISECONDS);
    const wanted = new Set([
      ...[...plan.folders].map((folder) => join(this.#root, folder)),
      ...plan.files.map((file) => dirname(file)),
    ]);
    const needsOwn = (folder: string) => wanted.has(folder) && !(this.#isRecursive && pathInside(this.#root, folder));
    this.#drop((folder) => !needsOwn(folder));
    const added = [...wanted].filter((folder) => needsOwn(folder) && !this.#watchers.has(folder));
    for (const folder of added) this.#watchers.set(folder, this.#start(folder));
    return isWider || added.length > 0;
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    clearTimeout(this.#retry);
    this.#drop(() => true);
  }

  #start(folder: string): FSWatcher | undefined {
    try {
      const recursive = this.#isRecursive && folder === this.#root;
      const watcher = watch(folder, { recursive }, (event, name) => this.#note(join(folder, name ?? ''), event, !name));
      return watcher.on('error', (error) => this.#fail(error));
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  #drop(isDropped: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isDropped(folder)) continue;
      watcher?.close();
      this.#watchers.delete(folder);
    }
  }

  /** A folder that is gone or unreadable is the listing's to report. */
  #fail(error: unknown): void {
    const code = codeOf(error);
    if (this.#hasFailed || code === 'ENOENT' || code === 'EACCES') return;
    this.#hasFailed = true;
    this.#listener.onError(
      `${code === 'ENOSPC' ? "the system's limit on watched folders is reached" : causeOf(error)}.`,
    );
  }

  /** `rename` is any coming or going. An event has no name when the system lost track. */
  #note(absolute: string, event: string, isVague: boolean): void {
    const path = pathInside(this.#root, absolute);
    // A watch follows its folder when that is moved or deleted, and so would miss a new one of the same name.
    if (path && event === 'rename' && this.#watchers.has(absolute)) {
      this.#drop((folder) => folder === absolute || folder.startsWith(absolute + sep));
    }
    const isFollowed = path !== undefined && this.#plan.folders.has(folderOf(path));
    if (isFollowed && (event === 'rename' || isVague || isScript(path) || leafOf(path) === '.gitignore'))
      this.#pending.add(path);
    else if (!this.#plan.files.includes(absolute)) return;
    this.#deadline = Math.min(this.#deadline, Date.now() + LONGEST_WAIT_MILLISECONDS);
    const wait = Math.max(0, Math.min(QUIET_MILLISECONDS, this.#deadline - Date.now()));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flush(), wait);
  }

  #flush(): void {
    const paths = [...this.#pending];
    this.#pending.clear();
    this.#deadline = Infinity;
    this.#listener.onPaths(paths);
  }
}
