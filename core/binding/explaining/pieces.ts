// A call's arguments as pieces of text, and the edits that can be made to them.
import { parseNumber } from '../../syntax/numbers.ts';
import { stringValue, UNKNOWN, type Value } from '../../values/value.ts';
import { dashed } from '../failures/failure.ts';
import type { Argument } from '../invocation.ts';
import { lookUp } from '../lookup.ts';
import type { Run } from '../run.ts';
import type { Slot } from '../table.ts';
import type { WrittenValue } from './allowed.ts';

/** An argument with its text. */
export interface Piece extends Argument {
  text: string;
}

/** PowerShell ends a name at a dot, so it reads `-Path=a.txt` as two arguments. Here they stay one piece. */
export function piecesOf(given: readonly Argument[], text: string): Piece[] {
  const pieces: Piece[] = [];
  for (const argument of given) {
    const last = pieces.at(-1);
    const written = text.slice(argument.start, argument.end);
    if (last?.name.includes('=') && last.end === argument.start) last.text += written;
    else pieces.push({ ...argument, text: written });
  }
  return pieces;
}

/** Each piece with its place for a span, so that what the binder says of them leads back to it. */
export function numbered(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece, place) => ({ ...piece, start: place, end: place + 1 }));
}

/** Edits of one argument among `numbered` pieces: a name with the value that follows it, or a value by position. */
export class Editor {
  readonly #pieces: Piece[];
  readonly #piece: Piece;
  /** The pieces that it spans. */
  readonly #count: number;

  constructor(run: Run, pieces: Piece[], piece: Piece) {
    this.#pieces = pieces;
    this.#piece = piece;
    const isSwitch = piece.kind === 'name' && lookUp(run, piece.name)[0]?.type.kind === 'switch';
    const takesNext = piece.kind === 'name' && !piece.value && !isSwitch && pieces[piece.start + 1]?.kind === 'value';
    this.#count = takesNext ? 2 : 1;
  }

  removed(): Piece[] {
    return this.#pieces.toSpliced(this.#piece.start, this.#count);
  }

  /** Also parts `-Name=value` into a name and a value. */
  renamed(slot: Slot): Piece[] {
    const { name, text, start } = this.#piece;
    const replacedBy = (...pieces: Piece[]) => this.#pieces.toSpliced(start, 1, ...pieces);
    if (!name.includes('='))
      return replacedBy({
        ...this.#piece,
        name: slot.parameter.name,
        text: dashed(slot) + text.slice(name.length + 1),
      });
    const word = text.slice(text.indexOf('=') + 1);
    if (word === '') return replacedBy(namePiece(slot));
    const written = { text: word, value: valueOfWord(word) };
    if (slot.type.kind === 'switch') return replacedBy(withColon(namePiece(slot), written));
    return replacedBy(namePiece(slot), valuePiece(written));
  }

  named(slot: Slot): Piece[] {
    return this.#pieces.toSpliced(this.#piece.start, 0, namePiece(slot));
  }

  followedBy(written: WrittenValue): Piece[] {
    return this.#pieces.toSpliced(this.#piece.start + 1, 0, valuePiece(written));
  }

  withValue(written: WrittenValue): Piece[] {
    const { kind, value, start } = this.#piece;
    if (kind === 'name' && value) return this.#pieces.with(start, withColon(this.#piece, written));
    return this.#pieces.with(start + this.#count - 1, valuePiece(written));
  }

  /** `-Force $false` as `-Force:$false`. */
  attachedToSwitch(): Piece[][] {
    const { start, value, text } = this.#piece;
    const name = this.#pieces[start - 1];
    if (name?.kind !== 'name' || name.value || !value) return [];
    return [this.#pieces.toSpliced(start - 1, 2, withColon(name, { text, value }))];
  }
}

export function namePiece(slot: Slot): Piece {
  return { kind: 'name', name: slot.parameter.name, value: null, text: dashed(slot), start: 0, end: 0 };
}

export function valuePiece({ text, value }: WrittenValue): Piece {
  return { kind: 'value', name: '', value, text, start: 0, end: 0 };
}

export function withColon(name: Piece, { text, value }: WrittenValue): Piece {
  return { ...name, value, text: `-${name.name}:${text}` };
}

function valueOfWord(word: string): Value {
  if (!/^[\w./\\:=-]+$/.test(word)) return UNKNOWN;
  const number = parseNumber(word);
  return number ? { kind: 'number', ...number } : stringValue(word);
}
