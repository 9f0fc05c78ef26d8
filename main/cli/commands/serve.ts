import { Host } from '../../host/host.ts';
import { stateFolder, StateStore } from '../../host/state.ts';
import { messageOf } from '../../system/errors.ts';
import { installed, unpacked } from '../../system/installation.ts';
import { tuneFor } from '../../system/v8-flags.ts';
import { BROWSER_SHELL, startServer } from '../../web/server.ts';
import { locate } from '../../workspace/finding/locate.ts';
import { EXIT } from '../exit-codes.ts';
import { printable } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';

export interface ServeOptions {
  port?: number;
  onListening?(address: string): void;
}

/** Serves until it is interrupted. */
export async function serve(
  path: string | undefined,
  options: ServeOptions,
  { out, err, env }: Terminal,
): Promise<number> {
  // A mistyped path is refused here, where the user is looking.
  if (path !== undefined) locate(path);
  const warn = (message: string) => err.write(`bindscope: ${printable(message)}\n`);
  const state = new StateStore(stateFolder(env), warn);
  const host = new Host({ shell: BROWSER_SHELL, state, analysisScript: unpacked('dist/analysis.cjs'), env });
  host.subscribe({
    analysisDied: warn,
    statusChanged(status) {
      const isReading = status.phase === 'opening' && status.progress.step !== 'linking';
      tuneFor(isReading ? 'reading' : 'open');
    },
  });
  try {
    const server = await startServer(host, installed('dist/window'), options.port ?? 0);
    const interrupted = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    out.write(`${server.address}\n`);
    err.write(
      'Bindscope is at that address, for this machine only. Whoever has it can read your scripts. Ctrl+C stops it.\n',
    );
    if (path !== undefined) host.open(path).catch((error: unknown) => warn(messageOf(error)));
    options.onListening?.(server.address);
    await interrupted;
    await server.close();
    return EXIT.clean;
  } finally {
    host.stop();
  }
}
