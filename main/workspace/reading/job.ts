// What the threads that summarise files share.
import type { SourceFile } from '../../../core/project/project.ts';
import type { PackedCalls } from './packed-calls.ts';

export interface Job {
  root: string;
  paths: readonly string[];
  /** One shared cell: the index of the first path that no thread has taken. */
  next: Int32Array;
}

export interface HelperData {
  job: Job;
  /** One shared cell: the index that this helper is working on, which outlives it if it dies. */
  current: Int32Array;
}

export interface Result {
  file: SourceFile;
}

/** A result on its way, whose calls travel apart. */
export interface Message extends Result {
  calls: PackedCalls;
}

export const NO_FILE = -1;

export function sharedCell(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

/** Takes paths one at a time, so that the threads finish together however sizes vary. */
export function* take(job: Job): Generator<[index: number, path: string]> {
  for (;;) {
    const index = Atomics.add(job.next, 0, 1);
    const path = job.paths[index];
    if (path === undefined) return;
    yield [index, path];
  }
}
