// The entry of a thread that helps to summarise files.
import { parentPort, workerData } from 'node:worker_threads';
import { runCompiled } from '../../system/compiled.ts';
import { unpacked } from '../../system/installation.ts';
import type * as HelperWork from './helper-work.ts';

const { help } = runCompiled(unpacked('dist/summarise-work.cjs')).exports as typeof HelperWork;
help(workerData, (message) => parentPort?.postMessage(message));
