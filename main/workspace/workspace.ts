import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Linker } from '../../core/project/linker.ts';
import type { Project, SourceFile } from '../../core/project/project.ts';
import type { Crash, Finding } from '../../core/rules/finding.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { folderOf } from '../../core/text/paths.ts';
import { sameName } from '../../core/text/words.ts';
import { resolveLinks, statsOf } from '../system/disk.ts';
import { InputError, LOCKED, messageOf } from '../system/errors.ts';
import { isBundled, unpacked } from '../system/installation.ts';
import { heapLimitMegabytes } from '../system/memory.ts';
import { pathInside } from '../system/paths.ts';
import { Configuration, type Overrides } from './configuration/configuration.ts';
import { findFiles, type Listing } from './finding/find.ts';
import { liesInModule, locate, type Location } from './finding/locate.ts';
import { IgnoredPaths } from './finding/patterns.ts';
import { widen } from './finding/widen.ts';
import { NO_ROOM } from './reading/room.ts';
import { Sources } from './reading/sources.ts';
import { FolderWatcher } from './watch.ts';
import type { Progress, Work } from './work.ts';

export type { Progress };

const COARSEST_TIMESTAMP_MILLISECONDS = 2000;

const OUT_OF_STEPS =
  'Following the loads reached the limit on steps, so some calls are "can\'t tell" or go to an assumed definition. ' +
  'Open a smaller folder, or exclude the scripts that load all the others.';

