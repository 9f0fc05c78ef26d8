import { basename } from 'node:path';
import type { Status } from '../../../contract/status.ts';
import { messageOf } from '../../system/errors.ts';
import { Workspace, type Progress } from '../workspace.ts';
import { movesBetween } from './moves.ts';
import { Snapshot } from './snapshot.ts';
import { targetsOf, totalsOf } from './totals.ts';

const PROGRESS_INTERVAL_MS = 50;

/** The one folder that is open, and where its analysis stands. */
export class Session {
  readonly #announce: (status: Status) => void;
  #status: Status = { phase: 'idle' };
  #opening: AbortController | undefined;
  #open: { workspace: Workspace; snapshot: Snapshot } | undefined;
  #revision = 0;

  constructor(announce: (status: Status) => void) {
    this.#announce = announce;
  }

  get status(): Status {
    return this.#status;
  }

  get workspace(): Workspace {
    return this.#current.workspace;
  }

  get snapshot(): Snapshot {
    return this.#current.snapshot;
  }

  async open(path: string): Promise<Status> {
    this.#stop();
    const { signal } = (this.#opening = new AbortController());
    const onProgress = this.#progressReporter(path, signal);
    onProgress({ phase: 'finding', done: 0, total: 0 });
    try {
      const workspace = await Workspace.open(path, { signal, onProgress });
      signal.throwIfAborted();
      signal.addEventListener('abort', () => workspace.close());
      const watchProblem = await this.#watch(workspace, signal);
      signal.throwIfAborted();
      this.#publish(workspace, watchProblem);
    } catch (error) {
      // Whatever took its place has the status now, and the caller must not take that for this folder's.
      if (signal.aborted) return { phase: 'idle' };
      this.#stop();
      this.#set({ phase: 'failed', root: path, message: messageOf(error) });
    }
    return this.#status;
  }

  close(): Status {
    this.#stop();
    this.#set({ phase: 'idle' });
    return this.#status;
  }

  /** Makes a change that the watcher may not see, and shows its result. */
  async change(make: (workspace: Workspace) => Promise<void>): Promise<undefined> {
    const { workspace } = this;
    await make(workspace);
    if (this.#open?.workspace === workspace) this.#publish(workspace);
  }

  get #current() {
    if (!this.#open) throw new Error('No folder is open.');
    return this.#open;
  }

  /** A folder that can't be watched is still worth showing, so that is a problem and not a failure. */
  async #watch(workspace: Workspace, signal: AbortSignal): Promise<string | undefined> {
    const publish = (problem?: string) => {
      if (!signal.aborted) this.#publish(workspace, problem);
    };
    const describe = (cause: string) => `Changes on disk may not show: ${cause}`;
    try {
      await workspace.watch({ onChange: () => publish(), onError: (message) => publish(describe(message)) });
      return undefined;
    } catch (error) {
      return describe(messageOf(error));
    }
  }

  #progressReporter(root: string, signal: AbortSignal): (progress: Progress) => void {
    let last = { step: '', time: 0 };
    return ({ phase: step, done, total }) => {
      const time = performance.now();
      if (signal.aborted || (step === last.step && time - last.time < PROGRESS_INTERVAL_MS)) return;
      last = { step, time };
      this.#set({ phase: 'opening', root, progress: { step, done, total } });
    };
  }

  #publish(workspace: Workspace, problem?: string): void {
    const name = basename(workspace.root) || workspace.root;
    const snapshot = new Snapshot(name, workspace.project, workspace.baselined);
    const moves = movesBetween(this.#open?.snapshot ?? snapshot, snapshot);
    this.#open = { workspace, snapshot };
    this.#set({
      phase: 'ready',
      root: workspace.root,
      name,
      revision: ++this.#revision,
      file: workspace.focus[0] ?? null,
      moves,
      totals: totalsOf(snapshot),
      targets: targetsOf(snapshot.project.files.values()),
      problems: problem ? [...workspace.notices, problem] : [...workspace.notices],
    });
  }

  #stop(): void {
    this.#opening?.abort();
    this.#open = undefined;
  }

  #set(status: Status): void {
    this.#status = status;
    this.#announce(status);
  }
}
