// Failures of parameter sets. PowerShell says only that the set "cannot be resolved".
import { listOf } from '../../text/words.ts';
import type { BoundArgument, Failure } from '../binding.ts';
import { lookUp } from '../lookup.ts';
import type { Run, Token } from '../run.ts';
import { appliesIn, eachSet, EVERY_SET, isOneSet, namesOfSets, type Role, type Slot } from '../table.ts';
import { dashed, describeValue, failure } from './failure.ts';
import { unknownName } from './names.ts';
import { placeOf } from './places.ts';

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
    return { ...result, ...placeOf(run, argument) };
  }
  return noSetWins(run, 0);
}

/** A possible key that no set allows beside the arguments that are certain. */
export function clashWithBound(run: Run, token: Token, slot: Slot): Failure {
  const deciding = [...run.bound.keys()].filter(({ sets }) => sets !== 0);
  return clash(run, deciding, slot, token);
}

export function notInSet(run: Run, token: Token, slot: Slot): Failure {
  return { ...clashWithBound(run, token, slot), errorId: 'ParameterNotInParameterSet' };
}

/** Several sets are alive, and `complete` are those that lack nothing. */
export function noSetWins(run: Run, complete: number): Failure {
  const stray = strayName(run);
  if (stray) return { ...unknownName(run, stray), errorId: AMBIGUOUS };
  const sets = eachSet(run.table, complete || run.alive || run.table.allSets);
  const all = sets.reduce((mask, set) => mask | set, 0);
  const names = listOf(namesOfSets(run.table, all), 'or');
  const options = sets.flatMap((set) => {
    const slots = complete ? onlyIn(run, set, all) : lacking(run, set);
    return slots.length > 0 ? optionText(run, slots, set) : [];
  });
  const remedy = options.length > 0 ? `Add ${listOf(options, 'or', 4)}.` : 'It needs a default parameter set.';
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `nothing chooses between ${names.replace(' or ', ' and ')}`,
    fault: `The arguments do not tell ${run.context.command} which parameter set to use: ${names}.`,
    remedy,
  });
}

export function twoCollectors(run: Run, first: Slot, second: Slot): Failure {
  const stray = run.rest.find(({ name }) => name !== null);
  if (stray) return { ...unknownName(run, stray), errorId: AMBIGUOUS };
  const pair = `${dashed(first)} and ${dashed(second)}`;
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `${pair} both collect what is left`,
    fault: `${pair} of ${run.context.command} both take the remaining arguments.`,
    remedy: 'Give the values to one of them by name.',
    token: run.rest[0],
    slot: second,
  });
}

export function lacksMandatory(run: Run, missing: Role[], afterInput: boolean): Failure {
  const errorId = afterInput ? 'InputObjectMissingMandatory' : 'MissingMandatoryParameter';
  const slots = [...new Set(missing.map(({ slot }) => slot))];
  const options = fewestLacking(run, missing);
  if (options.length > 0) {
    return failure('missing-mandatory', errorId, {
      headline: 'a mandatory parameter is missing',
      fault: `${run.context.command} lacks a mandatory parameter in each set that it could use.`,
      remedy: `Add ${listOf(options, 'or', 4)}.`,
      slot: slots[0],
    });
  }
  const names = listOf(slots.map(dashed));
  const set = missing.find((role) => role.set !== 0)?.membership.set;
  const isDefault = set === run.signature.defaultSet;
  const where = set && !isOneSet(run.table.allSets) ? ` in its ${isDefault ? 'default ' : ''}set ${set}` : '';
  const them = slots.length > 1 ? 'them' : 'it';
  const unsupplied = afterInput ? `, and the piped object does not supply ${them}` : '';
  const [only, other] = missing;
  const awaitsInput =
    !run.invocation.input && !other && only?.membership.fromPipeline && only.slot.keys[0] === 'inputobject';
  const usual = awaitsInput
    ? 'Pipe something in, or give it as an argument.'
    : `Without ${them} PowerShell stops to ask, or fails when unattended.`;
  return failure('missing-mandatory', errorId, {
    headline: `${names} ${slots.length > 1 ? 'are' : 'is'} required`,
    fault: `${run.context.command} requires ${names}${where}${unsupplied}.`,
    remedy: afterInput ? `Give ${them} as an argument or a property.` : usual,
    slot: slots[0],
  });
}

