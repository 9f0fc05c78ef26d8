import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editSettings } from '../../core/settings/edit.ts';
import { readSettings } from '../../core/settings/read.ts';
import { settingsSchema } from '../../core/settings/schema.ts';
import { DEFAULT_SETTINGS } from '../../core/settings/settings.ts';
import { versionsOf } from '../../core/settings/targets.ts';

const IDS = ['unknown-parameter', 'syntax-error', 'missing-mandatory'];
const COMMENTED = `// Ours.
{
  "$schema": "s.json",
  "version": 1,
  "exclude": [
    "vendor/", // not ours
    // going soon
    "old/"
  ],
  "rules": {
    "unknown-parameter": "warning", /* for now */
    "syntax-error": "off" // generated files
  },
  "targets": [5.1, "7"], // both
}
`;

describe('reading', () => {
  test('takes comments and trailing commas', () => {
    expect(readSettings(COMMENTED, IDS)).toEqual({
      settings: {
        ...DEFAULT_SETTINGS,
        exclude: ['vendor/', 'old/'],
        rules: { 'unknown-parameter': 'warning', 'syntax-error': 'off' },
        targets: ['5.1', '7'],
      },
      mistakes: [],
      editable: true,
    });
  });

  test.each([
    ['{\n "exlude": []}', 2, 'Did you mean "exclude"?'],
    ['{"catalogues": []}', 1, 'Did you mean "catalogs"?'],
    ['{"__proto__": {}}', 1, 'The settings are version, exclude'],
    ['{"rules": {\n\n"unknown-paramter": "off"}}', 3, 'Did you mean "unknown-parameter"?'],
    ['{"rules": {"syntax-error": "warn"}}', 1, '"error", "warning", "hint" or "off"'],
    ['{"rules": []}', 1, 'must be an object'],
    ['{"exclude": "old/"}', 1, 'as in ["old/"]'],
    ['{"exclude": ["old\\tools"]}', 1, 'Write paths with /'],
    ['{"exclude": ["old\\scripts"]}', 1, 'Write paths with /'],
    ['{"targets": ["4.0"]}', 1, 'Use 5.1, 7, 7.0'],
    ['{"entries": [],\n"entries": []}', 2, 'given twice'],
    ['{"version": 1\n"exclude": []}', 2, 'A comma is missing'],
    ['{"version": 2, "future": true}', 1, 'from a newer Bindscope'],
    ['[]', 1, 'must be an object'],
    ['['.repeat(100_000), 1, 'nested too deeply'],
  ])('names the mistake in case %#', (text, line, message) => {
    expect(readSettings(text, IDS).mistakes).toMatchObject([{ line, message: expect.stringContaining(message) }]);
  });

  test('keeps what is valid beside a mistake, but nothing from a newer version', () => {
    expect(readSettings('{"x": 1, "entries": ["a.ps1"]}', IDS).settings.entries).toEqual(['a.ps1']);
    expect(readSettings('{"version": 2, "entries": ["a.ps1"]}', IDS)).toMatchObject({
      settings: DEFAULT_SETTINGS,
      editable: false,
    });
  });

  test('tells 7.0 from 7, which is the newest', () => {
    expect(versionsOf(readSettings('{"targets": [7, 7.0, "5.1"]}', IDS).settings.targets)).toEqual([5.1, 7, 7.6]);
  });
});

describe('editing', () => {
  test('starts a file with its version', () => {
    expect(JSON.parse(editSettings('', { ...DEFAULT_SETTINGS, targets: ['7'] }))).toEqual({
      version: 1,
      targets: ['7'],
    });
  });

  test('changes nothing when nothing is new, and keeps Windows line ends', () => {
    const { settings } = readSettings(COMMENTED, IDS);
    expect(editSettings(COMMENTED, settings)).toBe(COMMENTED);
    expect(editSettings(COMMENTED.replaceAll('\n', '\r\n'), { entries: ['a.ps1'], exclude: [] })).not.toMatch(
      /[^\r]\n/,
    );
  });

  test('gives the settings that were asked for, and keeps every comment and other key', () => {
    const changes = fc.record(
      {
        exclude: fc.array(fc.constantFrom('vendor/', 'old/', '!old/keep.ps1', 'é "x"'), { maxLength: 4 }),
        rules: fc.dictionary(fc.constantFrom(...IDS), fc.constantFrom('off', 'hint', 'warning'), {
          noNullPrototype: true,
        }),
        targets: fc.subarray(['5.1', '7', '7.0']),
        baseline: fc.constantFrom('b.json', DEFAULT_SETTINGS.baseline),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(fc.array(changes, { maxLength: 4 }), (steps) => {
      const text = steps.reduce(editSettings, COMMENTED);
      const settings = Object.assign(readSettings(COMMENTED, IDS).settings, ...steps);
      expect(readSettings(text, IDS)).toEqual({ settings, mistakes: [], editable: true });
      for (const kept of ['Ours.', 'not ours', 'going soon', 'for now', 'generated files', 'both', 's.json']) {
        expect(text).toContain(kept);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

test.each([
  [{ version: 1, ...DEFAULT_SETTINGS, rules: { 'syntax-error': 'off' }, targets: [5.1, '7.4'] }, true],
  [{ version: 2 }, false],
  [{ exlude: [] }, false],
  [{ rules: { nothing: 'off' } }, false],
  [{ rules: { 'syntax-error': 'warn' } }, false],
  [{ targets: ['4'] }, false],
])('the schema and the reader agree on %j', (settings, isValid) => {
  const schema = settingsSchema(IDS.map((id) => ({ id, severity: 'error', help: { what: id } })));
  const ajv = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'] });
  expect(ajv.validate(schema, settings)).toBe(isValid);
  expect(readSettings(JSON.stringify(settings), IDS).mistakes.length === 0).toBe(isValid);
});
