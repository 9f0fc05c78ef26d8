// How full this thread's heap is. Node ends a process that runs out of memory there and then, so that has to be foreseen.
import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MEGABYTE } from './read-text.ts';

export function heapLimitMegabytes(): number {
  return Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
}

/** The share of the room for lasting objects that is in use, garbage included, or would be with so many bytes more. */
export function heapShare(moreBytes = 0): number {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  // The limit counts the two halves of the young space, and a third for young objects that are large.
  return (used - (young?.space_used_size ?? 0) + moreBytes) / (limit - 1.5 * (young?.space_size ?? 0));
}

/** V8 offers this only to contexts that are made after the flag is set. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
