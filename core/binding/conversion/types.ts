// Type names as people write them, reduced to the types whose conversions are known.
import type { DeclaredType } from '../../signature/signature.ts';
import { isSwitchType } from '../../signature/type-names.ts';
import type { NumberType } from '../../syntax/tree.ts';
import type { Value } from '../../values/value.ts';

export type TypeNamed = (name: string) => DeclaredType | undefined;

/** Types made from text in a format of their own. */
export type FormatKind = 'datetime' | 'timespan' | 'guid' | 'version' | 'uri' | 'regex' | 'xml' | 'path';

type PlainKind =
  'object' | 'psobject' | 'string' | 'bool' | 'switch' | 'char' | 'hashtable' | 'dictionary' | 'scriptblock' |
  'securestring' | 'credential' | 'ref' | FormatKind; // prettier-ignore

export type ValueType = { written: string; key: string } & (
  | { kind: PlainKind }
  | { kind: 'number'; number: NumberType }
  /** `list` is any collection that is not a typed array, `[array]` included. */
  | { kind: 'array' | 'list' | 'nullable'; element: ValueType }
  /** An enum or class if `typeNamed` knows it. Otherwise it accepts anything. */
  | { kind: 'named' }
);

export type CollectionType = ValueType & { element: ValueType };

const PLAIN: Record<string, PlainKind> = {
  object: 'object',
  psobject: 'psobject',
  pscustomobject: 'psobject',
  'management.automation.psobject': 'psobject',
  string: 'string',
  bool: 'bool',
  boolean: 'bool',
  char: 'char',
  hashtable: 'hashtable',
  'collections.hashtable': 'hashtable',
  'collections.idictionary': 'dictionary',
  scriptblock: 'scriptblock',
  'management.automation.scriptblock': 'scriptblock',
  securestring: 'securestring',
  'security.securestring': 'securestring',
  pscredential: 'credential',
  'management.automation.pscredential': 'credential',
  ref: 'ref',
  datetime: 'datetime',
  timespan: 'timespan',
  guid: 'guid',
  version: 'version',
  uri: 'uri',
  regex: 'regex',
  'text.regularexpressions.regex': 'regex',
  xml: 'xml',
  'xml.xmldocument': 'xml',
  'io.fileinfo': 'path',
  'io.directoryinfo': 'path',
};

// prettier-ignore
const NUMBERS: Record<string, NumberType> = {
  sbyte: 'sbyte', byte: 'byte', short: 'short', int16: 'short', ushort: 'ushort', uint16: 'ushort', int: 'int',
  int32: 'int', uint: 'uint', uint32: 'uint', long: 'long', int64: 'long', ulong: 'ulong', uint64: 'ulong',
  bigint: 'bigint', 'numerics.biginteger': 'bigint', float: 'float', single: 'float', double: 'double',
  decimal: 'decimal',
};

const THINGS = [
  'diagnostics.process',
  'management.automation.errorrecord',
  'management.automation.job',
  'management.automation.runspaces.pssession',
  'microsoft.powershell.commands.webrequestsession',
];

const GENERIC = /^(nullable|(?:collections\.generic\.)?list|collections\.objectmodel\.collection)(?:`1)?\[(.+)\]$/;

/** Longer names are nested past any real use, and reading them recurses. */
const LONGEST_NAME = 300;
const MOST_REMEMBERED = 10_000;

const types = new Map<string, ValueType>();

/** Two spellings of one type have the same `key`. Null is a parameter with no type. */
export function typeWritten(name: string | null): ValueType {
  const written = name ?? 'object';
  let type = types.get(written);
  if (!type) {
    if (types.size >= MOST_REMEMBERED) types.clear();
    types.set(written, (type = readType(written)));
  }
  return type;
}

export function isCollection(type: ValueType): type is CollectionType {
  return type.kind === 'array' || type.kind === 'list';
}

/** The type of a collection's items, or else the type itself. */
export function itemType(type: ValueType): ValueType {
  return isCollection(type) ? type.element : type;
}

export function withoutNullable(type: ValueType): ValueType {
  return type.kind === 'nullable' ? type.element : type;
}

/** A project's own `enum Version` hides the built-in type of that name. */
export function declaredTypeOf(type: ValueType, typeNamed: TypeNamed): DeclaredType | undefined {
  const mayBeDeclared = type.kind === 'named' || type.kind === 'version' || type.kind === 'uri' || type.kind === 'guid';
  return mayBeDeclared ? typeNamed(type.written) : undefined;
}

/** An exception or an error record, which a list does not become even if it holds just one. */
export function isError({ key }: ValueType): boolean {
  return key === 'exception' || key === 'management.automation.errorrecord';
}

/** A text for a process, a job or the like, which its name does not become. An empty one is mostly a first value. */
export function isNameForThing(value: Value, { key }: ValueType): boolean {
  return value.kind === 'string' && value.value !== '' && THINGS.includes(key);
}

/** Of the types that are known only by name, these are sure to refuse the value. */
export function neverBecomes(value: Value, type: ValueType): boolean {
  return (value.kind === 'array' && isError(type)) || isNameForThing(value, type);
}

/** Whether .NET has no null of this type. */
export function isStruct(type: ValueType, typeNamed: TypeNamed): boolean {
  const declared = declaredTypeOf(type, typeNamed);
  if (declared) return declared.kind === 'enum';
  return ['number', 'bool', 'switch', 'char', 'datetime', 'timespan', 'guid'].includes(type.kind);
}

function readType(written: string): ValueType {
  const compact = written.replace(/\s+/g, '');
  const name = compact.toLowerCase().replace(/^system\./, '');
  if (written.length > LONGEST_NAME) return { kind: 'named', written, key: name };
  if (name.endsWith('[]')) {
    const element = typeWritten(compact.slice(0, -2));
    return { kind: 'array', element, written, key: `${element.key}[]` };
  }
  if (name === 'array' || name === 'collections.arraylist') {
    return { kind: 'list', element: typeWritten(null), written, key: name };
  }
  const [, container, argument] = GENERIC.exec(name) ?? [];
  if (container && argument) {
    const element = typeWritten(compact.slice(-argument.length - 1, -1).replace(/^\[(.*)\]$/, '$1'));
    const kind = container === 'nullable' ? 'nullable' : 'list';
    return { kind, element, written, key: `${kind}[${element.key}]` };
  }
  if (isSwitchType(name)) return { kind: 'switch', written, key: 'switch' };
  const number = Object.hasOwn(NUMBERS, name) && NUMBERS[name];
  if (number) return { kind: 'number', number, written, key: number };
  const kind = Object.hasOwn(PLAIN, name) && PLAIN[name];
  if (kind) return { kind, written, key: kind === 'path' ? name : kind };
  return { kind: 'named', written, key: name };
}