const outOfMemory = () =>
  `The folder needs more than the limit of ${heapLimitMegabytes()} MB of memory, so some of its scripts were skipped. ` +
  'Open a smaller folder, or exclude some.';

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
  readonly #ignored: IgnoredPaths;
  readonly #closing = new AbortController();
  #configuration: Configuration;
  #listing!: Listing;
  #linker: Linker | undefined;
  #project!: Project;
  #lastUpdate: Promise<unknown> = Promise.resolve();
  #listedAt = 0;
  #keepWatching: (() => Promise<unknown> | undefined) | undefined;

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
    this.#ignored = new IgnoredPaths(location.root);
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
    const { mistakes, projectOptions } = this.#configuration;
    const lost = (projectOptions.entries ?? [])
      .filter((entry) => !this.#listing.scripts.some((script) => sameName(script, entry)))
      .map((entry) => `The settings name the entry script ${entry}, which is missing or left out.`);
    return [
      ...mistakes,
      ...this.#listing.notices,
      ...lost,
      ...(this.#ranOutOfMemory ? [outOfMemory()] : []),
      ...(this.#project.ranOutOfSteps ? [OUT_OF_STEPS] : []),
    ];
  }

  /** Some scripts were skipped so that the others could be analysed. */
  get #ranOutOfMemory(): boolean {
    for (const { skipped } of this.#project.files.values()) if (skipped === NO_ROOM) return true;
    return false;
  }

  /** Findings may be missing through no fault of the scripts. */
  get isIncomplete(): boolean {
    return this.crashes.length > 0 || this.#ranOutOfMemory;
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
    const { signal } = this.#closing;
    if (signal.aborted) return;
    const onError = (error: unknown) => (signal.aborted ? undefined : listener.onError(messageOf(error)));
    const tell = (update: Promise<boolean>) => update.then((changed) => changed && listener.onChange()).catch(onError);
    const watcher = new FolderWatcher(this.root, {
      onPaths: (paths) => tell(this.refresh(paths)),
      onRetry: (paths) => tell(this.#inTurn(() => this.#update(false, (file) => paths.includes(file)))),
      onError,
    });
    signal.addEventListener('abort', () => watcher.close());
    // A folder that a load has reached stays watched, since a build may empty it and fill it again.
    const reached = new Set<string>();
    this.#keepWatching = () => {
      for (const file of this.#project.files.keys()) {
        for (let folder = folderOf(file); !reached.has(folder); folder = folderOf(folder)) reached.add(folder);
      }
      const folders = new Set([...this.#listing.folders, ...reached]);
      const locked = [...this.#project.files.values()].flatMap(({ path, skipped }) => (skipped === LOCKED ? path : []));
      if (!watcher.follow({ folders, files: this.#configuration.files, locked })) return undefined;
      // What was saved between reading a folder and watching it has gone unnoticed.
      const since = this.#listedAt;
      return tell(this.#inTurn(() => this.#update(true, (file) => this.#wasTouchedSince(file, since))));
    };
    await this.#keepWatching();
  }

  /** Looks again at some files and folders, relative to `root`, or at everything. Says whether anything changed. */
  refresh(paths: readonly string[] = ['']): Promise<boolean> {
    const named = new Set(paths);
    const isSuspect = (path: string): boolean => named.has(path) || (path !== '' && isSuspect(folderOf(path)));
    return this.#inTurn(() => this.#update(this.#mayChangeListing(paths), isSuspect));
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
      (file, rule) =>
        this.isInFocus(file) && !this.#project.files.get(file)?.skipped && severities?.get(rule) !== 'off',
    );
    await this.refresh([]);
  }

  /** Stops watching, and any work in progress. */
  close(): void {
    this.#closing.abort();
  }

  #inTurn(update: () => Promise<boolean>): Promise<boolean> {
    const result = this.#lastUpdate.then(update);
    this.#lastUpdate = result.catch(() => undefined);
    return result;
  }

  async #update(mustList: boolean, isSuspect: (file: string) => boolean): Promise<boolean> {
    const work = { signal: this.#closing.signal };
    work.signal.throwIfAborted();
    const isReconfigured = this.#configuration.isStale();
    if (isReconfigured) {
      this.#configuration = new Configuration(this.root, this.#overrides);
      this.#linker = undefined;
    }
    const isRelisted = (isReconfigured || mustList) && (await this.#list(work));
    const isChanged = this.#sources.forgetChanged(isSuspect) || isReconfigured || isRelisted;
    if (isChanged) await this.#analyse(work);
    void this.#keepWatching?.();
    return isChanged;
  }

  /** An ordinary save does not, nor does the draft that an editor writes and then renames. */
  #mayChangeListing(paths: readonly string[]): boolean {
    const { scripts, others, folders, unlisted } = this.#listing;
    return paths.some((path) => {
      const stats = statsOf(join(this.root, path));
      return stats
        ? !stats.isFile() || this.#project.files.get(path)?.skipped !== null
        : [scripts, others, folders, unlisted].some((known) => known.includes(path));
    });
  }

  #wasTouchedSince(file: string, time: number): boolean {
    return (statsOf(join(this.root, file))?.ctimeMs ?? Infinity) >= time - COARSEST_TIMESTAMP_MILLISECONDS;
  }

  /** Says whether the listing has changed, or which of the absent files Git would ignore. */
  async #list(work: Work): Promise<boolean> {
    const before: Listing | undefined = this.#listing;
    this.#listedAt = Date.now();
    this.#listing = await findFiles(this.#location, this.#configuration.exclude, work);
    return this.#ignored.refresh() || !isDeepStrictEqual(this.#listing, before);
  }

  async #analyse(work: Work): Promise<void> {
    const { scripts, others, unlisted, unreadable } = this.#listing;
    const linker = (this.#linker ??= this.#newLinker());
    const otherPaths = [...others, ...unlisted.flatMap((folder) => (folder === '' ? [] : `${folder}/`))];
    // Files that were left out join only while something loads them, so each analysis starts without them.
    let files: SourceFile[] = [];
    const asked = new Set<string>();
    // A project that lacks files goes no further, so that its memory is free for the next link.
    const link = () => {
      const project = linker.link(files, otherPaths);
      const wanted = project.wanted.filter((path) => !asked.has(path) && this.#isInside(path));
      if (wanted.length === 0) this.#project = project;
      return wanted;
    };
    let missing: readonly string[] = scripts;
    do {
      for (const path of missing) asked.add(path);
      work.onProgress?.({ phase: 'reading', done: 0, total: missing.length });
      files = files.concat(await this.#sources.load(missing, unreadable, work));
      work.onProgress?.({ phase: 'linking', done: files.length, total: files.length });
      missing = link();
    } while (missing.length > 0);
    this.#sources.keepOnly(asked);
  }

  #newLinker(): Linker {
    const { projectOptions, exclude } = this.#configuration;
    let isInModule: boolean | undefined;
    return new Linker({
      ...projectOptions,
      folderName: basename(this.root),
      liesInModule: () => (isInModule ??= liesInModule(this.root)),
      isUnversioned: (path) => this.#ignored.has(path),
      isExcluded: exclude && ((path) => exclude.verdictOn(path) === true && !this.focus.includes(path)),
    });
  }

  /** A load may name a path in a folder that was not listed, which need not exist and may be a link to elsewhere. */
  #isInside(path: string): boolean {
    const absolute = join(this.root, path);
    return existsSync(absolute) && pathInside(this.root, resolveLinks(absolute)) !== undefined;
  }
}
