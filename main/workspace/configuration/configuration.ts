import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createCatalog } from '../../../core/catalog/create.ts';
import { readCatalogue, type Catalogue } from '../../../core/catalog/file.ts';
import type { ProjectOptions } from '../../../core/project/project.ts';
import { RULES } from '../../../core/rules/all.ts';
import { DEFAULT_SETTINGS, SETTINGS_FILE_NAMES, type Settings } from '../../../core/settings/settings.ts';
import { versionsOf } from '../../../core/settings/targets.ts';
import { resolveIfThere } from '../../system/disk.ts';
import { InputError, messageOf } from '../../system/errors.ts';
import { foldersUpFrom, pathInside } from '../../system/paths.ts';
import { requireText } from '../../system/read-text.ts';
import { Patterns } from '../finding/patterns.ts';
import { LIMITS } from '../limits.ts';
import { BaselineFile } from './baseline-file.ts';
import { SettingsFile } from './settings-file.ts';

/** What the command line may say in place of the settings, or on top of them. Paths are absolute. */
export interface Overrides {
  /** The settings file to use, or false for none. */
  settings?: string | false;
  /** The baseline to use, or false for none. */
  baseline?: string | false;
  targets?: readonly string[];
  /** Besides those in the settings. */
  catalogs?: readonly string[];
  /** Only these rules run, even if the settings turn them off. */
  onlyRules?: readonly string[];
  skipRules?: readonly string[];
}

/** The settings of a folder and the files that they name, as they were when it was made. */
export class Configuration {
  /** What could not be used, each as a whole message. The rest applies. */
  readonly mistakes: string[] = [];
  readonly settingsFile: SettingsFile;
  readonly baselineFile: BaselineFile;
  readonly exclude: Patterns | undefined;
  readonly projectOptions: ProjectOptions;
  readonly #stamps = new Map<string, string>();

  constructor(root: string, overrides: Overrides) {
    const found = overrides.settings ?? this.#findUpFrom(root, SETTINGS_FILE_NAMES);
    this.settingsFile = new SettingsFile(found || join(root, SETTINGS_FILE_NAMES[0]));
    if (found) this.#attempt(found, () => this.settingsFile.read());
    const { settings } = this.settingsFile;
    const folder = resolveIfThere(dirname(this.settingsFile.path));
    // Settings that were named from elsewhere have no folder in common with the root, so they speak of the root.
    const base = pathInside(folder, root) === undefined ? root : folder;

    const named = found ? inFolder(folder, settings.baseline) : this.#findUpFrom(root, [DEFAULT_SETTINGS.baseline]);
    const baseline = overrides.baseline || named || join(root, DEFAULT_SETTINGS.baseline);
    this.baselineFile = new BaselineFile(baseline, root, base);
    if (overrides.baseline !== false && this.#exists(baseline)) this.#attempt(baseline, () => this.baselineFile.read());

    this.exclude = settings.exclude.length > 0 ? exclusions(settings.exclude, base, root) : undefined;
    const catalogs = [...settings.catalogs.map((path) => inFolder(folder, path)), ...(overrides.catalogs ?? [])];
    const targets = overrides.targets ?? settings.targets;
    this.projectOptions = {
      catalog: createCatalog([...new Set(catalogs)].flatMap((path) => this.#attempt(path, loadCatalogue) ?? [])),
      targets: targets.length > 0 ? versionsOf(targets) : undefined,
      entries: settings.entries.flatMap((path) => pathInside(root, inFolder(base, path)) ?? []),
      severities: severitiesOf(settings, overrides),
    };
  }

  /** The files that it was made from. */
  get files(): string[] {
    return [...this.#stamps].flatMap(([path, stamp]) => (stamp ? path : []));
  }

  /** Whether a file that it read or looked for has since changed, come or gone. */
  isStale(): boolean {
    return [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  #findUpFrom(root: string, names: readonly string[]): string | undefined {
    for (const folder of foldersUpFrom(root)) {
      const path = names.map((name) => join(folder, name)).find((candidate) => this.#exists(candidate));
      if (path) return path;
    }
    return undefined;
  }

  #exists(path: string): boolean {
    const stamp = stampOf(path);
    this.#stamps.set(path, stamp);
    return stamp !== '';
  }

  #attempt<T>(path: string, read: (path: string) => T): T | undefined {
    this.#stamps.set(path, stampOf(path));
    try {
      return read(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.mistakes.push(...error.message.split('\n'));
      return undefined;
    }
  }
}

/** Settings are shared between systems, so either slash will do. */
function inFolder(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'));
}

function exclusions(patterns: readonly string[], folder: string, root: string): Patterns | undefined {
  // People write paths as their shell does. `\[` and the like remain escapes.
  const normal = patterns.map((pattern) => pattern.replace(/\\(?![[\]#!])/g, '/').replace(/^(!?)\.\//, '$1/'));
  const exclude = new Patterns(normal, folder, root);
  return exclude.coversRoot ? undefined : exclude;
}

function loadCatalogue(path: string): Catalogue {
  const { text } = requireText(path, LIMITS.dataBytes, 'the catalogue');
  try {
    return readCatalogue(text);
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`);
  }
}

function severitiesOf(settings: Settings, { onlyRules, skipRules }: Overrides): ProjectOptions['severities'] {
  const severities = new Map(Object.entries(settings.rules));
  for (const { id } of RULES) {
    if (skipRules?.includes(id) || (onlyRules && !onlyRules.includes(id))) severities.set(id, 'off');
    else if (onlyRules && severities.get(id) === 'off') severities.delete(id);
  }
  return severities;
}

/** Empty when there is no such file. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    return '';
  }
}
