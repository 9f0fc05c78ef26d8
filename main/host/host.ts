import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ANALYSIS_ARGUMENTS } from '../../contract/analysis.ts';
import type { PageEvents } from '../../contract/channel.ts';
import { HOST_ARGUMENTS, type HostInfo, type HostService, type Recent, type SavedReport } from '../../contract/host.ts';
import { checkCall } from '../../contract/methods.ts';
import type { Report } from '../../contract/report.ts';
import type { Status } from '../../contract/status.ts';
import { version } from '../../package.json';
import { resolveIfThere } from '../system/disk.ts';
import { causeOf, InputError } from '../system/errors.ts';
import { samplePath } from '../system/installation.ts';
import { pathInside } from '../system/paths.ts';
import { launch, thisMachine } from '../system/programs.ts';
import { isScript } from '../workspace/finding/locate.ts';
import { AnalysisRunner, type AnalysisListener } from './analysis-runner.ts';
import { browse } from './browse.ts';
import { editorCommand } from './editor.ts';
import type { StateStore } from './state.ts';

/** The part of the host's service in which the desktop and a browser differ. */
export interface Shell {
  kind: HostInfo['kind'];
  choose: HostService['choose'];
  saveReport(report: Report): SavedReport | Promise<SavedReport>;
}

export interface HostOptions {
  shell: Shell;
  state: StateStore;
  /** What the analysis thread starts from. */
  analysisScript: string;
  env: NodeJS.ProcessEnv;
  /** The recent folders or the preferences have changed. */
  onStateChanged?(): void;
}

/** A page, or whoever else wants to hear of what happens. */
export type HostListener = Partial<PageEvents & AnalysisListener>;

const MOST_RECENTS = 10;

/** Answers the window, over either channel: its own part itself, and the rest through the analysis thread. */
export class Host {
  readonly #options: HostOptions;
  readonly #analysis: AnalysisRunner;
  readonly #listeners = new Set<HostListener>();
  readonly #service: HostService;

  constructor(options: HostOptions) {
    const { shell, state } = (this.#options = options);
    this.#analysis = new AnalysisRunner(options.analysisScript, {
      statusChanged: (status) => this.tell((listener) => listener.statusChanged?.(status)),
      analysisDied: (message) => this.tell((listener) => listener.analysisDied?.(message)),
    });
    this.#service = {
      hostInfo: () => ({ kind: shell.kind, version, platform: process.platform }),
      open: (path) => this.open(path),
      close: () => this.#analysis.close(),
      status: () => this.#analysis.status,
      choose: shell.choose,
      browse: (path, choosing) => browse(path ?? this.root ?? process.cwd(), choosing),
      samplePath,
      recents: () => this.recents,
      forgetRecent: (path) => this.setRecents(state.read().recents.filter((recent) => recent !== path)),
      saveReport: async (request) => shell.saveReport((await this.#analysis.call('report', [request])) as Report),
      openInEditor: (file, line, column) => this.#openInEditor(file, line, column),
      preferences: () => state.read().preferences,
      savePreferences: (preferences) => {
        state.update({ preferences });
        return void options.onStateChanged?.();
      },
    };
  }

  get recents(): Recent[] {
    return this.#options.state.read().recents.map((path) => ({ name: basename(path) || path, path }));
  }

  /** The opened folder. */
  get root(): string | undefined {
    const { status } = this.#analysis;
    return status.phase === 'ready' ? status.root : undefined;
  }

  /** A call from a page. Nothing about it is trusted until the contract has passed it. */
  async call(method: string, args: unknown): Promise<unknown> {
    if (Object.hasOwn(HOST_ARGUMENTS, method)) {
      const answer = this.#service[method as keyof HostService] as (...args: unknown[]) => unknown;
      return answer(...checkCall(HOST_ARGUMENTS, method, args));
    }
    return this.#analysis.call(method, checkCall(ANALYSIS_ARGUMENTS, method, args));
  }

  async open(path: string): Promise<Status> {
    const status = await this.#analysis.open(resolve(path));
    if (status.phase === 'ready' && status.root !== resolveIfThere(samplePath())) {
      const others = this.#options.state.read().recents.filter((recent) => recent !== status.root);
      this.setRecents([status.root, ...others].slice(0, MOST_RECENTS));
    }
    return status;
  }

  setRecents(recents: string[]): Recent[] {
    this.#options.state.update({ recents });
    this.#options.onStateChanged?.();
    return this.recents;
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: HostListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  tell(send: (listener: HostListener) => void): void {
    for (const listener of this.#listeners) send(listener);
  }

  stop(): void {
    this.#analysis.stop();
  }

  async #openInEditor(file: string, line: number, column: number): Promise<undefined> {
    const { root } = this;
    const path = root && resolveIfThere(join(root, file));
    if (!path || !pathInside(root, path) || !isScript(file) || !statSync(path, { throwIfNoEntry: false })?.isFile()) {
      throw new InputError(`${file} is not a script in the opened folder.`);
    }
    const { state, env } = this.#options;
    const [program, args] = editorCommand(state.read().preferences.editor, { path, line, column }, thisMachine(env));
    // With this variable, which an editor's own terminal may set, an Electron editor would run the file as JavaScript.
    await launch(program, args, { env: { ...env, ELECTRON_RUN_AS_NODE: undefined } }).catch((error: unknown) => {
      throw new InputError(`Can't start ${program}: ${causeOf(error)}.`);
    });
  }
}
