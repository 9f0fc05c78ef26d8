import { countWhile } from './search.ts';

/** Counted from 1, in UTF-16 units, as PowerShell counts. */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and lines. CRLF, LF and a lone CR each end a line. The text is scanned on first use. */
export class Lines {
  readonly #text: string;
  #scanned: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get count(): number {
    return this.#starts.length;
  }

  positionOf(offset: number): Position {
    const line = countWhile(this.#starts, (start) => start <= offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }

  /** The line without its line end. */
  textOf(line: number): string {
    return this.#text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, '');
  }

  get #starts(): number[] {
    if (this.#scanned) return this.#scanned;
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.#text)) starts.push(lineEnd.lastIndex);
    return (this.#scanned = starts);
  }
}
