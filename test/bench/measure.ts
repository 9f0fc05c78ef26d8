import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const USAGE = fileURLToPath(new URL('usage.cjs', import.meta.url));

/** Runs a whole process, and returns its wall-clock time and what it printed. `check` exits 1 on findings. */
export function timed(program: string, args: string[], timeout?: number) {
  const start = performance.now();
  const { status, output, error } = spawnSync(program, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout,
    maxBuffer: 2 ** 30,
    env: { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' },
  });
  const milliseconds = performance.now() - start;
  const isResult =
    status === 0 || (status === 1 && program === process.execPath && String(output[2]).indexOf('    at ') < 0);
  if (!isResult) throw new Error(`${args.join(' ')} failed: ${error?.message ?? output[2]}`);
  return { milliseconds, printed: String(output[1]).trim(), usage: String(output[3]) };
}

/** As `timed`, for Node, with its peak memory and processor time. */
export function timedWithUsage(args: string[], timeout?: number) {
  const { usage, ...run } = timed(process.execPath, ['--require', USAGE, ...args], timeout);
  return { ...run, ...(JSON.parse(usage) as { megabytes: number; cpuMilliseconds: number }) };
}

/** Takes turns, so that a busy moment slows all alike. A first round warms the disk's cache and is dropped. */
export function inTurns<T>(rounds: number, ...tasks: (() => T)[]): T[][] {
  const results = Array.from({ length: rounds + 1 }, () => tasks.map((task) => task())).slice(1);
  return tasks.map((_, index) => results.map((round) => round[index]));
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
