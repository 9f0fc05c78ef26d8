import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve, win32 } from 'node:path';
import { causeOf } from '../../system/errors.ts';
import { installed } from '../../system/installation.ts';
import { findOnPath, launch, thisMachine, type Machine } from '../../system/programs.ts';
import { locate } from '../../workspace/finding/locate.ts';
import { EXIT } from '../analyse.ts';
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
      if (code === 0 || signal === 'SIGINT' || signal === 'SIGTERM' || Date.now() - started > START_MILLISECONDS)
        end(undefined);
      else
        end(`Electron ended with ${signal ?? `code ${code}`} (${complaint.trim().split('\n').at(-1) || 'no message'})`);
    });
  });
}

function hasDisplay({ platform, env }: Machine): boolean {
  return platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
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

/** The address has been printed, so the user loses nothing if this fails. */
function openBrowser(address: string, machine: Machine): void {
  const [program, ...args] = browserCommand(machine);
  if (program) launch(program, [...args, address]).catch(() => undefined);
}

function browserCommand(machine: Machine): string[] {
  const { platform, env } = machine;
  if (env.BROWSER) return env.BROWSER === 'none' ? [] : [env.BROWSER];
  if (platform === 'darwin') return ['/usr/bin/open'];
  if (platform === 'win32') {
    return [win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', 'rundll32.exe'), 'url.dll,FileProtocolHandler'];
  }
  const opener = findOnPath('wslview', machine) ?? (hasDisplay(machine) ? findOnPath('xdg-open', machine) : undefined);
  return opener ? [opener] : [];
}
