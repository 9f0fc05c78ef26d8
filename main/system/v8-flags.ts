// V8's flags, which hold for the whole process. They go by V8's version, for those of Node 20, 22, 24 and 26: another
// may lack a flag, and would complain of it.
import { setFlagsFromString } from 'node:v8';

/**
 * Reading is spread over thousands of functions, keeps every core busy and is soon over. Left alone, V8's optimiser
 * costs more than it saves there. Linking leaves it a core. The window links again at each save, so there it should
 * start on that code early, with the first link.
 */
type Stage = 'reading' | 'linking' | 'open';

/** Unless a remark says otherwise, the values for `open` are those that V8 starts with. */
type OptimiserFlag = { name: string } & Record<Stage, number>;

const INLINING = { name: 'max-inlined-bytecode-size-cumulative', reading: 0, linking: 0, open: 920 };
const WITH_MAGLEV = [
  { name: 'invocation-count-for-turbofan', reading: 100_000, linking: 100_000, open: 3000 },
  { name: 'invocation-count-for-maglev', reading: 2000, linking: 2000, open: 400 },
];

const OPTIMISER: Record<string, OptimiserFlag[]> = {
  // Sooner, and with less inlining, than V8 would by itself: otherwise the linker takes ten saves to get up to speed.
  '11.3': [
    { name: 'interrupt-budget', reading: 1_000_000, linking: 150_000, open: 20_000 },
    { ...INLINING, open: 200 },
  ],
  '12.4': [{ name: 'invocation-count-for-turbofan', reading: 30_000, linking: 30_000, open: 3000 }, INLINING],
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

export function tuneFor(stage: Stage): void {
  for (const flag of COLLECTOR[VERSION] ?? []) setFlagsFromString(flag);
  for (const flag of OPTIMISER[VERSION] ?? []) setFlagsFromString(`--${flag.name}=${flag[stage]}`);
}
