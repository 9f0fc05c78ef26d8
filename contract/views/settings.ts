import * as v from 'valibot';
import type { Severity } from '../../core/rules/finding.ts';
import type { RuleHelp } from '../../core/rules/rule.ts';
import { RULE_LEVELS, type Settings } from '../../core/settings/settings.ts';
import { text } from '../methods.ts';

/** The keys to replace. A catalogue may be given by its path on the machine. */
export const settingsChanges = v.partial(
  v.strictObject({
    exclude: v.array(text),
    rules: v.record(text, v.picklist(RULE_LEVELS)),
    targets: v.array(text),
    catalogs: v.array(text),
    entries: v.array(text),
  }),
);
export type SettingsChanges = v.InferOutput<typeof settingsChanges>;

export interface SettingsPage {
  settings: Settings;
  file: { path: string; exists: boolean };
  baseline: { path: string; exists: boolean; findings: number };
  /** Where the script that makes catalogues is, on the machine. */
  exportScript: string;
  rules: { id: string; severity: Severity; help: RuleHelp }[];
}
