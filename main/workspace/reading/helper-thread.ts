// The entry of a thread that helps to summarise files. Summaries go by structured clone: JSON takes the receiver half
// as long again, since it repeats the values that calls share.
import { parentPort, workerData } from 'node:worker_threads';
import { NO_FILE, take, type HelperData, type Result } from './job.ts';
import { readSource, summarised } from './source-file.ts';

const { job, current } = workerData as HelperData;
for (const [index, path] of take(job)) {
  Atomics.store(current, 0, index);
  parentPort?.postMessage({ index, file: summarised(readSource(job.root, path)) } satisfies Result);
}
Atomics.store(current, 0, NO_FILE);
