// Whether a value can become a type, and what it then is. Where that can't be told, the result is an unknown value.
import { sameName } from '../../text/words.ts';
import { arrayValue, FALSE, itemsIn, NULL, stringValue, TRUE, UNKNOWN, type Value } from '../../values/value.ts';
import { toDeclared } from './declared.ts';
import { toFormat } from './formats.ts';
import { countsAsNumber, toChar, toNumber } from './numbers.ts';
import { toText } from './text.ts';
import { declaredTypeOf, isCollection, isStruct, neverBecomes, typeWritten, withoutNullable } from './types.ts';
import type { CollectionType, TypeNamed, ValueType } from './types.ts';

/** Who converts: a `[cast]`, or a parameter of a simple command, an advanced one or a cmdlet. Each is stricter. */
export type Style = 'cast' | 'simple' | 'advanced' | 'compiled';

/**
 * Undefined when PowerShell is sure to refuse. A result of a type that has no literal, such as an enum's member, is a
 * cast of its plain form.
 */
export function convert(given: Value, type: ValueType, style: Style, typeNamed: TypeNamed): Value | undefined {
  const value = resolve(given, typeNamed);
  if (type.kind === 'object' || type.kind === 'psobject') return value;
  if (value.kind === 'unknown') return UNKNOWN;
  if (value.kind === 'choice') {
    const options = value.options.flatMap((option) => convert(option, type, style, typeNamed) ?? []);
    return options.length > 1 ? { kind: 'choice', options } : options[0];
  }
  if (value.kind === 'null') return fromNull(type, style, typeNamed);
  if (value.kind === 'cast' && typeWritten(value.type).key === type.key) return value;
  const declared = declaredTypeOf(type, typeNamed);
  if (declared) return toDeclared(value, declared, type);

  switch (type.kind) {
    case 'string':
      return value.kind === 'array' && (style === 'advanced' || style === 'compiled') ? undefined : toText(value);
    case 'number':
      return toNumber(value, type.number);
    case 'char':
      return toChar(value);
    case 'bool':
    case 'switch':
      return toBoolean(value, type, style);
    case 'array':
    case 'list':
      return toCollection(value, type, style, typeNamed);
    case 'nullable':
      return convert(value, type.element, style, typeNamed);
    case 'hashtable':
      // A character or an enum's member is taken for the capacity of an empty one.
      if (value.kind === 'cast') return countsAsNumber(value) ? UNKNOWN : undefined;
      return value.kind === 'table' ? value : undefined;
    case 'dictionary':
      return value.kind === 'table' ? value : undefined;
    case 'scriptblock':
      return value.kind === 'block' ? value : undefined;
    case 'securestring':
      return value.kind === 'table' ? UNKNOWN : undefined;
    case 'credential':
      return value.kind === 'number' || value.kind === 'boolean' || value.kind === 'block' ? undefined : UNKNOWN;
    case 'ref':
      return style === 'cast' || style === 'compiled' ? UNKNOWN : undefined;
    case 'named':
      return neverBecomes(value, type) ? undefined : UNKNOWN;
    default:
      return toFormat(value, type.kind, type.written);
  }
}

/** Works out a cast. One that throws never reaches the binder, so nothing is known of it. */
export function resolve(value: Value, typeNamed: TypeNamed): Value {
  if (value.kind !== 'cast') return value;
  const type = typeWritten(value.type);
  if (value.isMember && declaredTypeOf(type, typeNamed)?.kind !== 'enum') return UNKNOWN;
  // A list is not an array to the binder, and its items can change.
  const isList = type.kind === 'list' && type.key !== 'array';
  const result = (isList ? undefined : convert(value.value, type, 'cast', typeNamed)) ?? UNKNOWN;
  if (type.kind === 'switch' && result.kind === 'boolean') return { ...value, value: result };
  return result === UNKNOWN ? { kind: 'unknown', type: value.type } : result;
}

