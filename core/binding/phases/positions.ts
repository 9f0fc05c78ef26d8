// Positional arguments. Positions give only an order, merged across the sets that are still alive.
import { UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { sharedPosition } from '../failures/names.ts';
import { oneOf, record, type Run, type Token } from '../run.ts';
import { appliesIn, contendsIn, type Contender, type Slot } from '../table.ts';
import { admit, admitAsItIs, delay, fitsAsItIs, guessesBlock, guessesRefusal } from './admit.ts';

/** A value, and what is known of the contest for it. */
interface Offer {
  token: Token;
  hasRivals: boolean;
  /** What has been guessed about its type. Null once it may be converted. */
  answers: Map<string, boolean> | null;
}

export function bindPositions(run: Run): Failure | undefined {
  const tokens = run.rest;
  if (tokens.length === 0) return undefined;
  for (const pair of run.table.sharedPositions) {
    if (pair.every((role) => appliesIn(role, run.alive) && !run.bound.has(role.slot)))
      return sharedPosition(run, ...pair);
  }

  const left: Token[] = [];
  let next = 0;
  for (const contenders of openPositions(run)) {
    const slots = slotsIn(contenders, run.alive);
    if (slots.length === 0) continue;
    // A name that no parameter has takes the value after it along.
    while (next < tokens.length && tokens[next]?.name !== null) {
      left.push(tokens[next++] as Token);
      if (tokens[next]?.name === null) left.push(tokens[next++] as Token);
    }
    const token = tokens[next++];
    if (!token) break;
    const outcome = place(run, contenders, slots, token);
    if (outcome === false) left.push(token);
    else if (outcome !== true) return outcome;
  }
  run.rest = next < tokens.length ? left.concat(tokens.slice(next)) : left;
  return undefined;
}

/** For each position that a live set has, the parameters that still lack a value. */
export function openPositions({ table, bound, alive }: Run): Contender[][] {
  const positions: Contender[][] = [];
  for (const contenders of table.positions) {
    const open = contenders.filter((each) => contendsIn(each, alive) && !bound.has(each.slot));
    if (open.length > 0) positions.push(open);
  }
  return positions;
}

/** The default set is tried before the others, and all of them as they are before any conversion. */
function place(run: Run, contenders: Contender[], slots: Slot[], token: Token): Failure | boolean {
  const { alive } = run;
  const given = token.value ?? UNKNOWN;
  const hasRivals = slots.length > 1;
  const converted: Offer = { token, hasRivals, answers: null };
  if (!hasRivals && convertsToItself(given, slots[0] as Slot)) return offerTo(run, slots, alive, converted);

  token.value = oneOf(run, given);
  const favoured = alive & run.table.defaultSet;
  const inDefault = favoured ? slotsIn(contenders, favoured) : [];
  const asItIs: Offer = { token, hasRivals, answers: new Map() };
  return (
    offerTo(run, inDefault, favoured, asItIs) ||
    offerTo(run, slots, alive, asItIs) ||
    offerTo(run, inDefault, favoured, converted) ||
    offerTo(run, slots, alive, converted)
  );
}

/** Whether a value that needs no conversion is sure to survive one, so that a lone taker needs only one attempt. */
function convertsToItself(value: Value, slot: Slot): boolean {
  if (value.kind === 'choice') return value.options.every((option) => convertsToItself(option, slot));
  const { kind } = value;
  if (kind === 'unknown') return true;
  // Whether a block is kept for piped objects depends on the sets that each attempt looks at.
  return kind !== 'array' && kind !== 'null' && kind !== 'block' && slot.type.kind !== 'list';
}

function slotsIn(contenders: Contender[], sets: number): Slot[] {
  const slots: Slot[] = [];
  for (const each of contenders) if (contendsIn(each, sets)) slots.push(each.slot);
  return slots;
}

/** Every parameter that accepts the value gets it. */
function offerTo(run: Run, slots: Slot[], sets: number, { token, hasRivals, answers }: Offer): Failure | boolean {
  const value: Value = token.value ?? UNKNOWN;
  let isTaken = false;
  run.passedOver = undefined;
  for (const slot of slots) {
    if (slot.mayDecline && hasRivals && !run.paths.guess()) continue;
    // A block that is kept for piped objects gives the parameter its value, yet stays among the leftovers.
    const delayed = value.kind === 'block' && delay(run, slot, token, 'position', sets);
    if (typeof delayed !== 'boolean') run.passedOver = delayed;
    if (delayed || guessesBlock(run, slot, value, sets)) continue;

    // A cmdlet moves on after a conversion fails; a function does not.
    const movesOn = slot.style === 'compiled';
    if (answers && !fitsAsItIs(run, slot, value, false, answers)) continue;
    if (!answers && movesOn && hasRivals && guessesRefusal(run, slot, value)) continue;
    const failure = answers ? admitAsItIs(run, slot, value, token, false) : admit(run, slot, value, token);
    if (failure && !(movesOn && failure.kind === 'invalid-conversion')) return failure;
    if (failure) run.passedOver = failure;
    else record(run, slot, 'position', value, token);
    isTaken ||= !failure;
  }
  return isTaken;
}
