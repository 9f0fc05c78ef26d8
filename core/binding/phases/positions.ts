// Positional arguments. Positions give only an order, merged across the sets that are still alive.
import { UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { sharedPosition } from '../failures/names.ts';
import { oneOf, record, type Run, type Token } from '../run.ts';
import { appliesIn, type Role, type Slot } from '../table.ts';
import { admit, admitAsItIs, delay, fitsAsItIs, guessesRefusal } from './admit.ts';

export function bindPositions(run: Run): Failure | undefined {
  const tokens = run.rest;
  if (tokens.length === 0) return undefined;
  const positions = openPositions(run);
  for (const roles of positions) {
    const clash = roles.length > 1 ? findClash(run, roles) : undefined;
    if (clash) return clash;
  }

  const left: Token[] = [];
  let next = 0;
  for (const roles of positions) {
    if (!roles.some((role) => appliesIn(role, run.alive))) continue;
    // A name that no parameter has takes the value after it along.
    while (next < tokens.length && tokens[next]?.name !== null) {
      left.push(tokens[next++] as Token);
      if (tokens[next]?.name === null) left.push(tokens[next++] as Token);
    }
    const token = tokens[next++];
    if (!token) break;
    const outcome = place(run, roles, token);
    if (outcome === false) left.push(token);
    else if (outcome !== true) return outcome;
  }
  run.rest = next < tokens.length ? left.concat(tokens.slice(next)) : left;
  return undefined;
}

/** For each position that a live set has, the parameters that still lack a value. */
export function openPositions({ table, bound, alive }: Run): Role[][] {
  const positions: Role[][] = [];
  for (const roles of table.positions) {
    const open = roles.filter((role) => appliesIn(role, alive) && !bound.has(role.slot));
    if (open.length > 0) positions.push(open);
  }
  return positions;
}

function findClash(run: Run, roles: Role[]): Failure | undefined {
  const holders = new Map<number, Role>();
  for (const role of roles) {
    if (role.slot.isConditional) continue;
    const holder = holders.get(role.set);
    if (holder && holder.slot !== role.slot) return sharedPosition(run, holder, role);
    holders.set(role.set, role);
  }
  return undefined;
}

/** The default set is tried before the others, and all of them as they are before any conversion. */
function place(run: Run, roles: Role[], token: Token): Failure | boolean {
  const { alive } = run;
  const slots = slotsIn(roles, alive);
  const given = token.value ?? UNKNOWN;
  const only = slots.length === 1 ? slots[0] : undefined;
  if (only && convertsToItself(given, only)) return offer(run, slots, token, alive, null);

  token.value = oneOf(run, given);
  const favoured = alive & run.table.defaultSet;
  const inDefault = favoured ? slotsIn(roles, favoured) : [];
  const answers = new Map<string, boolean>();
  return (
    offer(run, inDefault, token, favoured, answers) ||
    offer(run, slots, token, alive, answers) ||
    offer(run, inDefault, token, favoured, null) ||
    offer(run, slots, token, alive, null)
  );
}

/** Whether a value that needs no conversion is sure to survive one, so that a lone taker needs only one attempt. */
function convertsToItself({ kind }: Value, { type }: Slot): boolean {
  return kind === 'unknown' || kind === 'choice' || (kind !== 'array' && kind !== 'null' && type.kind !== 'list');
}

function slotsIn(roles: Role[], sets: number): Slot[] {
  const slots: Slot[] = [];
  for (const role of roles) if (appliesIn(role, sets) && slots.at(-1) !== role.slot) slots.push(role.slot);
  return slots;
}

/** Every parameter that accepts the value gets it. Without `answers`, the value may be converted. */
function offer(
  run: Run,
  slots: Slot[],
  token: Token,
  sets: number,
  answers: Map<string, boolean> | null,
): Failure | boolean {
  const value: Value = token.value ?? UNKNOWN;
  let isTaken = false;
  run.passedOver = undefined;
  for (const slot of slots) {
    if (slot.mayDecline && hasRival(run, slots) && !run.paths.guess()) continue;
    // A block that is kept for piped objects gives the parameter its value, yet stays among the leftovers.
    const delayed = value.kind === 'block' && delay(run, slot, token, 'position', sets);
    if (typeof delayed !== 'boolean') run.passedOver = delayed;
    if (delayed) continue;

    // A cmdlet moves on after a conversion fails; a function does not.
    const movesOn = slot.style === 'compiled';
    if (answers && !fitsAsItIs(run, slot, value, false, answers)) continue;
    if (!answers && movesOn && hasRival(run, slots) && guessesRefusal(run, slot, value)) continue;
    const failure = answers ? admitAsItIs(run, slot, value, token, false) : admit(run, slot, value, token);
    if (failure && !(movesOn && failure.kind === 'invalid-conversion')) return failure;
    if (failure) run.passedOver = failure;
    else record(run, slot, 'position', value, token);
    isTaken ||= !failure;
  }
  return isTaken;
}

function hasRival({ table, alive }: Run, slots: Slot[]): boolean {
  const [first] = slots;
  const competes = (roles: Role[]) =>
    roles.some(({ slot }) => slot === first) && roles.some((role) => role.slot !== first && appliesIn(role, alive));
  return slots.length > 1 || table.positions.some(competes);
}
