import { SEVERITIES, type Severity } from '../rules/finding.ts';

/** In order of preference, where a folder has both. */
export const SETTINGS_FILE_NAMES = ['bindscope.json', 'bindscope.jsonc'] as const;
export const SETTINGS_VERSION = 1;
export const RULE_LEVELS = [...SEVERITIES, 'off'] as const;

/** What the settings file says. Paths are relative to its folder. */
export interface Settings {
  /** Paths to leave out, as patterns in the style of .gitignore. */
  exclude: string[];
  /** Severities by rule id. */
  rules: Record<string, Severity | 'off'>;
  /** Versions of PowerShell, such as `5.1` or `7.4`. When empty, the files decide. */
  targets: string[];
  /** Catalogue files that describe other modules. */
  catalogs: string[];
  /** Scripts that the user starts, besides those that nothing loads. */
  entries: string[];
  baseline: string;
}

export const DEFAULT_SETTINGS: Settings = {
  exclude: [],
  rules: {},
  targets: [],
  catalogs: [],
  entries: [],
  baseline: 'bindscope-baseline.json',
};
