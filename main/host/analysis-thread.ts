// The entry of the thread that holds the workspace and answers the window's queries.
import { createBirpc } from 'birpc';
import { parentPort, type MessagePort } from 'node:worker_threads';
import type { AnalysisEvents, AnalysisService } from '../../contract/analysis.ts';
import { createService } from '../workspace/service/service.ts';

const port = parentPort as MessagePort;
const service = createService({ statusChanged: (status) => void host.$callEvent('statusChanged', status) });
const host = createBirpc<AnalysisEvents, AnalysisService, false>(service, {
  post: (message) => port.postMessage(message),
  on: (receive) => void port.on('message', receive),
  timeout: -1,
  proxify: false,
  // An answer that can't be sent fails its own call, not the thread.
  onGeneralError: () => true,
});
