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
  const items = itemsOf(run.rest);
  const lone = loneCollection(run, collector, items);
  const value = lone ?? arrayValue(items);
  const token: Token = {
    start: at.start,
    end: at.end,
    name: null,
    value,
    valueAt: at,
    key: null,
    source: first.source,
  };
  // The values come in a list, which even an advanced function joins for a [string], as it would not an array.
  const isJoined = collector.style === 'advanced' && collector.type.kind === 'string' && !lone;
  const failure = admit(run, isJoined ? { ...collector, style: 'simple' } : collector, value, token);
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

/** Its last role in a live set decides, and otherwise the one that it has in all sets. */
function collects({ roles }: Slot, alive: number): boolean {
  const role = roles.findLast(({ set }) => set & alive) ?? roles.find(({ set }) => set === 0);
  return role?.membership.remaining ?? false;
}

function itemsOf(tokens: Token[]): Value[] {
  return tokens.flatMap(({ name, value }) => {
    const values = value ? [value] : [];
    return name === null ? values : [stringValue(`-${name}${value ? ':' : ''}`), ...values];
  });
}

/** A collection that is the only argument left stands for the whole list. A value that is not known may be one. */
function loneCollection(run: Run, { style }: Slot, [only, other]: Value[]): Value | undefined {
  if (!only || other) return undefined;
  const value = resolve(only, run.context.typeNamed);
  if (value.kind === 'choice' || (value.kind === 'unknown' && value.type !== 'string')) return UNKNOWN;
  return value.kind === 'array' && (style === 'compiled' || isAtLeast(run, UNWRAPS_SINCE)) ? value : undefined;
}
