// Changing and merging values. None is changed in place.
import { sameName } from '../text/words.ts';
import type { Span } from '../text/span.ts';
import { arrayValue, UNKNOWN, type Entry, type ObjectValue, type TableValue, type Value } from './value.ts';

const MOST_OPTIONS = 8;
/** Past this a table is open, which keeps each change to it quick. */
const MOST_ENTRIES = 500;

type Keyed = TableValue | ObjectValue;

export function isKeyed(value: Value): value is Keyed {
  return value.kind === 'table' || value.kind === 'object';
}

/** The value where two paths meet. */
export function either(a: Value, b: Value): Value {
  if (a === b) return a;
  if (isKeyed(a) && isKeyed(b) && a.kind === b.kind) return mergeKeyed(a, b);
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    if (a.kind !== 'unknown' || b.kind !== 'unknown' || a.type !== b.type) return UNKNOWN;
    const vaguer = a.isNeverNull ? b : a;
    const drive = a.drive ?? b.drive;
    return drive === undefined || drive === vaguer.drive ? vaguer : { ...vaguer, drive };
  }
  const options = [...optionsOf(a)];
  for (const option of optionsOf(b)) if (!options.some((known) => isSame(known, option))) options.push(option);
  if (options.length > MOST_OPTIONS) return UNKNOWN;
  return options.length === 1 ? a : { kind: 'choice', options };
}

export function optionsOf(value: Value): readonly Value[] {
  return value.kind === 'choice' ? value.options : [value];
}

export function entryOf({ entries }: Keyed, key: string): Entry | undefined {
  return entries.find((entry) => sameName(entry.key, key));
}

export function withEntry<T extends Keyed>(keyed: T, key: string, value: Value, { start, end }: Span): T {
  if (keyed.entries.length >= MOST_ENTRIES) return opened(keyed);
  const entry = { key, value, certain: true, start, end };
  const replaced = entryOf(keyed, key);
  const entries = replaced ? keyed.entries.map((old) => (old === replaced ? entry : old)) : [...keyed.entries, entry];
  return withEntries(keyed, entries, keyed.open);
}

export function withoutEntry(table: TableValue, key: string): TableValue {
  return withEntries(
    table,
    table.entries.filter((entry) => !sameName(entry.key, key)),
    table.open,
  );
}

/** After code that can't be followed has had it. What it held is forgotten, since any of it may have gone. */
export function opened<T extends Keyed>(keyed: T): T {
  return withEntries(keyed, [], true);
}

/** After a key that is not known has been set. It may have been one of these, but none has gone. */
export function extended<T extends Keyed>(keyed: T): T {
  return withoutValues(keyed, true);
}

export function withoutValues<T extends Keyed>(keyed: T, open = keyed.open): T {
  const entries = keyed.entries.map((entry) => withValue(entry, UNKNOWN, entry.certain));
  return withEntries(keyed, entries, open);
}

/** What is left of a value once other code may have changed the object. */
export function afterEscape(value: Value): Value {
  if (isKeyed(value)) return opened(value);
  if (value.kind === 'choice') return value.options.map(afterEscape).reduce(either);
  if (value.kind === 'array') return holdsKeyed(value) ? arrayValue(value.items.map(afterEscape), value.open) : value;
  if (value.kind === 'cast' && value.value.kind !== 'string' && value.value.kind !== 'number') {
    return { kind: 'unknown', type: value.type };
  }
  return value;
}

/** After other code may have put other items in an array, which keeps its length. */
export function afterReplacing(value: Value): Value {
  if (value.kind === 'choice') return value.options.map(afterReplacing).reduce(either);
  return value.kind === 'array'
    ? arrayValue(
        value.items.map(() => UNKNOWN),
        value.open,
      )
    : afterEscape(value);
}

/** It is an array with a table or an object somewhere in it, or may be one. */
export function holdsKeyed(value: Value): boolean {
  if (value.kind === 'cast') return isOrHoldsKeyed(value.value);
  const parts = value.kind === 'array' ? value.items : value.kind === 'choice' ? value.options : undefined;
  return !!parts?.some(isOrHoldsKeyed);
}

export function isOrHoldsKeyed(value: Value): boolean {
  return isKeyed(value) || holdsKeyed(value);
}

/** `$a + $b` for a table on the left. */
export function tableSum(left: TableValue, right: Value): TableValue {
  if (right.kind !== 'table' || left.entries.length + right.entries.length > MOST_ENTRIES) return extended(left);
  const kept = left.entries.filter((entry) => !entryOf(right, entry.key));
  return { kind: 'table', entries: [...kept, ...right.entries], open: left.open || right.open };
}

function mergeKeyed(a: Keyed, b: Keyed): Keyed {
  const entries = a.entries.map((entry, index) => {
    const other = b.entries[index] === entry ? entry : entryOf(b, entry.key);
    if (other === entry) return entry;
    if (!other) return possible(entry, b);
    const isForwarded = !!entry.forwarded && !!other.forwarded;
    return withValue(entry, either(entry.value, other.value), entry.certain && other.certain, isForwarded);
  });
  b.entries.forEach((entry, index) => {
    if (a.entries[index] !== entry && !entryOf(a, entry.key)) entries.push(possible(entry, a));
  });
  return withEntries(a, entries, a.open || b.open);
}

function possible(entry: Entry, other: Keyed): Entry {
  return entry.certain || other.open ? withValue(entry, other.open ? UNKNOWN : entry.value, false) : entry;
}

function withEntries<T extends Keyed>({ kind }: T, entries: Entry[], open: boolean): T {
  return { kind, entries, open } as T;
}

function withValue(entry: Entry, value: Value, certain: boolean, isForwarded = !!entry.forwarded): Entry {
  const { key, start, end } = entry;
  return isForwarded ? { key, value, certain, forwarded: true, start, end } : { key, value, certain, start, end };
}

function isSame(a: Value, b: Value): boolean {
  if (a === b || (a.kind === 'null' && b.kind === 'null')) return true;
  if (a.kind === 'number') return b.kind === 'number' && a.value === b.value && a.type === b.type;
  return (a.kind === 'string' || a.kind === 'boolean') && a.kind === b.kind && a.value === b.value;
}
