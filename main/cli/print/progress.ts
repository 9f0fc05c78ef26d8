import { counted } from '../../../core/text/words.ts';
import type { Progress } from '../../workspace/work.ts';
import { takesEscapes, type Output } from '../terminal.ts';

/** A short run shows nothing. A screen then gets one line that is redrawn, and a log an occasional one. */
const SCREEN = { delay: 400, interval: 80 };
const LOG = { delay: 15_000, interval: 15_000 };
const CLEAR_LINE = '\r\x1b[K';

export function showProgress(
  output: Output,
  env: NodeJS.ProcessEnv,
): { update(progress: Progress): void; end(): void } {
  const isScreen = takesEscapes(output, env);
  const { delay, interval } = isScreen ? SCREEN : LOG;
  let due = Date.now() + delay;
  let isDrawn = false;
  return {
    update(progress) {
      // Linking is one long step, so this is the last chance to say so.
      if (Date.now() < due && !(isDrawn && progress.phase === 'linking')) return;
      due = Date.now() + interval;
      isDrawn = isScreen;
      output.write(isScreen ? CLEAR_LINE + describe(progress) : `${describe(progress)}\n`);
    },
    end() {
      if (isDrawn) output.write(CLEAR_LINE);
    },
  };
}

function describe({ phase, done, total }: Progress): string {
  if (phase === 'finding') return `Looking for scripts: ${counted(done, 'file')}…`;
  if (phase === 'linking') return `Binding the calls in ${counted(total, 'file')}…`;
  return `Reading ${counted(total, 'file')}: ${Math.floor((100 * done) / Math.max(1, total))}%`;
}
