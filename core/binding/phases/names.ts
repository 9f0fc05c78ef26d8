// Named arguments: those written out, left to right, then the keys of splats.
import { stringValue, TRUE, UNKNOWN } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { ambiguousName, givenTwice, missingValue, unknownName } from '../failures/names.ts';
import { clashWithBound, notInSet } from '../failures/sets.ts';
import { isAtLeast, record, type Run, type Token } from '../run.ts';
import { belongsTo, EVERY_SET, isOneSet, isPiped, type Slot } from '../table.ts';
import { admit, delay } from './admit.ts';
import { lookUp } from '../lookup.ts';

const OVERRIDES_SPLATS_SINCE = 7.1;

export function bindNames(run: Run): Failure | undefined {
  const unpaired = pairNames(run);
  if (unpaired) return unpaired;
  const sets = run.alive;
  const tokens = run.rest;

  run.rest = [];
  for (const token of tokens) {
    const slots = token.name === null ? undefined : lookUp(run, token.name);
    const slot = slots?.[0];
    if (!slot) run.rest.push(token);
    else if (slots.length > 1) return ambiguousName(run, token, slots);
    else if (!token.key || !isOverridden(run, slot, token)) {
      const failure = bindName(run, slot, token, sets);
      if (failure) return failure;
    }
  }

  if (run.possible.length > 0 && !run.openSplat) bindPossibleKeys(run);
  return undefined;
}

/** The possible keys that are left name no parameter. */
export function noteUnknownKeys(run: Run): void {
  const [first] = run.possible;
  if (!first || run.signature.open) return;
  if (run.table.collectors.length === 0) for (const token of run.possible) run.risks.push(unknownName(run, token));
  // One that is collected can choose the collector's set.
  else if (!run.paths.guess()) run.rest.push(first);
}

/** Gives each name of a parameter the argument after it, unless it is a switch or has a value already. */
function pairNames(run: Run): Failure | undefined {
  const tokens = run.rest;
  let kept = 0;
  for (let place = 0; place < tokens.length; place++) {
    const token = (tokens[kept++] = tokens[place] as Token);
    if (token.name === null || token.value) continue;
    const slots = lookUp(run, token.name);
    const slot = slots[0];
    if (!slot) continue;
    if (slots.length > 1) return ambiguousName(run, token, slots);
    if (slot.type.kind === 'switch') {
      token.value = TRUE;
      continue;
    }
    const next = tokens[++place];
    if (!next) return missingValue(token, slot, null);
    if (next.name !== null) {
      const rivals = lookUp(run, next.name);
      if (rivals.length > 1) return ambiguousName(run, next, rivals);
      if (rivals.length > 0 || next.value) return missingValue(token, slot, next);
    }
    token.value = next.value ?? stringValue(`-${next.name}`);
    token.valueAt = next;
    token.end = Math.max(token.end, next.end);
  }
  if (kept < tokens.length) tokens.length = kept;
  return undefined;
}

function bindName(run: Run, slot: Slot, token: Token, sets: number): Failure | undefined {
  if (run.bound.has(slot)) return givenTwice(run, token, slot);
  if (!belongsTo(slot, sets)) return notInSet(run, token, slot);
  const value = token.value ?? UNKNOWN;
  const by = token.key ? 'splat' : 'name';
  const delayed = delay(run, slot, token, by, sets);
  if (delayed) return delayed === true ? undefined : delayed;
  const failure = admit(run, slot, value, token);
  if (!failure) record(run, slot, by, value, token);
  return failure;
}

function isOverridden(run: Run, slot: Slot, token: Token): boolean {
  if (run.bound.get(slot)?.by !== 'name' || !isAtLeast(run, OVERRIDES_SPLATS_SINCE)) return false;
  run.trace?.push({ kind: 'overridden', slot, token, alive: run.alive });
  return true;
}

/**
 * A key that would fail whatever else the splat holds is a risk, and is taken to be absent. Of the others, only
 * those that can change how the rest binds are tried both ways.
 */
function bindPossibleKeys(run: Run): void {
  const certainSets = run.alive;
  const certain = new Set(run.bound.keys());
  const usable: [Slot, Token][] = [];
  run.possible = run.possible.filter((token) => {
    const slots = lookUp(run, token.name ?? '');
    const slot = slots[0];
    if (!slot) return true;
    if (isOverridden(run, slot, token)) return false;
    const isBlock = token.value?.kind === 'block' && slot.pipedIn !== 0;
    let risk: Failure | undefined;
    if (slots.length > 1) risk = ambiguousName(run, token, slots);
    else if (certain.has(slot)) risk = givenTwice(run, token, slot);
    else if (slot.sets !== 0 && !(slot.sets & certainSets)) risk = clashWithBound(run, token, slot);
    else if (!isBlock) risk = admit(run, slot, token.value ?? UNKNOWN, token);
    if (risk) run.risks.push(risk);
    else usable.push([slot, token]);
    return false;
  });
  for (const [slot, token] of usable) {
    if (run.bound.has(slot) || (slot.sets !== 0 && !(slot.sets & run.alive))) continue;
    if (!canChangeOutcome(run, slot) || run.paths.guess()) record(run, slot, 'splat', token.value ?? UNKNOWN, token);
  }
}

function canChangeOutcome({ alive, rest, invocation }: Run, slot: Slot): boolean {
  const isSettled = alive !== EVERY_SET && isOneSet(alive);
  if (slot.sets !== 0 && !isSettled && (slot.refusesEmpty || (alive & slot.sets) !== alive)) return true;
  return slot.roles.some(
    (role) =>
      (invocation.input !== null && isPiped(role)) ||
      (rest.length > 0 && (role.membership.position !== null || role.membership.remaining)),
  );
}
