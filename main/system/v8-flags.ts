// V8's flags, which hold for the whole process. They go by V8's version, for those of Node 20, 22, 24 and 26: another
// may lack a flag, and would complain of it.
import { setFlagsFromString } from 'node:v8';

interface OptimiserFlag {
  name: string;
  short: number;
  /** What V8 starts with. */
  usual: number;
}

const INLINING = { name: 'max-inlined-bytecode-size-cumulative', short: 0, usual: 920 };
const WITH_MAGLEV = [
  { name: 'invocation-count-for-turbofan', short: 100_000, usual: 3000 },
  { name: 'invocation-count-for-maglev', short: 2000, usual: 400 },
];

const OPTIMISER: Record<string, OptimiserFlag[]> = {
  '11.3': [{ name: 'interrupt-budget', short: 1_000_000, usual: 67_584 }, INLINING],
  '12.4': [{ name: 'invocation-count-for-turbofan', short: 30_000, usual: 3000 }, INLINING],
  '13.6': WITH_MAGLEV,
  '14.6': WITH_MAGLEV,
};

const COLLECTOR: Record<string, string[]> = {
  '11.3': [
    // One long file would have the nodes of all later trees taken for long-lived.
    '--no-allocation-site-pretenuring',
    // With every core busy, a collection would wait for threads that can't run.
    '--no-parallel-scavenge',
  ],
};

const VERSION = process.versions.v8.split('.', 2).join('.');

/**
 * A first analysis is spread over thousands of functions, keeps every core busy and is soon over. Left alone, V8's
 * optimiser costs more than it saves, so this keeps it to the hottest functions.
 */
export function tuneForShortRun(): void {
  for (const flag of COLLECTOR[VERSION] ?? []) setFlagsFromString(flag);
  setOptimiser('short');
}

/** An open folder runs the same code at each save and each key, with a core to spare for optimising it. */
export function tuneForLongRun(): void {
  setOptimiser('usual');
}

function setOptimiser(setting: 'short' | 'usual'): void {
  for (const flag of OPTIMISER[VERSION] ?? []) setFlagsFromString(`--${flag.name}=${flag[setting]}`);
}
