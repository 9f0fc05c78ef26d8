// A call that fails, as it is written, and the slips that may lie behind that.
import type { Span } from '../../text/span.ts';
import type { Failure } from '../binding.ts';
import { itemType } from '../conversion/types.ts';
import { piecesOf, type Piece } from '../explaining/pieces.ts';
import { lookUp } from '../lookup.ts';
import { fullTable, type Run } from '../run.ts';
import type { Slot } from '../table.ts';

export interface Slip {
  remedy: string;
  /** The arguments as they were probably meant. Absent where the remedy reaches beyond them. */
  mended?: Piece[];
}

/** The slips of one kind that the call may have, the likeliest first. */
export type SlipFinder = (call: Misread) => Slip[];

/** How much of the text after the call is read. */
const LOOK_AHEAD = 300;

export class Misread {
  readonly run: Run;
  readonly failure: Failure;
  /** Their spans are still those in the text. */
  readonly pieces: Piece[];
  /** The place of the piece at fault: the value, where a name has one. -1 if the call fails as a whole. */
  readonly culprit: number;
  readonly textAfter: string;
  readonly #text: string;

  constructor(run: Run, failure: Failure, call: Span, text: string) {
    const { at } = failure;
    this.run = run;
    this.failure = failure;
    this.pieces = piecesOf(run.invocation.arguments, text);
    const isWithin = ({ start }: Piece) => !!at && at.start <= start && start < at.end;
    const first = this.pieces.findIndex(isWithin);
    const next = this.pieces[first + 1];
    this.culprit = failure.value && next && isWithin(next) && this.slotNamedAt(first) ? first + 1 : first;
    this.textAfter = text.slice(call.end, call.end + LOOK_AHEAD);
    this.#text = text;
  }

  /** The places up to the one at fault, nearest first, or all of them. */
  get suspects(): number[] {
    const count = this.culprit < 0 ? this.pieces.length : this.culprit + 1;
    return Array.from({ length: count }, (_, back) => count - 1 - back);
  }

  /** A value had no place, or came to a parameter that refused it. */
  get isAboutValue(): boolean {
    return this.isValueAt(this.culprit);
  }

  /** The parameter that refused the value lists what it takes, so the value may only be the wrong one. */
  get hasChoices(): boolean {
    const taker = this.takerAt(this.culprit);
    return this.failure.kind === 'invalid-value' || (!!taker && itemType(taker.type).kind === 'named');
  }

  /** The pieces, with one in the place of those from `first` to `last`. */
  replacing(first: number, last: number, piece: Piece): Piece[] {
    return this.pieces.toSpliced(first, last - first + 1, piece);
  }

  /** The text of a value that has no quotes, brackets or variable. */
  wordAt(place: number): string | undefined {
    const piece = this.pieces[place];
    return piece?.kind === 'value' && !/^[({@]|['"‘-„$`,]/.test(piece.text) ? piece.text : undefined;
  }

  isValueAt(place: number): boolean {
    return this.pieces[place]?.kind === 'value';
  }

  /** It is a value that follows another with nothing between them. */
  isGluedAt(place: number): boolean {
    return this.isValueAt(place) && this.isValueAt(place - 1) && this.gapBefore(place) === '';
  }

  /** What stands between a piece and the one before it. */
  gapBefore(place: number): string {
    return this.#text.slice(this.pieces[place - 1]?.end, this.pieces[place]?.start);
  }

  /** The text from one piece to another, with both. */
  textOf(first: number, last: number): string {
    return this.#text.slice(this.pieces[first]?.start, this.pieces[last]?.end);
  }

  /** The parameter that got the value there, or refused it. */
  takerAt(place: number): Slot | undefined {
    const { run, failure, pieces } = this;
    if (place === this.culprit) return this.slots.find(({ parameter }) => parameter === failure.parameter);
    const start = pieces[place]?.start;
    return [...run.bound].find(([, bound]) => bound.start === start && bound.by !== 'pipeline')?.[0];
  }

  /** The one parameter that a name without a colon means. */
  slotNamedAt(place: number): Slot | undefined {
    const piece = this.pieces[place];
    return piece?.kind === 'name' && !piece.value ? this.slotMeantBy(piece.name) : undefined;
  }

  /** It is a value that no name before it claims. */
  isPositionalAt(place: number): boolean {
    return this.isValueAt(place) && (this.slotNamedAt(place - 1)?.type.kind ?? 'switch') === 'switch';
  }

  /** The one parameter that a word would mean after a dash. */
  slotMeantBy(word: string | undefined): Slot | undefined {
    const slots = word ? lookUp(this.run, word, fullTable(this.run)) : [];
    return slots.length === 1 ? slots[0] : undefined;
  }

  /** The parameter with just that name or alias. */
  slotCalled(word: string | undefined): Slot | undefined {
    const key = word?.toLowerCase();
    return key ? this.slots.find(({ keys }) => keys.includes(key)) : undefined;
  }

  get slots(): Slot[] {
    const { slots, common } = fullTable(this.run);
    return [...slots, ...common];
  }
}
