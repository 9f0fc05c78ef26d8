import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { causeOf } from '../../system/errors.ts';
import { installed } from '../../system/installation.ts';
import { thisMachine, type Machine } from '../../system/programs.ts';
import { locate } from '../../workspace/finding/locate.ts';
import { hasDisplay, openBrowser } from '../browser.ts';
import { EXIT } from '../exit-codes.ts';
import { printable } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';
import { serve } from './serve.ts';

/** Electron that fails sooner than this never showed its window. */
const START_MILLISECONDS = 15_000;

/** Opens the desktop window or, saying why, the same workbench in a browser. */
export async function workbench(path: string | undefined, terminal: Terminal): Promise<number> {
  if (path !== undefined) locate(path);
  const machine = thisMachine(terminal.env);
  const obstacle = await runDesktop(path, machine);
  if (obstacle === undefined) return EXIT.clean;
  terminal.err.write(
    `The desktop window can't start: ${printable(obstacle)}. The same workbench opens in a browser.\n`,
  );
  return serve(path, { onListening: (address) => openBrowser(address, machine) }, terminal);
}

/** Resolves when the window has been closed, or with the reason why there is none. */
async function runDesktop(path: string | undefined, machine: Machine): Promise<string | undefined> {
  if (!hasDisplay(machine)) return 'there is no display';
  const electron = findElectron();
  if ('obstacle' in electron) return electron.obstacle;
  const started = Date.now();
  const child = spawn(electron.program, [installed('.'), ...(path === undefined ? [] : [resolve(path)])], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...machine.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let complaint = '';
  child.stderr.on('data', (data) => (complaint = (complaint + String(data)).slice(-2000)));
  return new Promise((end) => {
    child.once('error', (error) => end(`Electron could not be run, as ${causeOf(error)}`));
    child.once('close', (code, signal) => {
      const wasClosed = code === 0 || signal === 'SIGINT' || signal === 'SIGTERM';
      const hadStarted = Date.now() - started > START_MILLISECONDS;
      const lastWords = complaint.trim().split('\n').at(-1) || 'no message';
      end(wasClosed || hadStarted ? undefined : `Electron ended with ${signal ?? `code ${code}`} (${lastWords})`);
    });
  });
}

/** Under Node, the package gives the path of its program, which it downloads the first time. */
function findElectron(): { program: string } | { obstacle: string } {
  const require = createRequire(installed('package.json'));
  try {
    require.resolve('electron');
  } catch {
    return { obstacle: 'Electron is not installed beside this package' };
  }
  try {
    return { program: require('electron') as string };
  } catch {
    return { obstacle: "Electron's program could not be downloaded (that needs a network, and Node 22.12 or later)" };
  }
}
