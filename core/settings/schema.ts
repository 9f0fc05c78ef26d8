import type { Rule } from '../rules/rule.ts';
import { DEFAULT_SETTINGS, RULE_LEVELS, SETTINGS_VERSION, type Settings } from './settings.ts';
import { targetNames } from './targets.ts';

/** The JSON Schema that gives editors completion and help in the settings file. */
export function settingsSchema(rules: readonly Rule[]): object {
  const path = { type: 'string', minLength: 1 };
  const list = (description: string, items: object = path) => ({ description, type: 'array', items });
  const targets = targetNames();
  const settings: Record<keyof Settings, object> = {
    exclude: list('Paths to leave out, as patterns in the style of .gitignore.'),
    rules: {
      description: 'Severities by rule id.',
      type: 'object',
      additionalProperties: false,
      properties: Object.fromEntries(
        rules.map(({ id, severity, help }) => [
          id,
          { description: help.what, default: severity, allOf: [{ $ref: '#/definitions/level' }] },
        ]),
      ),
    },
    targets: list('The versions of PowerShell that the scripts must run on. Overrides #requires and manifests.', {
      enum: [...targets, ...new Set(targets.map(Number))],
    }),
    catalogs: list('Catalogue files that describe the commands of other modules.'),
    entries: list('Scripts that users start, besides those that nothing loads.'),
    baseline: { description: 'The file of accepted findings.', default: DEFAULT_SETTINGS.baseline, ...path },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Bindscope settings',
    description: 'Paths are relative to the folder of this file.',
    type: 'object',
    additionalProperties: false,
    allowComments: true,
    allowTrailingCommas: true,
    properties: {
      $schema: { type: 'string' },
      version: { description: 'The version of this format.', const: SETTINGS_VERSION },
      ...settings,
    },
    definitions: { level: { enum: RULE_LEVELS } },
  };
}
