// What a `dynamicparam` block builds, as far as that can be followed without running it.
import type { Script } from '../../summary/script.ts';
import type { ScriptBlock, Statement } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { arrayValue, UNKNOWN, type Value } from '../../values/value.ts';

/** The tests, as source, that lead to a statement. They are compared by identity. */
export type Path = readonly { text: string }[];

export type Thing =
  | { kind: 'constant'; value: Value; at?: Span }
  | { kind: 'unknown' }
  | { kind: 'type'; name: string }
  | { kind: 'code'; node: ScriptBlock }
  | List
  | Table
  | AttributeThing
  | ParameterThing
  | Dictionary;

export interface Item<T = Thing> {
  thing: T;
  when: Path;
}

export interface List {
  kind: 'list';
  items: Item[];
  /** The path on which it was made. An item that needs no more than this is always in it. */
  madeWhen: Path;
}

export interface Table {
  kind: 'table';
  /** By lower-case key. */
  entries: Map<string, Thing>;
  open: boolean;
  madeWhen: Path;
}

interface AttributeThing {
  kind: 'attribute';
  name: string;
  positional: Thing[];
  properties: Table;
}

export interface ParameterThing {
  kind: 'parameter';
  properties: Table;
  at: Span;
}

interface Dictionary {
  kind: 'dictionary';
  items: Item<ParameterThing>[];
}

export interface Scope {
  parent: Scope | null;
  /** `elsewhere` is what the variable holds outside the branch that assigned it. */
  variables: Map<string, Item & { elsewhere: Thing }>;
}

/** The state of one reading. Statements and expressions reach each other through it. */
export interface Reader {
  script: Script;
  scope: Scope;
  path: Path;
  /** Every parameter that was made, whether or not it was returned. */
  built: ParameterThing[];
  /** Something that was built went where it can't be followed. */
  lost: boolean;
  /** What the statements emit. */
  run(statements: readonly Statement[]): Item[];
  evaluate(node: Statement): Thing;
}

/** Doubling a list or a string in a loop must not use up memory. */
export const MOST_LENGTH = 2000;

export const UNKNOWN_THING: Thing = { kind: 'unknown' };
export const NULL_THING: Thing = { kind: 'constant', value: { kind: 'null' } };

export function booleanThing(value: boolean | undefined): Thing {
  return value === undefined ? UNKNOWN_THING : { kind: 'constant', value: { kind: 'boolean', value } };
}

export function stringThing(value: string, at?: Span): Thing {
  return { kind: 'constant', value: { kind: 'string', value }, at };
}

export function listThing(things: readonly Thing[], { path }: Reader): List {
  return { kind: 'list', items: things.map((thing) => ({ thing, when: path })), madeWhen: path };
}

export function tableThing(entries: Iterable<[string, Thing]>, { path }: Reader): Table {
  return { kind: 'table', entries: new Map(entries), open: false, madeWhen: path };
}

export function entryOf({ entries, open }: Table, key: string): Thing {
  return entries.get(key) ?? (open ? UNKNOWN_THING : NULL_THING);
}

export function isNull(thing: Thing): boolean {
  return thing.kind === 'constant' && thing.value.kind === 'null';
}

/** Whether every test of `path` has passed wherever those of `known` have. */
export function isImpliedBy(path: Path, known: Path): boolean {
  return path.every((test) => known.includes(test));
}

/** The items of a list, or else the thing itself. */
export function itemsOf(thing: Thing, when: Path): Item[] {
  if (thing.kind !== 'list') return [{ thing, when }];
  return thing.items.map((item) => ({
    thing: item.thing,
    when: isImpliedBy(item.when, thing.madeWhen) ? when : item.when,
  }));
}

/** Undefined when some items are there on some paths only. */
export function certainThings(list: List): Thing[] | undefined {
  return list.items.every(({ when }) => isImpliedBy(when, list.madeWhen))
    ? list.items.map(({ thing }) => thing)
    : undefined;
}

export function valueOf(thing: Thing): Value {
  const plain = (item: Thing) => (item.kind === 'constant' ? item.value : UNKNOWN);
  const items = thing.kind === 'list' ? certainThings(thing) : undefined;
  return items ? arrayValue(items.map(plain)) : plain(thing);
}
