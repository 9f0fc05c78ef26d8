// Failures of parameter sets. PowerShell says only that the set "cannot be resolved".
import { spanOf } from '../../text/span.ts';
import { listOf } from '../../text/words.ts';
import type { BoundArgument, Failure } from '../binding.ts';
import { lookUp } from '../lookup.ts';
import type { Run, Token } from '../run.ts';
import { eachSet, EVERY_SET, isOneSet, namesOfSets, type Role, type Slot } from '../table.ts';
import { dashed, describeValue, failure } from './failure.ts';
import { unknownName } from './names.ts';

const AMBIGUOUS = 'AmbiguousParameterSet';

/** No set holds all the parameters that are bound. */
export function noSetLeft(run: Run): Failure {
  const earlier: Slot[] = [];
  let alive = EVERY_SET;
  for (const [slot, argument] of run.bound) {
    if (slot.sets === 0) continue;
    if ((alive &= slot.sets) !== 0) {
      earlier.push(slot);
      continue;
    }
    const twin = earlier.find((other) => !(other.sets & slot.sets) && sharesValue(run.bound.get(other), argument));
    const result = twin ? fitsBoth(run, twin, slot, argument) : clash(run, earlier, slot, null);
    return { ...result, at: writtenAt(run, argument), ...keyOf(run, argument) };
  }
  return noSetWins(run, 0);
}

/** A possible key that no set allows beside the arguments that are certain. */
export function clashWithBound(run: Run, token: Token, slot: Slot): Failure {
  return clash(
    run,
    [...run.bound.keys()].filter(({ sets }) => sets !== 0),
    slot,
    token,
  );
}

export function notInSet(run: Run, token: Token, slot: Slot): Failure {
  return { ...clashWithBound(run, token, slot), errorId: 'ParameterNotInParameterSet' };
}

/** Several sets are alive, and `complete` are those that lack nothing. */
export function noSetWins(run: Run, complete: number): Failure {
  const stray = strayName(run);
  if (stray) return { ...unknownName(run, stray), errorId: AMBIGUOUS };
  const sets = eachSet(run.table, complete || run.alive || run.table.allSets);
  const names = listOf(
    sets.flatMap((set) => namesOfSets(run.table, set)),
    'or',
  );
  const all = sets.reduce((mask, set) => mask | set, 0);
  const options = sets.flatMap((set) => {
    const slots = complete ? telling(run, set, all) : lacking(run, set);
    return slots.length > 0 ? `${listOf(slots.map(dashed), 'and', 3)} for ${namesOfSets(run.table, set).join()}` : [];
  });
  const remedy = options.length > 0 ? `Add ${listOf(options, 'or', 4)}.` : 'It needs a default parameter set.';
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `nothing chooses between ${names.replace(' or ', ' and ')}`,
    message: `The arguments do not tell ${run.context.command} which parameter set to use: ${names}. ${remedy}`,
  });
}

export function twoCollectors(run: Run, first: Slot, second: Slot): Failure {
  const stray = run.rest.find(({ name }) => name !== null);
  if (stray) return { ...unknownName(run, stray), errorId: AMBIGUOUS };
  const pair = `${dashed(first)} and ${dashed(second)}`;
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `${pair} both collect what is left`,
    message: `${pair} of ${run.context.command} both take the remaining arguments. Give the values to one of them by name.`,
    token: run.rest[0],
    slot: second,
  });
}

export function lacksMandatory(run: Run, missing: Role[], afterInput: boolean): Failure {
  const slots = [...new Set(missing.map(({ slot }) => slot))];
  const names = listOf(slots.map(dashed));
  const set = missing.find((role) => role.set !== 0)?.membership.set;
  const isDefault = set === run.signature.defaultSet;
  const where = set && !isOneSet(run.table.allSets) ? ` in its ${isDefault ? 'default ' : ''}set ${set}` : '';
  const them = slots.length > 1 ? 'them' : 'it';
  const outcome = afterInput
    ? `, and the piped object does not supply ${them}. Give ${them} as an argument or a property.`
    : `. Without ${them} PowerShell stops to ask, or fails when unattended.`;
  return failure('missing-mandatory', afterInput ? 'InputObjectMissingMandatory' : 'MissingMandatoryParameter', {
    headline: `${names} ${slots.length > 1 ? 'are' : 'is'} required`,
    message: `${run.context.command} requires ${names}${where}${outcome}`,
    slot: slots[0],
  });
}

