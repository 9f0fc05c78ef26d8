// The arguments that no name or position took.
import { arrayValue, stringValue, UNKNOWN, type Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { resolve } from '../conversion/convert.ts';
import { extraValue, unknownName } from '../failures/names.ts';
import { twoCollectors } from '../failures/sets.ts';
import { isAtLeast, record, type Run, type Token } from '../run.ts';
import type { Slot } from '../table.ts';
import { admit } from './admit.ts';

const UNWRAPS_SINCE = 6;

export function collectRemaining(run: Run): Failure | undefined {
  const [collector, rival] = run.table.collectors.filter((slot) => !run.bound.has(slot) && collects(slot, run.alive));
  const [first] = run.rest;
  if (!collector || !first) return undefined;
  if (rival) return twoCollectors(run, collector, rival);

  const at = { start: first.start, end: (run.rest.at(-1) ?? first).end };
  const value = collected(run, collector);
  const token: Token = { ...at, name: null, value, valueAt: at, key: null, source: first.source };
  const failure = admit(run, collector, value, token);
  if (failure) return failure;
  record(run, collector, 'remaining', value, token);
  run.rest = [];
  return undefined;
}

export function checkLeftovers(run: Run): Failure | undefined {
  const [first] = run.rest;
  if (!first) return undefined;
  return first.name === null ? (run.passedOver ?? extraValue(run, first)) : unknownName(run, first);
}

/** Its first role in a live set decides, and otherwise the one that it has in all sets. */
function collects({ roles }: Slot, alive: number): boolean {
  const role = roles.find(({ set }) => set & alive) ?? roles.find(({ set }) => set === 0);
  return role?.membership.remaining ?? false;
}

function collected(run: Run, { style }: Slot): Value {
  const items = run.rest.flatMap(({ name, value }) => {
    const values = value ? [value] : [];
    return name === null ? values : [stringValue(`-${name}${value ? ':' : ''}`), ...values];
  });
  const [only] = items;
  if (!only || items.length > 1) return arrayValue(items);
  const value = resolve(only, run.context.typeNamed);
  // A lone collection is unwrapped, and a value that is not known may be one.
  if (value.kind === 'choice' || (value.kind === 'unknown' && value.type !== 'string')) return UNKNOWN;
  return value.kind === 'array' && (style === 'compiled' || isAtLeast(run, UNWRAPS_SINCE)) ? value : arrayValue(items);
}
