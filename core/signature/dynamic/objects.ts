// Making and changing the objects that describe dynamic parameters.
import { spanOf, type Span } from '../../text/span.ts';
import { knownAttribute, stringOf } from '../attributes.ts';
import { typeKey } from '../type-names.ts';
import {
  booleanThing,
  certainThings,
  entryOf,
  isImpliedBy,
  itemsOf,
  listThing,
  MOST_LENGTH,
  tableThing,
  UNKNOWN_THING,
  valueOf,
  type ParameterThing,
  type Reader,
  type Table,
  type Thing,
} from './things.ts';
import { lose } from './variables.ts';

const COLLECTION = /(?:^|\.)(?:collection|list|arraylist)(?:`1)?(?:\[|$)|\[\]$/;
const READS_ONLY = /^(?:count|keys|contains|containskey|gettype|tostring)$/;

/** What `[type]::new(…)` and `New-Object` make. */
export function construct(type: string, given: readonly Thing[], at: Span, reader: Reader): Thing {
  const key = typeKey(type);
  if (key === 'runtimedefinedparameterdictionary') return { kind: 'dictionary', items: [] };
  if (key === 'runtimedefinedparameter') return makeParameter(given, at, reader);
  if (key === 'hashtable' && given.length === 0) return tableThing([], reader);
  if (COLLECTION.test(key)) {
    return given[0]?.kind === 'list' ? given[0] : listThing(given.length > 0 ? [UNKNOWN_THING] : [], reader);
  }
  if (knownAttribute(type) || key.endsWith('attribute')) {
    return { kind: 'attribute', name: type, positional: [...given], properties: tableThing([], reader) };
  }
  for (const thing of given) lose(thing, reader);
  return UNKNOWN_THING;
}

export function makeParameter([name, type, attributes]: readonly Thing[], at: Span, reader: Reader): ParameterThing {
  const entries: [string, Thing][] = [
    ['name', name ?? UNKNOWN_THING],
    ['parametertype', type ?? UNKNOWN_THING],
    ['attributes', attributes ?? listThing([], reader)],
  ];
  const parameter: ParameterThing = { kind: 'parameter', properties: tableThing(entries, reader), at: spanOf(at) };
  reader.built.push(parameter);
  return parameter;
}

/** `[type]thing` */
export function cast(type: string, thing: Thing, at: Span, reader: Reader): Thing {
  const key = typeKey(type);
  if (key === 'void') return listThing([], reader);
  if (key === 'runtimedefinedparameterdictionary' && thing.kind === 'table')
    return thing.entries.size === 0 ? construct(type, [], at, reader) : UNKNOWN_THING;
  if (COLLECTION.test(key))
    return thing.kind === 'list' || thing.kind === 'unknown' ? thing : listThing([thing], reader);
  if (!knownAttribute(type) && key !== 'runtimedefinedparameter') {
    return thing.kind !== 'constant' || (key === 'string' && thing.value.kind === 'string') ? thing : UNKNOWN_THING;
  }
  if (thing.kind === 'attribute' || thing.kind === 'parameter' || thing.kind === 'unknown') return thing;
  if (thing.kind !== 'table') return construct(type, [thing], at, reader);
  return withProperties(construct(type, [], at, reader), thing, reader);
}

export function withProperties(target: Thing, properties: Thing, reader: Reader): Thing {
  if (properties.kind === 'table' && !properties.open) {
    for (const [key, thing] of properties.entries) setMember(target, key, thing, reader);
  } else {
    lose(target, reader);
  }
  return target;
}

export function keyOf(thing: Thing | undefined): string | undefined {
  return thing && stringOf(valueOf(thing))?.toLowerCase();
}

/** A type, or its name as text, with or without brackets. Empty if it is not known. */
export function typeNameOf(thing: Thing): string {
  return thing.kind === 'type' ? thing.name : (stringOf(valueOf(thing))?.replace(/^\[(.*)\]$/, '$1') ?? '');
}

/** `target.key` and `target[key]`, where the key is undefined if it is not known. */
export function getMember(target: Thing, key: string | undefined, reader: Reader): Thing {
  if (target.kind === 'constant' && key === 'ispresent') return target;
  if (target.kind === 'list')
    return (key && /^\d+$/.test(key) && certainThings(target)?.[Number(key)]) || UNKNOWN_THING;
  if (key !== undefined && READS_ONLY.test(key)) return UNKNOWN_THING;
  const table = tableOf(target);
  if (table && key !== undefined && key !== 'values') return entryOf(table, key);
  lose(target, reader);
  return UNKNOWN_THING;
}

export function setMember(target: Thing, key: string | undefined, thing: Thing, reader: Reader): void {
  const table = tableOf(target);
  if (target.kind === 'dictionary' && thing.kind === 'parameter') {
    target.items.push({ thing, when: reader.path });
  } else if (table && key !== undefined) {
    table.entries.set(key, isImpliedBy(reader.path, table.madeWhen) ? thing : UNKNOWN_THING);
  } else {
    lose(target, reader);
    lose(thing, reader);
  }
}

/** `target[key] = thing`. A parameter that can't be followed still has its key's name. */
export function setEntry(target: Thing, key: Thing, thing: Thing, reader: Reader): void {
  const namedAt = target.kind === 'dictionary' && thing.kind === 'unknown' && key.kind === 'constant' && key.at;
  setMember(target, keyOf(key), namedAt ? makeParameter([key], namedAt, reader) : thing, reader);
}

/** The result of a method, where an empty list stands for none. */
export function callMethod(target: Thing, method: string, given: readonly Thing[], reader: Reader): Thing {
  const [first = UNKNOWN_THING, second = UNKNOWN_THING] = given;
  if (target.kind === 'list' && (method === 'add' || method === 'addrange')) {
    const added = itemsOf(first, reader.path);
    if (target.items.length + added.length <= MOST_LENGTH) {
      target.items.push(...added);
      return listThing([], reader);
    }
  }
  if (method === 'add' && (target.kind === 'dictionary' || target.kind === 'table')) {
    setEntry(target, first, second, reader);
    return listThing([], reader);
  }
  const key = keyOf(first);
  if (target.kind === 'table' && method === 'containskey' && key !== undefined) {
    const entry = target.entries.get(key);
    // An unknown entry may have been added on some paths only.
    return entry?.kind === 'unknown' || target.open ? UNKNOWN_THING : booleanThing(entry !== undefined);
  }
  if (READS_ONLY.test(method)) return UNKNOWN_THING;
  for (const thing of [target, ...given]) lose(thing, reader);
  return UNKNOWN_THING;
}

function tableOf(thing: Thing): Table | undefined {
  if (thing.kind === 'table') return thing;
  return thing.kind === 'attribute' || thing.kind === 'parameter' ? thing.properties : undefined;
}