function clash(run: Run, earlier: Slot[], slot: Slot, token: Token | null): Failure {
  const rival = earlier.find(({ sets }) => !(sets & slot.sets));
  const group = [...(rival ? [rival] : earlier), slot];
  const names = listOf(group.map(dashed));
  const homes = group.map((each) => `${dashed(each)} is in ${listOf(namesOfSets(run.table, each.sets), 'and', 4)}`);
  const headline =
    group.length === 1
      ? `${names} is not in the chosen set`
      : `no set has ${group.length === 2 ? 'both' : 'all of'} ${names}`;
  const fault =
    group.length === 1
      ? `${run.context.command} has settled on ${listOf(namesOfSets(run.table, run.alive))} by now, and ${homes.join()}.`
      : `${run.context.command} can't take ${names} together: ${homes.join('; ')}. Remove one.`;
  return failure('conflicting-parameters', AMBIGUOUS, { headline, message: fault, token, slot });
}

function fitsBoth(run: Run, first: Slot, second: Slot, { value, by }: BoundArgument): Failure {
  const what = by === 'pipeline' ? 'the piped input' : describeValue(value);
  const [a, b] = [first, second].map((slot) => `${dashed(slot)} (in ${listOf(namesOfSets(run.table, slot.sets))})`);
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `${what} fits both ${dashed(first)} and ${dashed(second)}`,
    message: `${run.context.command} can't tell whether ${what} is for ${a} or ${b}. Give it by name.`,
    slot: second,
  });
}

function sharesValue(first: BoundArgument | undefined, second: BoundArgument): boolean {
  const isUnnamed = second.by === 'position' || second.by === 'pipeline';
  return isUnnamed && first?.by === second.by && first.start === second.start && first.value === second.value;
}

function splatOf({ invocation }: Run, { by, start }: BoundArgument) {
  if (by !== 'splat') return undefined;
  for (const argument of invocation.arguments) {
    if (argument.kind !== 'splat') continue;
    const tables = argument.value?.kind === 'choice' ? argument.value.options : [argument.value];
    const key = tables
      .flatMap((table) => (table?.kind === 'table' ? table.entries : []))
      .find((each) => each.start === start);
    if (key) return { argument, key };
  }
  return undefined;
}

function keyOf(run: Run, argument: BoundArgument): Pick<Failure, 'key'> {
  const key = splatOf(run, argument)?.key;
  return key ? { key } : {};
}

/** A bound argument's place in the call: its name and value, or its splat. */
function writtenAt(run: Run, bound: BoundArgument): Failure['at'] {
  if (bound.by === 'pipeline' || bound.by === 'default') return null;
  if (bound.by === 'splat') {
    const splat = splatOf(run, bound)?.argument;
    return splat ? spanOf(splat) : null;
  }
  const name =
    bound.by === 'name' &&
    run.invocation.arguments.findLast(({ kind, start }) => kind === 'name' && start <= bound.start);
  return { start: name ? name.start : bound.start, end: bound.end };
}

/** A misspelled name is the likelier cause of a set that is not chosen, though PowerShell reports the set first. */
function strayName(run: Run): Token | undefined {
  const table = run.table.withDynamic ?? run.table;
  if (run.signature.open || table.collectors.length > 0) return undefined;
  return run.rest.find(({ name }) => name !== null && lookUp(run, name, table).length === 0);
}

/** A parameter that only this set has, of those in question. */
function telling({ table, bound }: Run, set: number, all: number): Slot[] {
  return table.slots.filter((slot) => !bound.has(slot) && (slot.sets & all) === set).slice(0, 1);
}

function lacking({ table, bound }: Run, set: number): Slot[] {
  return table.mandatory.filter((role) => role.set === set && !bound.has(role.slot)).map(({ slot }) => slot);
}
