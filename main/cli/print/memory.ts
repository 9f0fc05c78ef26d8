import { heapLimitMegabytes, heapShare } from '../../system/memory.ts';

/** Linking takes somewhat more memory again than the files' summaries do, and a report more still. */
const WORRYING_SHARE = 0.4;

/** Running out of memory leaves no time to speak, so the remedy is told beforehand. */
export function memoryWarning(): string | undefined {
  if (heapShare() < WORRYING_SHARE) return undefined;
  const megabytes = heapLimitMegabytes();
  return `This folder may need more than Node's limit of ${megabytes} MB of memory. To raise it, set NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`;
}
