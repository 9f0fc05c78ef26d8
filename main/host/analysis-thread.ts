// The entry of the thread that holds one folder and answers the window's queries about it.
import { createBirpc } from 'birpc';
import { parentPort, type MessagePort } from 'node:worker_threads';
import type { AnalysisEvents } from '../../contract/analysis.ts';
import { samplePath } from '../system/installation.ts';
import { rehearseSaving } from '../workspace/rehearsal.ts';
import { createService } from '../workspace/service/service.ts';
import { Session } from '../workspace/service/session.ts';

const port = parentPort as MessagePort;
const session = new Session((status) => void host.$callEvent('statusChanged', status));
// It only saves time, so the folder opens without it too.
const rehearsed = rehearseSaving(samplePath()).catch(() => undefined);
const methods = { ...createService(session), open: (path: string) => rehearsed.then(() => session.open(path)) };
const host = createBirpc<AnalysisEvents, object, false>(methods, {
  post: (message) => port.postMessage(message),
  on: (receive) => void port.on('message', receive),
  timeout: -1,
  proxify: false,
  // An answer that can't be sent fails its own call, not the thread.
  onGeneralError: () => true,
});
