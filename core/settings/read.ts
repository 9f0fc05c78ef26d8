import type { Node } from 'jsonc-parser';
import { abridge, listOf, nearest } from '../text/words.ts';
import { fromNewerVersion, JsonDocument, propertiesOf, type Mistake, type Property } from './json-document.ts';
import { DEFAULT_SETTINGS, RULE_LEVELS, SETTINGS_VERSION, type Settings } from './settings.ts';
import { targetMistake } from './targets.ts';

export interface SettingsReading {
  /** Whatever is mistaken keeps its default. */
  settings: Settings;
  mistakes: Mistake[];
  /** False when saving over it could lose something: it is not a JSON object, or is from a newer version. */
  editable: boolean;
}

const KEYS = ['$schema', 'version', ...Object.keys(DEFAULT_SETTINGS)];
const QUOTED_LEVELS = RULE_LEVELS.map((level) => `"${level}"`);

export function readSettings(text: string, ruleIds: readonly string[]): SettingsReading {
  const document = new JsonDocument(text);
  const { root, mistakes } = document;
  const settings = { ...DEFAULT_SETTINGS };
  if (root && root.type !== 'object')
    document.complain(root, 'The settings must be an object, as in { "version": 1 }.');
  else if (root) checkVersion(document, root);
  if (!root || mistakes.length > 0) return { settings, mistakes, editable: mistakes.length === 0 };

  for (const { name, key, value } of distinctProperties(document, root)) {
    if (name === 'exclude' || name === 'catalogs' || name === 'entries')
      settings[name] = readPaths(document, name, value);
    else if (name === 'targets') settings.targets = readTargets(document, value);
    else if (name === 'rules') settings.rules = readRuleLevels(document, value, ruleIds);
    else if (name === 'baseline') settings.baseline = readPath(document, value) ?? settings.baseline;
    else if (!KEYS.includes(name))
      document.complain(key, `There is no setting "${abridge(name)}". ${adviceOnKey(name)}`);
  }
  return { settings, mistakes, editable: true };
}

export function unknownRule(id: string, ruleIds: readonly string[]): string {
  const meant = nearest(id, ruleIds) ?? ruleIds.find((known) => id.length > 3 && known.includes(id.toLowerCase()));
  return `There is no rule "${abridge(id)}". ${meant ? `Did you mean "${meant}"?` : '`bindscope rules` lists them.'}`;
}

function checkVersion(document: JsonDocument, root: Node): void {
  const node = propertiesOf(root).find(({ name }) => name === 'version')?.value;
  if (!node || node.value === SETTINGS_VERSION) return;
  const version = Number(node.value);
  const isNewer = version > SETTINGS_VERSION;
  document.complain(
    node,
    isNewer ? fromNewerVersion(version, SETTINGS_VERSION) : `"version" must be the number ${SETTINGS_VERSION}.`,
  );
}

function adviceOnKey(name: string): string {
  const meant = nearest(name, KEYS, Math.max(3, name.length >> 1));
  return meant ? `Did you mean "${meant}"?` : `The settings are ${listOf(KEYS.slice(1), 'and', KEYS.length)}.`;
}

function* distinctProperties(document: JsonDocument, object: Node): Generator<Property> {
  const seen = new Set<string>();
  for (const property of propertiesOf(object)) {
    if (seen.has(property.name))
      document.complain(property.key, `"${abridge(property.name)}" is given twice. Keep one.`);
    else yield property;
    seen.add(property.name);
  }
}

function readList(document: JsonDocument, name: string, node: Node, example: string): Node[] {
  if (node.type === 'array') return node.children ?? [];
  document.complain(
    node,
    `"${name}" must be a list, as in [${node.type === 'string' ? document.sourceOf(node) : example}].`,
  );
  return [];
}

function readPaths(document: JsonDocument, name: string, node: Node): string[] {
  return readList(document, name, node, '"a/path"').flatMap((item) => readPath(document, item) ?? []);
}

function readPath(document: JsonDocument, node: Node): string | undefined {
  const text = node.type === 'string' ? String(node.value) : '';
  if (text.trim() === '') document.complain(node, 'A path in double quotes belongs here.');
  // "old\tools" is valid JSON, and holds a tab.
  else if (/\p{Cc}/u.test(text)) document.complain(node, 'A backslash starts an escape in JSON. Write paths with /.');
  else return text;
  return undefined;
}

function readTargets(document: JsonDocument, node: Node): string[] {
  return readList(document, 'targets', node, '"5.1", "7"').flatMap((item) => {
    const name = item.type === 'string' ? String(item.value) : document.sourceOf(item);
    const mistake = targetMistake(abridge(name));
    if (mistake) document.complain(item, mistake);
    return mistake ? [] : [name];
  });
}

function readRuleLevels(document: JsonDocument, node: Node, ruleIds: readonly string[]): Settings['rules'] {
  const levels: Settings['rules'] = {};
  if (node.type !== 'object') {
    document.complain(node, '"rules" must be an object, as in { "unknown-parameter": "warning" }.');
    return levels;
  }
  for (const { name, key, value } of distinctProperties(document, node)) {
    const level = RULE_LEVELS.find((known) => known === value.value);
    if (!ruleIds.includes(name)) document.complain(key, unknownRule(name, ruleIds));
    else if (level) levels[name] = level;
    else document.complain(value, `A rule's severity is ${listOf(QUOTED_LEVELS, 'or')}.`);
  }
  return levels;
}
