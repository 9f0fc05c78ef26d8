// The small edits that may mend a failure, likeliest first.
import { UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { parameterMeant, valueMeant } from '../failures/meant.ts';
import { lookUp } from '../lookup.ts';
import { missingIn } from '../phases/mandatory.ts';
import { usualOpenSlots, type Run } from '../run.ts';
import { eachSet, isPiped, type Slot } from '../table.ts';
import { allowedValues, type WrittenValue } from './allowed.ts';
import { Editor, namePiece, valuePiece, type Piece } from './pieces.ts';

const MOST_ALTERNATIVES = 6;

export function repairsFor(run: Run, failure: Failure, pieces: Piece[]): Piece[][] {
  const culprit = failure.at ? pieces[failure.at.start] : undefined;
  const slot = [...run.table.slots, ...run.table.common].find(({ parameter }) => parameter === failure.parameter);
  const edits = culprit && culprit.kind !== 'splat' ? editsOf(culprit, run, failure, pieces, slot) : [];
  const removals = (test: (slot: Slot) => boolean) =>
    givenBy(run, pieces, test).map((piece) => new Editor(run, pieces, piece).removed());

  switch (failure.kind) {
    case 'duplicate-argument':
      return [...edits, ...removals((each) => each === slot)];
    case 'conflicting-parameters':
      return removals(({ sets }) => sets !== 0).reverse();
    case 'input-not-bound':
      return removals(({ roles }) => roles.some(isPiped));
    case 'ambiguous-set':
    case 'missing-mandatory':
      if (culprit?.kind === 'value') return edits;
      return completions(run).map((slots) => [...pieces, ...slots.flatMap((each) => argumentFor(run, each))]);
    default:
      return edits;
  }
}

/** The repairs that change the argument at fault. */
function editsOf(culprit: Piece, run: Run, failure: Failure, pieces: Piece[], slot: Slot | undefined): Piece[][] {
  const editor = new Editor(run, pieces, culprit);
  const namedAs = (slots: Slot[]) => slots.slice(0, MOST_ALTERNATIVES).map((each) => editor.named(each));
  const renamedAs = (slots: Slot[]) => slots.slice(0, MOST_ALTERNATIVES).map((each) => editor.renamed(each));

  switch (failure.kind) {
    case 'unknown-parameter': {
      const meant = parameterMeant(run, culprit.name);
      return [...renamedAs(meant ? [meant] : []), editor.removed()];
    }
    case 'ambiguous-parameter':
      return culprit.kind === 'name' ? renamedAs(lookUp(run, culprit.name)) : namedAs(usualOpenSlots(run));
    case 'duplicate-argument':
      return [editor.removed()];
    case 'missing-argument':
      return slot ? [editor.followedBy(anyValueFor(run, slot)), editor.removed()] : [];
    case 'extra-positional':
      return [...editor.attachedToSwitch(), ...namedAs(usualOpenSlots(run)), editor.removed()];
    case 'ambiguous-set':
    case 'missing-mandatory':
      return namedAs(run.table.slots.filter((each) => run.bound.get(each)?.start === culprit.start));
    case 'invalid-value':
    case 'invalid-conversion':
      return slot ? valuesFor(run, slot, failure.value).map((written) => editor.withValue(written)) : [];
    case 'conflicting-parameters':
    case 'input-not-bound':
    case 'declaration':
      return [];
  }
}

/** The first piece of each written argument that bound one of these parameters. */
function givenBy(run: Run, pieces: Piece[], test: (slot: Slot) => boolean): Piece[] {
  return [...run.bound].flatMap(([slot, { by, start }]) => {
    if (!test(slot) || (by !== 'name' && by !== 'position')) return [];
    return pieces[by === 'name' && pieces[start]?.kind === 'value' ? start - 1 : start] ?? [];
  });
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
    const deciding = table.slots.find((slot) => !bound.has(slot) && (slot.sets & allowed) === set);
    return slots.length > 0 ? [slots] : deciding ? [[deciding]] : [];
  });
}

function valuesFor(run: Run, slot: Slot, refused: Value | undefined): WrittenValue[] {
  const allowed = allowedValues(slot, run.context.typeNamed);
  const texts = allowed.map(({ text }) => text);
  const meant = refused && valueMeant(refused, texts);
  if (allowed.length > 0) return allowed.filter(({ text }) => meant === undefined || text === meant).slice(0, 3);
  const range = slot.parameter.validators.find((validator) => validator.kind === 'range');
  if (range?.min.kind !== 'number' || range.max.kind !== 'number' || refused?.kind !== 'number')
    return [placeholder(slot)];
  const bound = refused.value < range.min.value ? range.min : range.max;
  return [{ text: String(bound.value), value: bound }];
}

function argumentFor(run: Run, slot: Slot): Piece[] {
  return slot.type.kind === 'switch' ? [namePiece(slot)] : [namePiece(slot), valuePiece(anyValueFor(run, slot))];
}

function anyValueFor(run: Run, slot: Slot): WrittenValue {
  return allowedValues(slot, run.context.typeNamed)[0] ?? placeholder(slot);
}

function placeholder({ parameter: { name } }: Slot): WrittenValue {
  return { text: `$${name.charAt(0).toLowerCase()}${name.slice(1).replace(/\W/g, '')}`, value: UNKNOWN };
}
