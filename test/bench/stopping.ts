import { setTimeout } from 'node:timers/promises';
import { AnalysisRunner } from '../../main/host/analysis-runner.ts';
import { installed } from '../../main/system/installation.ts';

const ROUNDS = 3;
/** How far into each step it is cancelled. */
const DELAYS = { finding: 60, reading: 500, linking: 100 };
const SAMPLE_MILLISECONDS = 10;

/** Milliseconds from Cancel until this process, with all its threads, stops using the processor, by the step it was in. */
export async function timeStops(folder: string): Promise<Map<string, number[]>> {
  const times = new Map<string, number[]>();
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
      const start = performance.now();
      runner.close();
      times.set(step, [...(times.get(step) ?? []), (await lastBusy()) - start]);
    }
  }
  return times;
}

/** The end of the last sample in which the process used a fifth of a core, once 300 ms have passed without one. */
async function lastBusy(): Promise<number> {
  let last = performance.now();
  while (performance.now() - last < 300) {
    const before = process.cpuUsage();
    await setTimeout(SAMPLE_MILLISECONDS);
    const { user, system } = process.cpuUsage(before);
    if ((user + system) / 1000 > SAMPLE_MILLISECONDS / 5) last = performance.now();
  }
  return last;
}
