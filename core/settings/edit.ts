import { applyEdits, createScanner, findNodeAtLocation, modify, parse, parseTree, type JSONPath } from 'jsonc-parser';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, type Settings } from './settings.ts';

/** Changes a settings file's text item by item, so that its comments, order and other keys stay. */
export function editSettings(text: string, changes: Partial<Settings>): string {
  const editor = new Editor(text);
  if (editor.valueAt(['version']) === undefined) editor.set(['version'], SETTINGS_VERSION, 0);
  for (const key of Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]) {
    const [now, wanted] = [editor.valueAt([key]), changes[key]];
    if (wanted === undefined || JSON.stringify(now ?? DEFAULT_SETTINGS[key]) === JSON.stringify(wanted)) continue;
    if (Array.isArray(now) && Array.isArray(wanted)) editList(editor, key, now.map(String), wanted);
    else if (isObject(now) && isObject(wanted)) editObject(editor, key, now, wanted);
    else editor.set([key], wanted);
  }
  return editor.text;
}

/** Order matters, since a later pattern overrides an earlier one. */
function editList(editor: Editor, key: string, now: string[], wanted: readonly string[]): void {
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

function editObject(editor: Editor, key: string, now: Record<string, unknown>, wanted: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(wanted)) if (now[name] !== value) editor.set([key, name], value);
  for (const name of Object.keys(now)) if (!Object.hasOwn(wanted, name)) editor.remove([key, name]);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

class Editor {
  text: string;
  readonly #formattingOptions: { insertSpaces: boolean; tabSize: number; eol: string };

  constructor(text: string) {
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    this.#formattingOptions = { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length, eol };
    this.text = parseTree(text) ? text : `${text}${text.trim() && !text.endsWith('\n') ? eol : ''}{}${eol}`;
  }

  valueAt([key]: [string]): unknown {
    return (parse(this.text) as Record<string, unknown>)[key];
  }

  set(path: JSONPath, value: unknown, place?: number): void {
    this.#modify(path, value, { getInsertionIndex: (names) => place ?? names.length });
  }

  insert(path: JSONPath, value: unknown): void {
    this.#modify(path, value, { isArrayInsertion: true });
  }

  /** The library's own removal takes the comments beside an item with it. */
  remove(path: JSONPath): void {
    const root = parseTree(this.text);
    const value = root && findNodeAtLocation(root, path);
    const item = value?.parent?.type === 'property' ? value.parent : value;
    if (!item) return;
    const siblings = item.parent?.children ?? [];
    const previous = siblings[siblings.indexOf(item) - 1];
    const ownComma = this.#commaAfter(item.offset + item.length);
    if (ownComma !== undefined) this.#cut(ownComma, ownComma + 1);
    this.#cut(item.offset, item.offset + item.length);
    const commaBefore = ownComma === undefined && previous && this.#commaAfter(previous.offset + previous.length);
    if (commaBefore) this.#cut(commaBefore, commaBefore + 1);
  }

  #modify(path: JSONPath, value: unknown, options: Parameters<typeof modify>[3]): void {
    const edits = modify(this.text, path, value, { ...options, formattingOptions: this.#formattingOptions });
    this.text = applyEdits(this.text, edits);
  }

  #commaAfter(offset: number): number | undefined {
    const scanner = createScanner(this.text, true);
    scanner.setPosition(offset);
    scanner.scan();
    return this.text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
  }

  /** Takes the whole line when nothing else is on it. */
  #cut(start: number, end: number): void {
    const lineStart = this.text.lastIndexOf('\n', start) + 1;
    const lineEnd = this.text.indexOf('\n', end) + 1;
    const isAlone = lineEnd > 0 && `${this.text.slice(lineStart, start)}${this.text.slice(end, lineEnd)}`.trim() === '';
    this.text = this.text.slice(0, isAlone ? lineStart : start) + this.text.slice(isAlone ? lineEnd : end);
  }
}
