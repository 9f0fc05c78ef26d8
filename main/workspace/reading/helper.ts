import { Worker } from 'node:worker_threads';
import type { SourceFile } from '../../../core/project/project.ts';
import { codeOf, messageOf } from '../../system/errors.ts';
import { LIMITS } from '../limits.ts';
import { NO_FILE, sharedCell, type HelperData, type Job, type Message } from './job.ts';
import { CallUnpacker } from './packed-calls.ts';

export interface HelperListener {
  onFile(file: SourceFile): void;
  /** The thread died on this file, and took the rest of its handful along. Another has been started. */
  onLoss(index: number, cause: string): void;
  /** It has ended for good: the job is used up, or, with a cause, the thread can't start. */
  onEnd(cause: string | undefined): void;
}

/** Starts a thread with bounded memory that takes files from a job. Returns the function that stops it. */
export function startHelper(script: string, job: Job, listener: HelperListener): () => void {
  let isStopped = false;
  let worker = start();

  function start(): Worker {
    const current = sharedCell(NO_FILE);
    const unpacker = new CallUnpacker();
    let cause: string | undefined;
    return new Worker(script, {
      workerData: { job, current } satisfies HelperData,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.helperHeapMegabytes },
    })
      .on('message', (message: Message) => {
        for (const { file, calls } of message) {
          if (file.summary) file.summary.calls = unpacker.unpack(calls);
          listener.onFile(file);
        }
      })
      .on('error', (error) => (cause = describe(error)))
      .on('exit', () => {
        if (isStopped) return;
        const index = Atomics.load(current, 0);
        if (index === NO_FILE) return listener.onEnd(cause);
        worker = start();
        listener.onLoss(index, cause ?? 'the thread that analysed it stopped');
      });
  }

  return () => {
    isStopped = true;
    void worker.terminate();
  };
}

function describe(error: unknown): string {
  return codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    ? `analysing it needs more than the limit of ${LIMITS.helperHeapMegabytes} MB of memory`
    : `the thread that analysed it failed: ${messageOf(error)}`;
}
