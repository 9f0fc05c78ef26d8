import { basename } from 'node:path';
import { Linker } from '../../core/project/linker.ts';
import type { Finding, Project, SourceFile } from '../../core/project/project.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { messageOf } from '../system/errors.ts';
import { Configuration, type Overrides } from './configuration.ts';
import { findFiles, type Listing } from './find.ts';
import { locate, type Location } from './locate.ts';
import { absolutePathIn, isAtOrBelow } from './paths.ts';
import { Sources } from './sources.ts';

export interface OpenOptions extends Overrides {
  /** Stops the work. `open` then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  phase: 'finding' | 'reading' | 'linking';
  /** Counted in files. While finding, `total` is 0. */
  done: number;
  total: number;
}

export interface WatchListener {
  /** The project, the settings or the baseline is new. */
  onChange(): void;
  /** The workspace could not follow a change, and keeps its last result. */
  onError(message: string): void;
}

/** An opened folder: its analysis, settings and baseline, kept current as its files change. */
export class Workspace {
  /** Absolute, with links resolved. */
  readonly root: string;
  /** The files that were opened, relative to `root`, which is their context. Empty when a folder was opened. */
  readonly focus: readonly string[];
  readonly #location: Location;
  readonly #overrides: Overrides;
  readonly #sources: Sources;
  readonly #closing = new AbortController();
  #configuration: Configuration;
  #listing!: Listing;
  #linker: Linker | undefined;
  #project!: Project;
  #lastUpdate: Promise<unknown> = Promise.resolve();

  /** Opens a folder, or a file in its context. Rejects with an `InputError` that names the cause when it can't. */
  static async open(path: string | Location, options: OpenOptions = {}): Promise<Workspace> {
    const workspace = new Workspace(typeof path === 'string' ? locate(path) : path, options);
    await workspace.#analyse(true, options);
    return workspace;
  }

  private constructor(location: Location, overrides: Overrides) {
    this.root = location.root;
    this.focus = location.focus;
    this.#location = location;
    this.#overrides = overrides;
    this.#sources = new Sources(location.root);
    this.#configuration = new Configuration(location.root, overrides);
  }

  /** A new object after each change. */
  get project(): Project {
    return this.#project;
  }

  get settings(): Settings {
    return this.#configuration.settings;
  }

  /** Where the settings are, or would be saved. Paths in them are relative to its folder. */
  get settingsFile(): { path: string; exists: boolean } {
    return this.#configuration.settingsFile;
  }

  get baselineFile(): { path: string; exists: boolean } {
    return this.#configuration.baselineFile;
  }

  /** Those of `project.findings` that the baseline holds. */
  get baselined(): ReadonlySet<Finding> {
    return this.#configuration.baselined(this.#project);
  }

  /** What the user should know besides the findings: a limit that was reached, a folder that could not be read. */
  get notices(): readonly string[] {
    return [...this.#configuration.mistakes, ...this.#listing.notices, ...this.#sources.notices];
  }

  /** Whether a file is among those that were asked for, and not only their context. */
  isInFocus(file: string): boolean {
    return this.focus.length === 0 || this.focus.includes(file);
  }

  /** Where a file of the project is on disk. Undefined for any other path. */
  absolutePathOf(file: string): string | undefined {
    return this.#project.files.has(file) ? absolutePathIn(this.root, file) : undefined;
  }

  /** Follows changes on disk until `close`. Resolves once it is watching. */
  async watch(listener: WatchListener): Promise<void> {
    const { watchFolder } = await import('./watch.ts');
    const onError = (error: unknown) => {
      if (!this.#closing.signal.aborted) listener.onError(messageOf(error));
    };
    await watchFolder({
      root: this.root,
      folders: () => [...this.#listing.foldersWith(this.#project.files.keys()), ...this.#configuration.folders],
      signal: this.#closing.signal,
      onPaths: (paths) => this.refresh(paths).then((changed) => (changed ? listener.onChange() : undefined), onError),
      onError,
    });
  }

  /** Looks again at some files and folders, relative to `root`, or at everything. Says whether anything changed. */
  refresh(paths: readonly string[] = ['']): Promise<boolean> {
    const update = this.#lastUpdate.then(() => this.#update(paths));
    this.#lastUpdate = update.catch(() => undefined);
    return update;
  }

  /** Replaces the given keys in the settings file, keeping its comments and other keys, and analyses again. */
  async saveSettings(changes: Partial<Settings>): Promise<void> {
    await this.#configuration.saveSettings(changes);
    await this.refresh([]);
  }

  /** Accepts the present findings of the files in focus, so that only later ones are new. */
  async saveBaseline(): Promise<void> {
    this.#configuration.saveBaseline(this.#project, (file) => this.isInFocus(file));
    await this.refresh([]);
  }

  /** Stops watching, and any work in progress. */
  close(): void {
    this.#closing.abort();
  }

  async #update(paths: readonly string[]): Promise<boolean> {
    const reconfigured = this.#configuration.isStale();
    if (reconfigured) {
      this.#configuration = new Configuration(this.root, this.#overrides);
      this.#linker = undefined;
    }
    const onlyEdits = paths.every((path) => this.#sources.isStillFile(path));
    const edited = this.#sources.forgetChanged((file) => paths.some((path) => isAtOrBelow(file, path)));
    if (!reconfigured && onlyEdits && !edited) return false;
    const before = this.#project;
    await this.#analyse(reconfigured || !onlyEdits, { signal: this.#closing.signal }, edited);
    return this.#project !== before;
  }

  async #analyse(relist: boolean, work: Pick<OpenOptions, 'signal' | 'onProgress'>, edited = true): Promise<void> {
    if (relist) {
      const listing = await findFiles(this.#location, this.#configuration.excludes, work);
      if (!this.#linker || !listing.equals(this.#listing)) this.#linker = undefined;
      else if (!edited) return;
      this.#listing = listing;
    }
    const linker = (this.#linker ??= new Linker({
      ...this.#configuration.projectOptions,
      otherPaths: this.#listing.others,
      folderName: basename(this.root),
    }));
    // Files that were left out join only while something loads them, so each analysis starts without them.
    const files: SourceFile[] = [];
    const asked = new Set<string>();
    let project: Project;
    let missing = this.#listing.scripts;
    do {
      for (const path of missing) asked.add(path);
      for (const file of await this.#sources.load(missing, work)) files.push(file);
      work.onProgress?.({ phase: 'linking', done: files.length, total: files.length });
      project = linker.link([...files]);
      missing = project.wanted.filter((path) => !asked.has(path));
    } while (missing.length > 0);
    this.#sources.keepOnly(asked);
    this.#project = project;
  }
}
