import { DEFAULT_PREFERENCES, type Preferences } from '../../contract/host.ts';
import { api } from './connection.ts';
import { attempt } from './toasts.svelte.ts';

class StoredPreferences {
  current = $state.raw(DEFAULT_PREFERENCES);

  async load(): Promise<void> {
    this.current = await api.preferences();
  }

  change(changes: Partial<Preferences>): void {
    this.current = { ...this.current, ...changes };
    void attempt(() => api.savePreferences(this.current));
  }
}

export const preferences = new StoredPreferences();
