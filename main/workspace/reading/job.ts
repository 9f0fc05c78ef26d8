// What the threads that summarise files share.
import type { SourceFile } from '../../../core/project/project.ts';
import type { PackedCalls } from './packed-calls.ts';

export interface Job {
  root: string;
  paths: readonly string[];
  /** Shared cells: how many paths have been taken in all, from the front, and from the back. */
  taken: Int32Array;
}

export interface HelperData {
  job: Job;
  /** One shared cell: the index that this helper took last, which outlives it if it dies. */
  current: Int32Array;
}

/** Summarised files on their way. Their calls travel apart. */
export type Message = { file: SourceFile; calls: PackedCalls }[];

export const NO_FILE = -1;

export function sharedCell(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

export function newJob(root: string, paths: readonly string[]): Job {
  return { root, paths, taken: new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)) };
}

/** Leaves no thread anything more to take. */
export function callOff({ paths, taken }: Job): void {
  Atomics.store(taken, 0, paths.length);
}

/**
 * Takes paths one at a time, so that the threads finish together however sizes vary. Neighbouring files are alike, so
 * threads that start from opposite ends each warm up less of the analysis.
 */
export function* take({ paths, taken }: Job, end: 'front' | 'back'): Generator<[index: number, path: string]> {
  while (Atomics.add(taken, 0, 1) < paths.length) {
    const index = end === 'front' ? Atomics.add(taken, 1, 1) : paths.length - 1 - Atomics.add(taken, 2, 1);
    yield [index, paths[index] as string];
  }
}
