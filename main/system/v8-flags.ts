import { setFlagsFromString } from 'node:v8';

const WITH_MAGLEV = ['--invocation-count-for-turbofan=100000', '--invocation-count-for-maglev=2000'];

/** By V8's version, for those of Node 20, 22, 24 and 26. Another may lack a flag, and would complain of it. */
const SHORT_RUN_FLAGS: Record<string, string[]> = {
  '11.3': [
    '--interrupt-budget=1000000',
    '--max-inlined-bytecode-size-cumulative=0',
    // One long file would have the nodes of all later trees taken for long-lived.
    '--no-allocation-site-pretenuring',
    // With every core busy, a collection would wait for threads that can't run.
    '--no-parallel-scavenge',
  ],
  '12.4': ['--invocation-count-for-turbofan=30000', '--max-inlined-bytecode-size-cumulative=0'],
  '13.6': WITH_MAGLEV,
  '14.6': WITH_MAGLEV,
};

/**
 * An analysis is spread over thousands of functions, keeps every core busy and is soon over. Left alone, V8's optimiser
 * costs more than it saves, so this keeps it to the hottest functions. It holds for the whole process.
 */
export function tuneForShortRun(): void {
  const version = process.versions.v8.split('.', 2).join('.');
  for (const flag of SHORT_RUN_FLAGS[version] ?? []) setFlagsFromString(flag);
}
