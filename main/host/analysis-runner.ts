import { createBirpc, type BirpcReturn } from 'birpc';
import { Worker } from 'node:worker_threads';
import type { AnalysisEvents } from '../../contract/analysis.ts';
import type { Status } from '../../contract/status.ts';
import { codeOf, messageOf } from '../system/errors.ts';
import { LIMITS } from '../workspace/limits.ts';

export interface AnalysisListener extends AnalysisEvents {
  /** The thread died. The status has already told of it, as the folder's failure. */
  analysisDied(message: string): void;
}

interface Thread {
  worker: Worker;
  rpc: BirpcReturn<Record<string, (...args: unknown[]) => unknown>, AnalysisEvents, false>;
}

/** What a call fails with when its thread ends before it answers. */
class Ended extends Error {
  readonly outcome: Status;

  constructor(outcome: Status) {
    super(outcome.phase === 'failed' ? outcome.message : 'The folder was closed.');
    this.outcome = outcome;
  }
}

/**
 * Gives each opened folder a thread of its own, so that the thread that serves the window always answers. Closing the
 * folder ends its thread, which stops any step at once, however long, and gives back its memory.
 */
export class AnalysisRunner {
  readonly #script: string;
  readonly #listener: AnalysisListener;
  #thread: Thread | undefined;
  #status: Status = { phase: 'idle' };

  constructor(script: string, listener: AnalysisListener) {
    this.#script = script;
    this.#listener = listener;
  }

  /** The last that the thread told, which is at hand while it is busy. */
  get status(): Status {
    return this.#status;
  }

  /** Answers with how it ended. A folder that is closed or replaced before it is ready ends as `idle`. */
  async open(root: string): Promise<Status> {
    this.stop();
    this.#setStatus({ phase: 'opening', root, progress: { step: 'finding', done: 0, total: 0 } });
    this.#thread = this.#start(root);
    try {
      return (await this.call('open', [root])) as Status;
    } catch (error) {
      if (error instanceof Ended) return error.outcome;
      throw error;
    }
  }

  close(): Status {
    this.stop();
    this.#setStatus({ phase: 'idle' });
    return this.#status;
  }

  async call(method: string, args: unknown[]): Promise<unknown> {
    if (!this.#thread) throw new Error('No folder is open.');
    return this.#thread.rpc.$call(method, ...args);
  }

  /** Ends the thread, and tells nobody but those who wait for it. */
  stop(outcome: Status = { phase: 'idle' }): void {
    const thread = this.#thread;
    this.#thread = undefined;
    thread?.rpc.$rejectPendingCalls(({ reject }) => reject(new Ended(outcome)));
    void thread?.worker.terminate();
  }

  #start(root: string): Thread {
    const worker = new Worker(this.#script, {
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.analysisHeapMegabytes, maxYoungGenerationSizeMb: 192 },
    });
    const isCurrent = () => this.#thread?.worker === worker;
    const events: AnalysisEvents = { statusChanged: (status) => (isCurrent() ? this.#setStatus(status) : undefined) };
    const rpc: Thread['rpc'] = createBirpc(events, {
      post: (message) => worker.postMessage(message),
      on: (receive) => void worker.on('message', receive),
      timeout: -1,
      proxify: false,
    });
    worker.on('error', (error) => isCurrent() && this.#fail(root, describe(error)));
    worker.on('exit', (code) => isCurrent() && this.#fail(root, `its thread ended with code ${code}`));
    return { worker, rpc };
  }

  #fail(root: string, cause: string): void {
    const message = `The analysis stopped: ${cause}.`;
    this.#setStatus({ phase: 'failed', root, message });
    this.stop(this.#status);
    this.#listener.analysisDied(message);
  }

  #setStatus(status: Status): void {
    this.#status = status;
    this.#listener.statusChanged(status);
  }
}

function describe(error: unknown): string {
  return codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    ? `it needed more than the limit of ${LIMITS.analysisHeapMegabytes} MB of memory. Open a smaller folder`
    : messageOf(error).replace(/\.$/, '');
}
