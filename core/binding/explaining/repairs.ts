// The small edits that may mend a failure, likeliest first.
import { nearest } from '../../text/words.ts';
import { UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { textOf } from '../conversion/text.ts';
import { dashed } from '../failures/failure.ts';
import { likelyMeant } from '../failures/names.ts';
import type { Argument } from '../invocation.ts';
import { lookUp } from '../lookup.ts';
import { missingIn } from '../phases/mandatory.ts';
import type { Run } from '../run.ts';
import { belongsTo, eachSet, isPiped, type Slot } from '../table.ts';
import { allowedValues, type Typed } from './allowed.ts';

/** An argument with its text. Its `start` is its place among the pieces. */
export interface Piece extends Argument {
  text: string;
}

const MOST_ALTERNATIVES = 6;

export function repairsFor(run: Run, failure: Failure, pieces: Piece[]): Piece[][] {
  const culprit = failure.at ? pieces[failure.at.start] : undefined;
  const slot = [...run.table.slots, ...run.table.common].find(({ parameter }) => parameter === failure.parameter);
  const edit = culprit && culprit.kind !== 'splat' ? new Editor(run, pieces, culprit) : undefined;
  const few = (slots: Slot[]) => slots.slice(0, MOST_ALTERNATIVES);
  const removals = (test: (slot: Slot) => boolean) =>
    givenBy(run, pieces, test).map((piece) => new Editor(run, pieces, piece).removed());

  switch (failure.kind) {
    case 'unknown-parameter': {
      const meant = likelyMeant(run.table, culprit?.name ?? '');
      return edit ? [...(meant ? [edit.renamed(meant)] : []), edit.removed()] : [];
    }
    case 'ambiguous-parameter':
      if (culprit?.kind === 'name')
        return few(lookUp(run, culprit.name)).flatMap((each) => (edit ? [edit.renamed(each)] : []));
      return edit ? few(unbound(run)).map((each) => edit.named(each)) : [];
    case 'duplicate-argument':
      return [...(edit ? [edit.removed()] : []), ...removals((each) => each === slot)];
    case 'missing-argument':
      return edit && slot
        ? [edit.followedBy(valuesFor(run, slot, undefined)[0] ?? placeholder(slot)), edit.removed()]
        : [];
    case 'extra-positional':
      return edit
        ? [...edit.attachedToSwitch(), ...few(unbound(run)).map((each) => edit.named(each)), edit.removed()]
        : [];
    case 'conflicting-parameters':
      return removals(({ sets }) => sets !== 0).reverse();
    case 'ambiguous-set':
    case 'missing-mandatory':
      if (edit && culprit?.kind === 'value')
        return few(run.table.slots.filter((each) => run.bound.get(each)?.start === culprit.start)).map((each) =>
          edit.named(each),
        );
      return completions(run).map((slots) => [...pieces, ...slots.flatMap((each) => argumentFor(run, each))]);
    case 'invalid-value':
    case 'invalid-conversion':
      return edit && slot ? valuesFor(run, slot, failure.value).map((typed) => edit.withValue(typed)) : [];
    case 'input-not-bound':
      return removals(({ roles }) => roles.some(isPiped));
    case 'declaration':
      return [];
  }
}

/** Edits of one argument: a name with the value that follows it, or a value by position. */
class Editor {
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

  renamed(slot: Slot): Piece[] {
    const { name, text, start } = this.#piece;
    const [, attached] = name.split('=');
    const renamed = { ...this.#piece, name: slot.parameter.name, text: dashed(slot) + text.slice(name.length + 1) };
    const value = attached ? [valuePiece({ text: attached, value: UNKNOWN })] : [];
    return this.#pieces.toSpliced(start, 1, renamed, ...value);
  }

  named(slot: Slot): Piece[] {
    return this.#pieces.toSpliced(this.#piece.start, 0, namePiece(slot));
  }

  followedBy(typed: Typed): Piece[] {
    return this.#pieces.toSpliced(this.#piece.start + 1, 0, valuePiece(typed));
  }

  withValue(typed: Typed): Piece[] {
    const { kind, value, start } = this.#piece;
    if (kind === 'name' && value) return this.#pieces.with(start, withColon(this.#piece, typed));
    return this.#pieces.with(start + this.#count - 1, valuePiece(typed));
  }

  /** `-Force $false` as `-Force:$false`. */
  attachedToSwitch(): Piece[][] {
    const { start, value, text } = this.#piece;
    const name = this.#pieces[start - 1];
    if (name?.kind !== 'name' || name.value || !value) return [];
    return [this.#pieces.toSpliced(start - 1, 2, withColon(name, { text, value }))];
  }
}

/** The first piece of each written argument that bound one of these parameters. */
function givenBy(run: Run, pieces: Piece[], test: (slot: Slot) => boolean): Piece[] {
  return [...run.bound].flatMap(([slot, { by, start }]) => {
    if (!test(slot) || (by !== 'name' && by !== 'position')) return [];
    return pieces[by === 'name' && pieces[start]?.kind === 'value' ? start - 1 : start] ?? [];
  });
}

function unbound({ table, bound, alive }: Run): Slot[] {
  return table.slots.filter(
    (slot) => !bound.has(slot) && slot.type.kind !== 'switch' && !slot.isConditional && belongsTo(slot, alive),
  );
}

/** For each set that the arguments allow, what it lacks, or else a parameter that would pick it. */
function completions(run: Run): Slot[][] {
  const { table, bound, alive, invocation } = run;
  const allowed = [...bound.keys()].reduce((sets, slot) => sets & (slot.sets || sets), table.allSets);
  const sets = allowed === 0 ? [alive] : [...eachSet(table, allowed & alive), ...eachSet(table, allowed & ~alive)];
  return sets.slice(0, MOST_ALTERNATIVES * 2).flatMap((set) => {
    const missing = missingIn(run, set);
    const typed = invocation.input ? missing.filter((role) => !isPiped(role)) : [];
    const slots = [...new Set((typed.length > 0 ? typed : missing).map(({ slot }) => slot))];
    const telling = table.slots.find((slot) => !bound.has(slot) && (slot.sets & allowed) === set);
    return slots.length > 0 ? [slots] : telling ? [[telling]] : [];
  });
}

function valuesFor(run: Run, slot: Slot, refused: Value | undefined): Typed[] {
  const allowed = allowedValues(slot, run.context.typeNamed);
  const meant = nearest(
    (refused && textOf(refused)) ?? '',
    allowed.map(({ text }) => text),
  );
  if (allowed.length > 0) return allowed.filter(({ text }) => meant === undefined || text === meant).slice(0, 3);
  const range = slot.parameter.validators.find((validator) => validator.kind === 'range');
  if (range?.min.kind !== 'number' || range.max.kind !== 'number' || refused?.kind !== 'number')
    return [placeholder(slot)];
  const bound = refused.value < range.min.value ? range.min : range.max;
  return [{ text: String(bound.value), value: bound }];
}

function argumentFor(run: Run, slot: Slot): Piece[] {
  if (slot.type.kind === 'switch') return [namePiece(slot)];
  return [namePiece(slot), valuePiece(allowedValues(slot, run.context.typeNamed)[0] ?? placeholder(slot))];
}

function placeholder({ parameter: { name } }: Slot): Typed {
  return { text: `$${name.charAt(0).toLowerCase()}${name.slice(1).replace(/\W/g, '')}`, value: UNKNOWN };
}

function namePiece(slot: Slot): Piece {
  return { kind: 'name', name: slot.parameter.name, value: null, text: dashed(slot), start: 0, end: 0 };
}

function valuePiece({ text, value }: Typed): Piece {
  return { kind: 'value', name: '', value, text, start: 0, end: 0 };
}

function withColon(name: Piece, { text, value }: Typed): Piece {
  return { ...name, value, text: `-${name.name}:${text}` };
}