/**
 * PowerShell may demand the parameters of several sets at once, though those of any one would do. This gives the
 * shortest ways to complete the call, and none when there is only one set to complete.
 */
function fewestLacking(run: Run, missing: Role[]): string[] {
  const sets = [...new Set(missing.map(({ set }) => set))].filter((set) => set !== 0);
  if (sets.length < 2) return [];
  const ways = sets.map((set) => ({
    set,
    slots: missing.filter((role) => appliesIn(role, set)).map(({ slot }) => slot),
  }));
  const fewest = Math.min(...ways.map(({ slots }) => slots.length));
  return ways.filter(({ slots }) => slots.length === fewest).map(({ set, slots }) => optionText(run, slots, set));
}

function optionText({ table }: Run, slots: Slot[], set: number): string {
  return `${listOf(slots.map(dashed), 'and', 3)} for ${namesOfSets(table, set).join()}`;
}

function clash(run: Run, earlier: Slot[], slot: Slot, token: Token | null): Failure {
  const rival = earlier.find(({ sets }) => !(sets & slot.sets));
  const group = [...(rival ? [rival] : earlier), slot];
  const names = listOf(group.map(dashed));
  const homes = group.map((each) => `${dashed(each)} is in ${listOf(namesOfSets(run.table, each.sets), 'and', 4)}`);
  const { command } = run.context;
  const wording =
    group.length === 1
      ? {
          headline: `${names} is not in the chosen set`,
          fault: `${command} has settled on ${listOf(namesOfSets(run.table, run.alive))} by now, and ${homes.join()}.`,
        }
      : {
          headline: `no set has ${group.length === 2 ? 'both' : 'all of'} ${names}`,
          fault: `${command} can't take ${names} together: ${homes.join('; ')}.`,
          remedy: 'Remove one.',
        };
  return failure('conflicting-parameters', AMBIGUOUS, { ...wording, token, slot });
}

function fitsBoth(run: Run, first: Slot, second: Slot, { value, by }: BoundArgument): Failure {
  const what = by === 'pipeline' ? 'the piped input' : describeValue(value);
  const [a, b] = [first, second].map((slot) => `${dashed(slot)} (in ${listOf(namesOfSets(run.table, slot.sets))})`);
  return failure('ambiguous-set', AMBIGUOUS, {
    headline: `${what} fits both ${dashed(first)} and ${dashed(second)}`,
    fault: `${run.context.command} can't tell whether ${what} is for ${a} or ${b}.`,
    remedy: 'Give it by name.',
    slot: second,
  });
}

function sharesValue(first: BoundArgument | undefined, second: BoundArgument): boolean {
  const isUnnamed = second.by === 'position' || second.by === 'pipeline';
  return isUnnamed && first?.by === second.by && first.start === second.start && first.value === second.value;
}

/** A misspelled name is the likelier cause of a set that is not chosen, though PowerShell reports the set first. */
function strayName(run: Run): Token | undefined {
  const table = run.table.withDynamic ?? run.table;
  if (run.signature.open || table.collectors.length > 0) return undefined;
  return run.rest.find(({ name }) => name !== null && lookUp(run, name, table).length === 0);
}

/** A parameter that only this set has, of those in question. */
function onlyIn({ table, bound }: Run, set: number, all: number): Slot[] {
  return table.slots.filter((slot) => !bound.has(slot) && (slot.sets & all) === set).slice(0, 1);
}

function lacking({ table, bound }: Run, set: number): Slot[] {
  return table.mandatory.filter((role) => role.set === set && !bound.has(role.slot)).map(({ slot }) => slot);
}
