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
      if (!justOpened) navigation.followMoves(status.moves);
      this.#lastRoot = status.root;
    }
    // The address that the page was loaded with belongs to the folder that was open then, if any.
    if (status.phase === 'idle') this.#lastRoot ??= '';
    this.status = status;
  }

  /** How it ends arrives as a status. */
  open(path: string): Promise<void> {
    return attempt(() => api.open(path));
  }

  close(): Promise<void> {
    return attempt(() => api.close());
  }
}

export const session = new Session();
