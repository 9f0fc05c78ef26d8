import type { Value } from '../../values/value.ts';
import { resolve } from './convert.ts';
import {
  declaredTypeOf,
  isCollection,
  isStruct,
  neverBecomes,
  typeWritten,
  type TypeNamed,
  type ValueType,
} from './types.ts';

/** Types with no subtypes and no null, so that a value said to be one is exactly that. */
const SEALED = ['string', 'number', 'bool', 'switch', 'char'];

/**
 * Whether a value already has a type, so that it binds before any that must be converted. Wrapping it in a
 * collection is no conversion. Undefined where it can't be told.
 */
export function hasType(given: Value, type: ValueType, isPiped: boolean, typeNamed: TypeNamed): boolean | undefined {
  if (type.kind === 'object') return true;
  const value = resolve(given, typeNamed);
  if (value.kind === 'null') {
    if (type.kind === 'named' && !declaredTypeOf(type, typeNamed)) return undefined;
    return type.kind !== 'string' && type.kind !== 'nullable' && !isStruct(type, typeNamed);
  }
  if (type.kind === 'nullable') return hasType(value, type.element, isPiped, typeNamed);
  if (type.kind === 'psobject') return isPiped || isWrapped(value);
  if (isCollection(type)) {
    if (value.kind !== 'array') return hasType(value, type.element, false, typeNamed);
    const answers = value.items.map((item) => item.kind === 'null' || itemHasType(item, type.element, typeNamed));
    if (answers.includes(false)) return false;
    return answers.includes(undefined) || (value.open && type.element.kind !== 'object') ? undefined : true;
  }

  const own = typeOf(value);
  if (own?.key === type.key) return true;
  if (value.kind === 'choice' || (value.kind === 'unknown' && !(own && SEALED.includes(own.kind)))) return undefined;
  if (neverBecomes(value, type)) return false;
  // It may be an interface or a base class, and two spellings may name one enum.
  if (type.kind === 'named' && (own?.kind === 'named' || !declaredTypeOf(type, typeNamed))) return undefined;
  return value.kind === 'table' && type.kind === 'dictionary';
}

function itemHasType(item: Value, type: ValueType, typeNamed: TypeNamed): boolean | undefined {
  return isCollection(type) ? undefined : hasType(item, type, false, typeNamed);
}

/** Whether it is inside a PSObject, as a command's output and a bare number that keeps its spelling are. */
function isWrapped(value: Value): boolean | undefined {
  if (value.kind === 'unknown' || value.kind === 'choice') return undefined;
  return value.kind === 'object' || (value.kind === 'number' && value.text !== undefined);
}

function typeOf(value: Value): ValueType | undefined {
  switch (value.kind) {
    case 'string':
      return typeWritten('string');
    case 'boolean':
      return typeWritten('bool');
    case 'table':
      return typeWritten('hashtable');
    case 'block':
      return typeWritten('scriptblock');
    case 'number':
    case 'cast':
    case 'unknown':
      return value.type === undefined ? undefined : typeWritten(value.type);
    default:
      return undefined;
  }
}
