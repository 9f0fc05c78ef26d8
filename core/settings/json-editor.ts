import { applyEdits, createScanner, findNodeAtLocation, modify, parse, parseTree, type JSONPath } from 'jsonc-parser';

/** Changes JSON with comments in place, in the text's own indentation and line ends. */
export class JsonEditor {
  text: string;
  readonly #formattingOptions: { insertSpaces: boolean; tabSize: number; eol: string };

  constructor(text: string) {
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    this.#formattingOptions = { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length, eol };
    this.text = parseTree(text) ? text : `${text}${text.trim() && !text.endsWith('\n') ? eol : ''}{}${eol}`;
  }

  topLevel(key: string): unknown {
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
