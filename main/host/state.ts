import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { DEFAULT_PREFERENCES, preferences } from '../../contract/host.ts';
import { fromNewerVersion } from '../../core/settings/json-document.ts';
import { causeOf, InputError, messageOf } from '../system/errors.ts';
import { MEGABYTE, readText } from '../system/read-text.ts';
import { writeAtomically } from '../system/write-atomically.ts';

const VERSION = 1;
const pixels = v.pipe(v.number(), v.safeInteger());

/** A damaged part falls back by itself, and takes no other with it. */
const schema = v.object({
  recents: v.fallback(v.array(v.string()), []),
  preferences: v.fallback(preferences, DEFAULT_PREFERENCES),
  window: v.fallback(
    v.nullable(v.object({ x: pixels, y: pixels, width: pixels, height: pixels, maximised: v.boolean() })),
    null,
  ),
});
export type State = v.InferOutput<typeof schema>;

/** What the workbench remembers between runs. The desktop and `serve` share it, so each change starts from the disk. */
export class StateStore {
  readonly #path: string;
  readonly #warn: (message: string) => void;
  readonly #warned = new Set<string>();
  /** What could not be saved lasts until the program ends. */
  #unsaved: Partial<State> = {};

  constructor(folder: string, warn: (message: string) => void) {
    this.#path = join(folder, 'state.json');
    this.#warn = warn;
  }

  read(): State {
    const stored = this.#load();
    return { ...v.parse(schema, stored?.version === VERSION ? stored : {}), ...this.#unsaved };
  }

  update(changes: Partial<State>): void {
    this.#unsaved = { ...this.#unsaved, ...changes };
    try {
      this.#makeRoom();
      writeAtomically(this.#path, `${JSON.stringify({ version: VERSION, ...this.read() }, null, 2)}\n`);
      this.#unsaved = {};
    } catch (error) {
      const cause = error instanceof InputError ? messageOf(error) : `Can't write ${this.#path}: ${causeOf(error)}.`;
      if (!this.#warned.has(cause)) this.#warn(`Recent folders and preferences will not be remembered. ${cause}`);
      this.#warned.add(cause);
    }
  }

  #makeRoom(): void {
    const version = this.#load()?.version;
    if (typeof version === 'number' && version > VERSION) {
      throw new InputError(`${this.#path} is left as it is. ${fromNewerVersion(version, VERSION)}`);
    }
    if (version !== VERSION && existsSync(this.#path)) renameSync(this.#path, `${this.#path}.damaged`);
    mkdirSync(dirname(this.#path), { recursive: true });
  }

  #load(): { version?: unknown } | null {
    const file = readText(this.#path, MEGABYTE);
    try {
      return 'text' in file ? (JSON.parse(file.text) as { version?: unknown } | null) : null;
    } catch {
      return null;
    }
  }
}

export function stateFolder(env: NodeJS.ProcessEnv, platform = process.platform): string {
  if (env.BINDSCOPE_STATE_DIR) return env.BINDSCOPE_STATE_DIR;
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Bindscope');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Bindscope');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'Bindscope');
}
