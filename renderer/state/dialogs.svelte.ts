import type { Choosable } from '../../contract/host.ts';
import { api, bridge } from './connection.ts';

type OpenDialog =
  | { kind: 'go-to-anything' | 'export' | 'shortcuts' }
  | { kind: 'browse'; choosing: Choosable; answer(path: string | null): void };

/** At most one is open. */
class Dialogs {
  current = $state.raw<OpenDialog | null>(null);

  open(dialog: OpenDialog): void {
    this.close();
    this.current = dialog;
  }

  close(): void {
    if (this.current?.kind === 'browse') this.current.answer(null);
    this.current = null;
  }

  /** A path on the machine, from the native dialog where there is one. */
  choose(choosing: Choosable): Promise<string | null> {
    return bridge ? api.choose(choosing) : new Promise((answer) => this.open({ kind: 'browse', choosing, answer }));
  }
}

export const dialogs = new Dialogs();
