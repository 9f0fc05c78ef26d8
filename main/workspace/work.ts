import { setImmediate } from 'node:timers/promises';

/** How a long task is followed and stopped. */
export interface Work {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  phase: 'finding' | 'reading' | 'linking';
  /** Counted in files. While finding, `total` is 0. */
  done: number;
  total: number;
}

const SLICE_MILLISECONDS = 25;

/** Cuts a loop into slices, between which the thread answers messages and notices that it was cancelled. */
export class Pace {
  readonly #work: Work;
  #sliceEnd = Date.now() + SLICE_MILLISECONDS;

  constructor(work: Work) {
    this.#work = work;
  }

  get isDue(): boolean {
    return Date.now() >= this.#sliceEnd;
  }

  async pause(progress: Progress): Promise<void> {
    this.#work.onProgress?.(progress);
    await setImmediate();
    this.#work.signal?.throwIfAborted();
    this.#sliceEnd = Date.now() + SLICE_MILLISECONDS;
  }
}
