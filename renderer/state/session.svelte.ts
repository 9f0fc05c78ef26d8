import type { HostInfo } from '../../contract/host.ts';
import type { Ready, Status } from '../../contract/status.ts';
import { api } from './connection.ts';
import { navigation } from './navigation.svelte.ts';
import { preferences } from './preferences.svelte.ts';
import { attempt } from './toasts.svelte.ts';

/** What is open, as the analysis thread last said. */
class Session {
  /** Null until the host has first answered. */
  status = $state.raw<Status | null>(null);
  host = $state.raw<HostInfo | null>(null);
  disconnected = $state(false);
  readonly ready: Ready | null = $derived(this.status?.phase === 'ready' ? this.status : null);
  readonly revision = $derived(this.ready?.revision ?? 0);
  /** The folder that the history and each view's place belong to. */
  #lastRoot: string | undefined;

  start(): Promise<void> {
    return attempt(async () => {
      [this.host] = await Promise.all([api.hostInfo(), preferences.load()]);
      this.update(await api.status());
    });
  }

  update(status: Status): void {
    if (status.phase === 'ready') {
      const justOpened = !this.ready;
      const isReload = this.#lastRoot === undefined && location.hash !== '';
      if (status.root !== this.#lastRoot && !isReload) navigation.reset();
      if (status.file && justOpened && !isReload) navigation.go('source', { file: status.file });
      if (!justOpened) navigation.followRenames(new Map(status.renames));
      this.#lastRoot = status.root;
    }
    this.status = status;
  }

  analysisDied(message: string): void {
    const root = this.status && 'root' in this.status ? this.status.root : this.#lastRoot;
    if (root) this.status = { phase: 'failed', root, message };
  }

  open(path: string): Promise<void> {
    // How it ends arrives as a status, and so does the death of the thread that would reject it.
    return attempt(() =>
      api.open(path).catch((error: unknown) => {
        if (this.status?.phase !== 'failed') throw error;
      }),
    );
  }

  close(): Promise<void> {
    return attempt(() => api.close());
  }
}

export const session = new Session();
