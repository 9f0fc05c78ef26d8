import { basename } from 'node:path';
import type { Status } from '../../../contract/status.ts';
import { messageOf } from '../../system/errors.ts';
import { Workspace, type Progress } from '../workspace.ts';
import { movesBetween } from './moves.ts';
import { Snapshot } from './snapshot.ts';
import { targetsOf, totalsOf } from './totals.ts';

const PROGRESS_INTERVAL_MILLISECONDS = 50;

/** One folder, from its opening on: it keeps the latest snapshot, and announces each status. It ends with its thread. */
export class Session {
  readonly #announce: (status: Status) => void;
  #open: { workspace: Workspace; snapshot: Snapshot } | undefined;
  #revision = 0;
  /** The watcher tells of it only once, so it is repeated in every later status. */
  #watchProblem: string | undefined;

  constructor(announce: (status: Status) => void) {
    this.#announce = announce;
  }

  get workspace(): Workspace {
    return this.#current.workspace;
  }

  get snapshot(): Snapshot {
    return this.#current.snapshot;
  }

  async open(path: string): Promise<Status> {
    try {
      const workspace = await Workspace.open(path, { onProgress: this.#progressReporter(path) });
      await this.#watch(workspace);
      return this.#publish(workspace);
    } catch (error) {
      return this.#tell({ phase: 'failed', root: path, message: messageOf(error) });
    }
  }

  /** Makes a change that the watcher may not see, and shows its result. */
  async change(make: (workspace: Workspace) => Promise<void>): Promise<undefined> {
    await make(this.workspace);
    this.#publish(this.workspace);
  }

  get #current() {
    if (!this.#open) throw new Error('No folder is open.');
    return this.#open;
  }

  /** A folder that can't be watched is still worth showing, so that is a problem and not a failure. */
  async #watch(workspace: Workspace): Promise<void> {
    const onError = (cause: string) => {
      this.#watchProblem = `Changes on disk may not show: ${cause}`;
      if (this.#open) this.#publish(workspace);
    };
    await workspace
      .watch({ onChange: () => this.#publish(workspace), onError })
      .catch((error: unknown) => onError(messageOf(error)));
  }

  #progressReporter(root: string): (progress: Progress) => void {
    let last = { step: '', time: 0 };
    return ({ phase: step, done, total }) => {
      const time = performance.now();
      if (step === last.step && time - last.time < PROGRESS_INTERVAL_MILLISECONDS) return;
      last = { step, time };
      this.#tell({ phase: 'opening', root, progress: { step, done, total } });
    };
  }

  #publish(workspace: Workspace): Status {
    const name = basename(workspace.root) || workspace.root;
    const snapshot = new Snapshot(name, workspace.project, workspace.baselined, workspace.crashes);
    const moves = movesBetween(this.#open?.snapshot ?? snapshot, snapshot);
    this.#open = { workspace, snapshot };
    return this.#tell({
      phase: 'ready',
      root: workspace.root,
      name,
      revision: ++this.#revision,
      file: workspace.focus[0] ?? null,
      moves,
      totals: totalsOf(snapshot),
      targets: targetsOf(snapshot.project.files.values()),
      problems: workspace.notices.concat(this.#watchProblem ?? []),
    });
  }

  #tell(status: Status): Status {
    this.#announce(status);
    return status;
  }
}
