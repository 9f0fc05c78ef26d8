import { createBirpc, type BirpcReturn } from 'birpc';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { AnalysisEvents } from '../../contract/analysis.ts';
import type { Status } from '../../contract/status.ts';
import { codeOf, messageOf } from '../system/errors.ts';
import { LIMITS } from '../workspace/limits.ts';

export interface AnalysisListener extends AnalysisEvents {
  /** The thread died. Another takes its place, with nothing open. */
  analysisDied(message: string): void;
}

interface Thread {
  worker: Worker;
  rpc: BirpcReturn<Record<string, (...args: unknown[]) => unknown>, AnalysisEvents, false>;
}

/** A thread that has not answered by then is in one long step, which only ending it can interrupt. */
const PATIENCE_MILLISECONDS = 100;

class Replaced extends Error {}

/** Keeps the analysis service on a thread of its own, so that the thread that serves the window always answers. */
export class AnalysisRunner {
  readonly #script: string;
  readonly #listener: AnalysisListener;
  #thread: Thread | undefined;
  #status: Status = { phase: 'idle' };
  #lastInterruption: Promise<void> = Promise.resolve();

  constructor(script: string, listener: AnalysisListener) {
    this.#script = script;
    this.#listener = listener;
    this.#running();
  }

  /** The last that the service told, which is at hand while it is busy. */
  get status(): Status {
    return this.#status;
  }

  call(method: string, args: unknown[]): Promise<unknown> {
    return this.#running().rpc.$call(method, ...args);
  }

  /** For `open` and `close`, which stop any work at once. */
  async interruptWith(method: 'open' | 'close', args: unknown[]): Promise<Status> {
    await (this.#lastInterruption = this.#lastInterruption.then(() => this.#endIfBusy()));
    // The thread may still be starting, and a page that asks meanwhile must not be told that nothing is open.
    const progress = { step: 'finding', done: 0, total: 0 } as const;
    if (method === 'open') this.#setStatus({ phase: 'opening', root: String(args[0]), progress });
    try {
      const status = (await this.call(method, args)) as Status;
      // A new thread has nothing to close, and so nothing to tell.
      if (method === 'close' && this.#status.phase !== status.phase) this.#setStatus(status);
      return status;
    } catch (error) {
      if (error instanceof Replaced) return this.#status;
      throw error;
    }
  }

  stop(): void {
    this.#end('The analysis was stopped.');
  }

  async #endIfBusy(): Promise<void> {
    if (this.#status.phase !== 'opening' && this.#status.phase !== 'ready') return;
    const answer = this.call('status', []).catch(() => undefined);
    if ((await Promise.race([answer, setTimeout(PATIENCE_MILLISECONDS, 'busy')])) === 'busy') this.stop();
  }

  /** A dead thread is replaced when it is next needed, so one that can't start is not tried in a loop. */
  #running(): Thread {
    if (this.#thread) return this.#thread;
    const worker = new Worker(this.#script, {
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.analysisHeapMegabytes, maxYoungGenerationSizeMb: 96 },
    });
    const isCurrent = () => this.#thread?.worker === worker;
    const events: AnalysisEvents = { statusChanged: (status) => (isCurrent() ? this.#setStatus(status) : undefined) };
    const rpc: Thread['rpc'] = createBirpc(events, {
      post: (message) => worker.postMessage(message),
      on: (receive) => void worker.on('message', receive),
      timeout: -1,
      proxify: false,
    });
    worker.on('error', (error) => isCurrent() && this.#die(describe(error)));
    worker.on('exit', (code) => isCurrent() && this.#die(`its thread ended with code ${code}`));
    return (this.#thread = { worker, rpc });
  }

  #die(cause: string): void {
    const message = `The analysis stopped: ${cause}.`;
    this.#end(message);
    if (this.#status.phase !== 'idle') this.#setStatus({ phase: 'failed', root: this.#status.root, message });
    this.#listener.analysisDied(message);
  }

  #end(message: string): void {
    const thread = this.#thread;
    this.#thread = undefined;
    thread?.rpc.$rejectPendingCalls(({ reject }) => reject(new Replaced(message)));
    void thread?.worker.terminate();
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
