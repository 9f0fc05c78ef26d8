import { spawnSync, type SpawnSyncOptions } from 'node:child_process';

/** Runs a program to its end and returns what it printed, unless that is inherited. Throws if it fails. */
export function runProgram(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const { status, error, stdout, stderr } = spawnSync(program, args, { maxBuffer: 2 ** 28, ...options });
  if (status === 0) return String(stdout ?? '');
  throw new Error(
    `${[program, ...args].join(' ')} failed: ${error?.message ?? `exit code ${status}`}\n${stderr ?? ''}`,
  );
}

/** On Windows `npm` is a batch file, which needs a shell. Its script, which `npm run` names, does not. */
export function runNpm(args: readonly string[], options: SpawnSyncOptions = {}): string {
  const script = process.env.npm_execpath;
  return script ? runProgram(process.execPath, [script, ...args], options) : runProgram('npm', args, options);
}
