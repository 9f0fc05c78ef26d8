import { noteNewView, untilAtRest } from '../state/activity.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { VIEWS, type View } from '../state/routes.ts';
import { session } from '../state/session.svelte.ts';

/** After a save another often follows, which must not find the analysis busy with views that nobody is looking at. */
const DELAY_AFTER_SAVE_MILLISECONDS = 1500;

/**
 * While the page is at rest, wakes each view in turn, out of sight, so that it is built and up to date when it is
 * wanted. Make it while a component starts.
 */
export class Preparation {
  /** The one whose turn it is. */
  view = $state<View | null>(null);

  constructor() {
    $effect(() => {
      void navigation.view;
      noteNewView();
    });
    const firstRevision = session.revision;
    $effect(() => {
      const stop = new AbortController();
      const delay = session.revision === firstRevision ? 0 : DELAY_AFTER_SAVE_MILLISECONDS;
      const timer = setTimeout(() => this.#prepare(stop.signal), delay);
      return () => {
        clearTimeout(timer);
        stop.abort();
        this.view = null;
      };
    });
  }

  /** For any key or click. The view goes back to sleep before Tab can lead into it, and has its turn again later. */
  interrupt(): void {
    this.view = null;
  }

  async #prepare(signal: AbortSignal): Promise<void> {
    const waiting = [...VIEWS];
    for (;;) {
      await untilAtRest();
      if (signal.aborted) return;
      if (this.view === waiting[0]) waiting.shift();
      this.view = waiting[0] ?? null;
      if (!this.view) return;
    }
  }
}
