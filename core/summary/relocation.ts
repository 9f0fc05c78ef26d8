// Turns offsets into embedded code into offsets into the file that holds it.
import { countWhile } from '../text/search.ts';
import type { Span } from '../text/span.ts';
import type { EmbeddedCode } from './embedded.ts';
import type { CallSite } from './summary.ts';

export class Relocation {
  readonly #code: EmbeddedCode;
  /** Where each piece starts in the code. */
  readonly #starts: number[];

  constructor(code: EmbeddedCode) {
    let length = 0;
    this.#code = code;
    this.#starts = code.pieces.map((piece) => (length += piece.code.length) - piece.code.length);
  }

  /** Moves a call in place. Its values are copied, since other calls may share them. */
  call(site: CallSite): CallSite {
    site.arguments.forEach((argument) => {
      this.#move(argument);
      argument.value = this.copy(argument.value);
    });
    this.#move(site);
    site.nameEnd = this.#endAt(site.nameEnd, site.start);
    site.input = this.copy(site.input);
    site.defaults = this.copy(site.defaults);
    site.origin = this.#code.origin;
    return site;
  }

  /** Plain data with all its spans moved. */
  copy<Data>(data: Data): Data {
    if (typeof data !== 'object' || data === null) return data;
    if (Array.isArray(data)) return data.map((item: unknown) => this.copy(item)) as Data;
    const result: Record<string, unknown> = {};
    for (const key in data) result[key] = this.copy(data[key]);
    if (typeof result.start === 'number' && typeof result.end === 'number') this.#move(result as unknown as Span);
    else if (typeof result.start === 'number' && result.start >= 0) result.start = this.#offsetOf(result.start, false);
    return result as Data;
  }

  #move(span: Span): void {
    span.start = this.#offsetOf(span.start, false);
    span.end = this.#endAt(span.end, span.start);
  }

  #endAt(offset: number, movedStart: number): number {
    return Math.max(this.#offsetOf(offset, true), movedStart);
  }

  #offsetOf(offset: number, isEnd: boolean): number {
    const index = countWhile(this.#starts, (start) => (isEnd ? start < offset : start <= offset)) - 1;
    const piece = this.#code.pieces[index];
    if (!piece) return this.#code.at.start;
    if (piece.code.length !== piece.end - piece.start) return isEnd ? piece.end : piece.start;
    return Math.min(piece.end, piece.start + offset - (this.#starts[index] ?? 0));
  }
}
