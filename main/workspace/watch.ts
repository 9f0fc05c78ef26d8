import { watch, type FSWatcher } from 'chokidar';
import { dirname } from 'node:path';
import { causeOf } from '../system/errors.ts';
import { isAtOrBelow, pathInside } from '../system/paths.ts';

/** What to follow. Folders are relative to the root. */
export interface WatchPlan {
  /** Folders to stay out of. */
  leftOut: string[];
  /** Files in those folders that matter all the same. */
  exceptions: string[];
  /** Absolute paths of files outside the root, which need not exist yet. */
  outside: string[];
}

/** An editor saves in several steps, and a checkout touches many files: they are taken as one change. */
const QUIET_MILLISECONDS = 15;
const LONGEST_WAIT_MILLISECONDS = 500;

/** Tells which paths in a folder have changed, in batches. A change outside it makes an empty batch. */
export class FolderWatcher {
  readonly #root: string;
  readonly #onPaths: (paths: string[]) => void;
  readonly #onError: (message: string) => void;
  readonly #pending = new Set<string>();
  #watcher: FSWatcher | undefined;
  #plan = '';
  #timer: NodeJS.Timeout | undefined;
  #deadline = Infinity;
  #isClosed = false;

  constructor(root: string, onPaths: (paths: string[]) => void, onError: (message: string) => void) {
    this.#root = root;
    this.#onPaths = onPaths;
    this.#onError = onError;
  }

  /** Starts afresh if the plan is new, and says whether it was. Resolves once changes are being noticed. */
  async follow(plan: WatchPlan): Promise<boolean> {
    if (this.#isClosed || this.#plan === JSON.stringify(plan)) return false;
    this.#plan = JSON.stringify(plan);
    await this.#watcher?.close();
    if (this.#isClosed) return false;
    let hasFailed = false;
    const watcher = (this.#watcher = watch([this.#root, ...new Set(plan.outside.map((file) => dirname(file)))], {
      ignored: this.#ignorer(plan),
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
      atomic: false,
    }));
    watcher.on('all', (_event, path) => this.#note(path));
    watcher.on('error', (error) => {
      if (!hasFailed) this.#onError(`Some changes on disk may go unnoticed: ${causeOf(error)}.`);
      hasFailed = true;
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    return true;
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    void this.#watcher?.close();
  }

  #ignorer({ leftOut, exceptions, outside }: WatchPlan): (path: string) => boolean {
    const closed = new Set(leftOut);
    return (absolute) => {
      const path = pathInside(this.#root, absolute);
      if (path === undefined) return !outside.some((file) => pathInside(absolute, file) !== undefined);
      if (exceptions.some((file) => isAtOrBelow(file, path))) return false;
      let folder = '';
      return path.split('/').some((name) => {
        folder = folder === '' ? name : `${folder}/${name}`;
        return name === '.git' || closed.has(folder);
      });
    };
  }

  #note(absolute: string): void {
    const path = pathInside(this.#root, absolute);
    if (path !== undefined) this.#pending.add(path);
    this.#deadline = Math.min(this.#deadline, Date.now() + LONGEST_WAIT_MILLISECONDS);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#flush(),
      Math.max(0, Math.min(QUIET_MILLISECONDS, this.#deadline - Date.now())),
    );
  }

  #flush(): void {
    const paths = [...this.#pending];
    this.#pending.clear();
    this.#deadline = Infinity;
    this.#onPaths(paths);
  }
}
