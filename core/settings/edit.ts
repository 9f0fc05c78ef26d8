import { JsonEditor } from './json-editor.ts';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, type Settings } from './settings.ts';

/** Changes a settings file's text item by item, so that its comments, order and other keys stay. */
export function editSettings(text: string, changes: Partial<Settings>): string {
  const editor = new JsonEditor(text);
  if (editor.topLevel('version') === undefined) editor.set(['version'], SETTINGS_VERSION, 0);
  for (const key of Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]) {
    const [now, wanted] = [editor.topLevel(key), changes[key]];
    if (wanted === undefined || JSON.stringify(now ?? DEFAULT_SETTINGS[key]) === JSON.stringify(wanted)) continue;
    if (Array.isArray(now) && Array.isArray(wanted)) editList(editor, key, now.map(String), wanted);
    else if (isObject(now) && isObject(wanted)) editObject(editor, key, now, wanted);
    else editor.set([key], wanted);
  }
  return editor.text;
}

/** Order matters, since a later pattern overrides an earlier one. */
function editList(editor: JsonEditor, key: string, now: string[], wanted: readonly string[]): void {
  for (let index = now.length - 1; index >= 0; index--) {
    if (wanted.includes(now[index] as string)) continue;
    editor.remove([key, index]);
    now.splice(index, 1);
  }
  wanted.forEach((item, index) => {
    if (now[index] === item) return;
    editor.insert([key, index], item);
    now.splice(index, 0, item);
  });
  for (let index = now.length - 1; index >= wanted.length; index--) editor.remove([key, index]);
}

function editObject(
  editor: JsonEditor,
  key: string,
  now: Record<string, unknown>,
  wanted: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(wanted)) if (now[name] !== value) editor.set([key, name], value);
  for (const name of Object.keys(now)) if (!Object.hasOwn(wanted, name)) editor.remove([key, name]);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