/** Whether no value of one type, null aside, can become the other. */
export function neverConverts(from: ValueType, type: ValueType, style: Style): boolean {
  const to = withoutNullable(type);
  if (from.kind === 'array') {
    const isStrict = style === 'advanced' || style === 'compiled';
    if (to.kind === 'string') return isStrict && from.element.kind !== 'char';
    return ['number', 'bool', 'switch', 'hashtable', 'scriptblock', 'datetime'].includes(to.kind);
  }
  if (from.kind === 'string') return ['bool', 'switch', 'hashtable', 'scriptblock', 'securestring'].includes(to.kind);
  if (from.kind === 'credential') return to.kind === 'securestring';
  if (from.kind === 'hashtable' || from.kind === 'scriptblock') return ['bool', 'switch'].includes(to.kind);
  if (from.kind === 'number' && to.kind === 'switch') return style !== 'compiled';
  const isScalar = from.kind === 'number' || from.kind === 'bool';
  return isScalar && ['hashtable', 'scriptblock', 'securestring'].includes(to.kind);
}

function fromNull(type: ValueType, style: Style, typeNamed: TypeNamed): Value | undefined {
  if (type.kind === 'switch') return FALSE;
  if (type.kind === 'bool') return style === 'cast' ? FALSE : undefined;
  if (type.kind === 'credential') return style === 'compiled' ? NULL : UNKNOWN;
  if (style === 'compiled') return isStruct(type, typeNamed) ? undefined : NULL;
  if (type.kind === 'string') return stringValue('');
  if (type.kind === 'number') return { kind: 'number', value: 0, type: type.number };
  if (type.kind === 'char') return toChar(stringValue('\0'));
  if (type.kind === 'ref') return style === 'cast' ? UNKNOWN : undefined;
  if (style === 'advanced' && type.key === 'bool[]') return undefined;
  return isStruct(type, typeNamed) ? undefined : NULL;
}

function toBoolean(value: Value, type: ValueType, style: Style): Value | undefined {
  if (value.kind === 'boolean') return value;
  const takesNumbers = type.kind === 'bool' || style === 'compiled';
  if (value.kind === 'number' && takesNumbers) return value.value === 0 ? FALSE : TRUE;
  if (style === 'cast') return value.kind === 'string' && type.kind === 'bool' ? (value.value ? TRUE : FALSE) : UNKNOWN;
  if (value.kind !== 'cast') return undefined;
  const { kind } = typeWritten(value.type);
  if (kind === 'switch') return value.value;
  return kind === 'named' && takesNumbers ? UNKNOWN : undefined;
}

function toCollection(value: Value, type: CollectionType, style: Style, typeNamed: TypeNamed): Value | undefined {
  const { element } = type;
  if (value.kind !== 'array' && style !== 'compiled') {
    if (type.key === 'char[]' && value.kind === 'string') return UNKNOWN;
    // A list is made by one of its constructors, which take more than an item does.
    const isLiteral = value.kind === 'string' || value.kind === 'number';
    // A table sets properties, and a list has only one that can be set.
    const hasStrayKey =
      value.kind === 'table' && value.entries.some(({ key, certain }) => certain && !sameName(key, 'Capacity'));
    if (
      type.key.startsWith('list[') &&
      (hasStrayKey || value.kind === 'boolean') &&
      ['string', 'number'].includes(element.kind)
    )
      return undefined;
    if (type.kind === 'list' && type.key !== 'array' && !isLiteral) return UNKNOWN;
    if (type.key === 'collections.arraylist') return undefined;
  }
  const checksItems = style === 'compiled' || (style === 'advanced' && isFlag(element));
  const items: Value[] = [];
  for (const item of itemsIn(value)) {
    // An array within an array is joined by some collections, and printed as its type's name by others.
    const isVague = item.kind === 'array' && element.kind === 'string' && !checksItems;
    const converted = isVague ? UNKNOWN : convert(item, element, checksItems ? style : 'cast', typeNamed);
    // A flat array can be the one item of an array of arrays.
    if (!converted) return isCollection(element) ? UNKNOWN : undefined;
    items.push(converted);
  }
  return arrayValue(items, value.kind === 'array' && value.open);
}

function isFlag({ kind }: ValueType): boolean {
  return kind === 'bool' || kind === 'switch';
}
