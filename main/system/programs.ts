import { spawn, type SpawnOptions } from 'node:child_process';
import { statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

/** What a search for a program depends on. Tests describe another system with it. */
export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  isFile(path: string): boolean;
}

export function thisMachine(env = process.env): Machine {
  return { platform: process.platform, env, isFile };
}

/** Only absolute folders count: a relative one in PATH could lead into the folder that is being analysed. */
export function findOnPath(fileName: string, machine: Machine): string | undefined {
  const system = machine.platform === 'win32' ? win32 : posix;
  return (machine.env.PATH ?? machine.env.Path ?? '')
    .split(system.delimiter)
    .filter((folder) => system.isAbsolute(folder))
    .map((folder) => system.join(folder, fileName))
    .find(machine.isFile);
}

/** The path of a program that comes with Windows. */
export function windowsProgram(fileName: string, { env }: Machine): string {
  return win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', fileName);
}

/** Starts a program that outlives this one. There is no shell, so arguments stay text. */
export function launch(program: string, args: readonly string[], options: SpawnOptions = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
    child.once('error', reject).once('spawn', resolve).unref();
  });
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
