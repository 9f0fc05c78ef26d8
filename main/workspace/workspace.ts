import { existsSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Linker } from '../../core/project/linker.ts';
import type { Crash, Finding, Project, SourceFile } from '../../core/project/project.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { InputError, messageOf } from '../system/errors.ts';
import { isBundled, unpacked } from '../system/installation.ts';
import { isAtOrBelow, pathInside } from '../system/paths.ts';
import { Configuration, type Overrides } from './configuration/configuration.ts';
import { findFiles, type Listing } from './finding/find.ts';
import { locate, resolveLinks, type Location } from './finding/locate.ts';
import { widen } from './finding/widen.ts';
import { Sources } from './reading/sources.ts';
import type { WatchPlan } from './watch.ts';
import type { Progress, Work } from './work.ts';

export type { Progress };

export interface OpenOptions extends Overrides, Work {
  /** Refuse to go on when the settings, a catalogue or the baseline has a mistake. Otherwise it is among the notices. */
  strict?: boolean;
  /** What the threads that help to summarise start from, if not the installed script. */
  helperScript?: string;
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
  #afterChange: (() => void) | undefined;

  /** Opens a folder, or a file in its context. Rejects with an `InputError` that names the cause when it can't. */
  static async open(path: string | Location, options: OpenOptions = {}): Promise<Workspace> {
    options.signal?.throwIfAborted();
    const workspace = new Workspace(typeof path === 'string' ? locate(path) : path, options);
    const { mistakes } = workspace.#configuration;
    if (options.strict && mistakes.length > 0) throw new InputError(mistakes.join('\n'));
    await workspace.#list(options);
    await workspace.#analyse(options);
    const wider = widen(workspace.#location, workspace.#project.loads);
    return wider ? Workspace.open(wider, options) : workspace;
  }

  private constructor(location: Location, options: OpenOptions) {
    this.root = location.root;
    this.focus = location.focus;
    this.#location = location;
    this.#overrides = options;
    const helperScript = options.helperScript ?? (isBundled() ? unpacked('dist/summarise.cjs') : undefined);
    this.#sources = new Sources(location.root, helperScript);
    this.#configuration = new Configuration(location.root, options);
  }

  /** A new object after each change. */
  get project(): Project {
    return this.#project;
  }

  get settings(): Settings {
    return this.#configuration.settingsFile.settings;
  }

  /** Where the settings are, or would be saved. Paths in them are relative to its folder. */
  get settingsFile(): { path: string; exists: boolean } {
    const { path, exists } = this.#configuration.settingsFile;
    return { path, exists };
  }

  get baselineFile(): { path: string; exists: boolean } {
    const { path, exists } = this.#configuration.baselineFile;
    return { path, exists };
  }

  /** Those of `project.findings` that the baseline holds. */
  get baselined(): ReadonlySet<Finding> {
    return this.#configuration.baselineFile.match(this.#project);
  }

  /** What the user should know besides the findings: a limit that was reached, a folder that could not be read. */
  get notices(): readonly string[] {
    return [...this.#configuration.mistakes, ...this.#listing.notices];
  }

  /** The project's own, and the files on which a thread died. */
  get crashes(): readonly Crash[] {
    return [...this.#sources.crashes, ...this.#project.crashes];
  }

  /** Whether a file is among those that were asked for, and not only their context. */
  isInFocus(file: string): boolean {
    return this.focus.length === 0 || this.focus.includes(file);
  }

  /** Where a file of the project is on disk. Undefined for any other path. */
  absolutePathOf(file: string): string | undefined {
    return this.#project.files.has(file) ? join(this.root, file) : undefined;
  }

  /** Follows changes on disk until `close`. Resolves once it is watching. */
  async watch(listener: WatchListener): Promise<void> {
    const { FolderWatcher } = await import('./watch.ts');
    const { signal } = this.#closing;
    const fail = (error: unknown) => (signal.aborted ? undefined : listener.onError(messageOf(error)));
    const update = (paths?: string[]) => this.refresh(paths).then((changed) => changed && listener.onChange(), fail);
    const watcher = new FolderWatcher(this.root, update, fail);
    // Whatever was saved before the watcher was ready has gone unnoticed, so everything is looked at once more.
    const follow = () => watcher.follow(this.#watchPlan()).then((isNew) => isNew && update(), fail);
    if (signal.aborted) return;
    signal.addEventListener('abort', () => watcher.close());
    this.#afterChange = follow;
    await follow();
  }

  /** Looks again at some files and folders, relative to `root`, or at everything. Says whether anything changed. */
  refresh(paths: readonly string[] = ['']): Promise<boolean> {
    const update = this.#lastUpdate.then(() => this.#update(paths));
    this.#lastUpdate = update.catch(() => undefined);
    return update;
  }

  /** Replaces the given keys in the settings file, keeping its comments and other keys, and analyses again. */
  async saveSettings(changes: Partial<Settings>): Promise<void> {
    this.#configuration.settingsFile.save(changes);
    await this.refresh([]);
  }

  /** Accepts the present findings of the files in focus, so that only later ones are new. */
  async saveBaseline(): Promise<void> {
    const { severities } = this.#configuration.projectOptions;
    this.#configuration.baselineFile.save(
      this.#project,
      (file, rule) => this.isInFocus(file) && severities?.get(rule) !== 'off',
    );
    await this.refresh([]);
  }

  /** Stops watching, and any work in progress. */
  close(): void {
    this.#closing.abort();
  }

  async #update(paths: readonly string[]): Promise<boolean> {
    const work = { signal: this.#closing.signal };
    work.signal.throwIfAborted();
    const isReconfigured = this.#configuration.isStale();
    if (isReconfigured) {
      this.#configuration = new Configuration(this.root, this.#overrides);
      this.#linker = undefined;
    }
    const isRelisted =
      (isReconfigured || !paths.every((path) => this.#isStillScript(path))) && (await this.#list(work));
    const named = new Set(paths);
    const folders = paths.filter((path) => !this.#project.files.has(path));
    const isEdited = this.#sources.forgetChanged(
      (file) => named.has(file) || folders.some((folder) => isAtOrBelow(file, folder)),
    );
    if (!isReconfigured && !isRelisted && !isEdited) return false;
    await this.#analyse(work);
    this.#afterChange?.();
    return true;
  }

  /** An ordinary save needs no new listing. */
  #isStillScript(path: string): boolean {
    if (this.#project.files.get(path)?.skipped !== null) return false;
    try {
      return lstatSync(join(this.root, path)).isFile();
    } catch {
      return false;
    }
  }

  /** Says whether the listing is new. */
  async #list(work: Work): Promise<boolean> {
    const before: Listing | undefined = this.#listing;
    this.#listing = await findFiles(this.#location, this.#configuration.exclude, work);
    return !isDeepStrictEqual(this.#listing, before);
  }

  async #analyse(work: Work): Promise<void> {
    const { scripts, others, unlisted, unreadable } = this.#listing;
    const { projectOptions, exclude } = this.#configuration;
    const linker = (this.#linker ??= new Linker({
      ...projectOptions,
      folderName: basename(this.root),
      isExcluded: exclude && ((path) => exclude.verdictOn(path) === true && !this.focus.includes(path)),
    }));
    const otherPaths = [...others, ...unlisted.flatMap((folder) => (folder === '' ? [] : `${folder}/`))];
    // Files that were left out join only while something loads them, so each analysis starts without them.
    let files: SourceFile[] = [];
    const asked = new Set<string>();
    let project: Project;
    let missing: readonly string[] = scripts;
    do {
      for (const path of missing) asked.add(path);
      files = files.concat(await this.#sources.load(missing, unreadable, work));
      work.onProgress?.({ phase: 'linking', done: files.length, total: files.length });
      project = linker.link(files, otherPaths);
      missing = project.wanted.filter((path) => !asked.has(path) && this.#isInside(path));
    } while (missing.length > 0);
    this.#sources.keepOnly(asked);
    this.#project = project;
  }

  /** A load may name a path in a folder that was not listed, which need not exist and may be a link to elsewhere. */
  #isInside(path: string): boolean {
    const absolute = join(this.root, path);
    return existsSync(absolute) && pathInside(this.root, resolveLinks(absolute)) !== undefined;
  }

  #watchPlan(): WatchPlan {
    const { leftOut } = this.#listing;
    const { files } = this.#configuration;
    const inside = [...this.#project.files.keys(), ...files.flatMap((file) => pathInside(this.root, file) ?? [])];
    return {
      leftOut,
      exceptions: inside.filter((file) => leftOut.some((folder) => isAtOrBelow(file, folder))),
      outside: files.filter((file) => pathInside(this.root, file) === undefined),
    };
  }
}
