import { setTimeout } from 'node:timers/promises';
import { AnalysisRunner } from '../../main/host/analysis-runner.ts';
import { installed } from '../../main/system/installation.ts';

const ROUNDS = 3;
/** How far into each step it is cancelled. */
const DELAYS = { finding: 60, reading: 500, linking: 100 };
const SAMPLE_MILLISECONDS = 10;

/** Milliseconds from Cancel until this process, with all its threads, stops using the processor. */
interface Stop {
  elapsed: number;
  /** The processor time in those. Where it is much less, the process was idle and then woke for a moment. */
  working: number;
}

/** By the step that was cancelled. */
export async function timeStops(folder: string): Promise<Map<string, Stop[]>> {
  const times = new Map<string, Stop[]>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [wanted, delay] of Object.entries(DELAYS)) {
      let onReached = () => {};
      const reached = new Promise<void>((resolve) => (onReached = resolve));
      const runner = new AnalysisRunner(installed('dist/analysis.cjs'), {
        statusChanged: (status) => (status.progress?.step === wanted || status.phase !== 'opening') && onReached(),
        analysisDied: console.error,
      });
      void runner.open(folder);
      await reached.then(() => setTimeout(delay));
      const step = runner.status.progress?.step ?? runner.status.phase;
      times.set(step, [...(times.get(step) ?? []), await untilIdle(() => runner.close())]);
    }
  }
  return times;
}

/** Up to the end of the last sample in which the process used a fifth of a core, once 300 ms have passed without one. */
async function untilIdle(cancel: () => void): Promise<Stop> {
  const start = performance.now();
  const stop = { elapsed: 0, working: 0 };
  cancel();
  while (performance.now() - start - stop.elapsed < 300) {
    const before = process.cpuUsage();
    await setTimeout(SAMPLE_MILLISECONDS);
    const { user, system } = process.cpuUsage(before);
    const used = (user + system) / 1000;
    if (used <= SAMPLE_MILLISECONDS / 5) continue;
    stop.elapsed = performance.now() - start;
    stop.working += used;
  }
  return stop;
}
