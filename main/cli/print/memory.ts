import { getHeapStatistics } from 'node:v8';
import { MEGABYTE } from '../../system/read-text.ts';

/** Linking takes somewhat more memory again than the files' summaries do. */
const WORRYING_SHARE = 0.4;

/** Node ends a process that runs out of memory there and then, so the remedy has to be told beforehand. */
export function memoryWarning(): string | undefined {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < limit * WORRYING_SHARE) return undefined;
  const megabytes = Math.round(limit / MEGABYTE);
  return `This folder may need more than Node's limit of ${megabytes} MB of memory. If the run breaks off, set NODE_OPTIONS=--max-old-space-size=${2 * megabytes}, or exclude some of the folder.`;
}
