import { existsSync } from 'node:fs';
import { RULES } from '../../../core/rules/all.ts';
import { editSettings } from '../../../core/settings/edit.ts';
import type { Mistake } from '../../../core/settings/json-document.ts';
import { readSettings, type SettingsReading } from '../../../core/settings/read.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../core/settings/settings.ts';
import { encode, type Decoded } from '../../system/decode.ts';
import { InputError } from '../../system/errors.ts';
import { requireText } from '../../system/read-text.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { LIMITS } from '../limits.ts';

/** The settings on disk, or the place where they would be saved. */
export class SettingsFile {
  readonly path: string;
  settings = DEFAULT_SETTINGS;

  constructor(path: string) {
    this.path = path;
  }

  get exists(): boolean {
    return existsSync(this.path);
  }

  /** Takes what is valid, and then throws if anything was not. */
  read(): void {
    const { settings, mistakes } = parse(this.#load().text);
    this.settings = settings;
    if (mistakes.length > 0) throw new InputError(this.#describe(mistakes));
  }

  /** Edits the file as it is now, which may be newer than what was read. */
  save(changes: Partial<Settings>): void {
    const file: Decoded = this.exists ? this.#load() : { text: '', encoding: 'utf-8' };
    const before = parse(file.text);
    if (!before.editable) throw new InputError(`The settings were not saved. ${this.#describe(before.mistakes)}`);
    const text = editSettings(file.text, changes);
    const added = parse(text).mistakes.find(({ message }) => before.mistakes.every((old) => old.message !== message));
    if (added) throw new InputError(`The settings were not saved. ${added.message}`);
    writeAtomically(this.path, [encode({ ...file, text })]);
  }

  #load(): Decoded {
    return requireText(this.path, LIMITS.settingsBytes, 'the settings');
  }

  #describe(mistakes: readonly Mistake[]): string {
    return mistakes.map(({ line, column, message }) => `${this.path}:${line}:${column}: ${message}`).join('\n');
  }
}

function parse(text: string): SettingsReading {
  const ruleIds = RULES.map(({ id }) => id);
  return readSettings(text, ruleIds);
}
