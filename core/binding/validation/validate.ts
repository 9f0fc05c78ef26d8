// The `Validate…` attributes, and what a mandatory parameter refuses. Both see the converted value.
import type { Parameter, Validator } from '../../signature/signature.ts';
import { optionsOf } from '../../values/merge.ts';
import { itemsIn, stringValue, type Value } from '../../values/value.ts';
import { resolve } from '../conversion/convert.ts';
import { countsAsNumber, toNumber } from '../conversion/numbers.ts';
import { printedText, toText } from '../conversion/text.ts';
import { isCollection, typeWritten, type TypeNamed, type ValueType } from '../conversion/types.ts';
import { matchesPattern } from './patterns.ts';
import { scriptAccepts } from './scripts.ts';
import { mayBeInSet } from './sets.ts';

export type Emptiness = 'Null' | 'EmptyString' | 'EmptyArray' | 'EmptyCollection';

const SIGNS = {
  Positive: (number: number) => number > 0,
  NonNegative: (number: number) => number >= 0,
  Negative: (number: number) => number < 0,
  NonPositive: (number: number) => number <= 0,
};

/** The value, or the item of it, that a validator is sure to refuse. */
export function refusedBy(validator: Validator, value: Value, typeNamed: TypeNamed): Value | undefined {
  if (value.kind === 'unknown' || validator.kind === 'other') return undefined;
  if (value.kind === 'choice') {
    return value.options.every((option) => refusedBy(validator, option, typeNamed)) ? value.options[0] : undefined;
  }
  if (validator.kind === 'count') return breaksCount(value, validator.min, validator.max) ? value : undefined;
  const refusesEmpty = validator.kind === 'notNullOrEmpty' || validator.kind === 'notNullOrWhiteSpace';
  if (refusesEmpty && isEmptyCollection(value)) return value;
  return itemsIn(value).find((item) => refusesItem(validator, item, typeNamed));
}

/** Why a mandatory parameter refuses a value, if it does. */
export function emptinessOf(value: Value, type: ValueType, { allows }: Parameter): Emptiness | undefined {
  const ofItem = (item: Value, { kind }: ValueType): Emptiness | undefined => {
    if (item.kind === 'null') return allows.includes('Null') ? undefined : 'Null';
    const isEmpty = kind === 'string' && item.kind === 'string' && item.value === '';
    return isEmpty && !allows.includes('EmptyString') ? 'EmptyString' : undefined;
  };
  if (value.kind !== 'array' || !isCollection(type)) return ofItem(value, type);
  for (const item of value.items) {
    const emptiness = ofItem(item, type.element);
    if (emptiness) return emptiness;
  }
  if (!isEmptyCollection(value) || allows.includes('EmptyCollection')) return undefined;
  return type.kind === 'array' ? 'EmptyArray' : 'EmptyCollection';
}

function isEmptyCollection(value: Value): boolean {
  if (value.kind === 'array') return value.items.length === 0 && !value.open;
  return value.kind === 'table' && value.entries.length === 0 && !value.open;
}

function breaksCount(value: Value, min: number, max: number): boolean {
  const isOutside = (least: number, most: number) => most < min || least > max;
  switch (value.kind) {
    case 'null':
      return isOutside(0, 0);
    case 'string':
      return isOutside(value.value.length, value.value.length);
    case 'array':
      return isOutside(value.items.length, value.open ? Infinity : value.items.length);
    case 'table':
      return !value.open && isOutside(value.entries.filter(({ certain }) => certain).length, value.entries.length);
    default:
      return true;
  }
}

function refusesItem(validator: Validator, given: Value, typeNamed: TypeNamed): boolean {
  const item = resolve(given, typeNamed);
  if (item.kind === 'unknown') return false;
  if (item.kind === 'choice') return item.options.every((option) => refusesItem(validator, option, typeNamed));
  if (item.kind === 'null') return true;
  switch (validator.kind) {
    case 'notNullOrEmpty':
      return item.kind === 'string' && item.value === '';
    case 'notNullOrWhiteSpace':
      return item.kind === 'string' && item.value.trim() === '';
    case 'length':
      return item.kind !== 'string' || item.value.length < validator.min || item.value.length > validator.max;
    case 'set':
      return spellingsOf(item)?.every((text) => !mayBeInSet(validator, text)) ?? false;
    case 'pattern':
      return spellingsOf(item)?.every((text) => matchesPattern(validator, text) === false) ?? false;
    case 'range':
      return isOutOfRange(item, resolve(validator.min, typeNamed), resolve(validator.max, typeNamed));
    case 'sign':
      if (item.kind === 'number' || item.kind === 'boolean') return !SIGNS[validator.sign](Number(item.value));
      return item.kind !== 'cast' || !(countsAsNumber(item) || typeWritten(item.type).kind === 'timespan');
    case 'drive': {
      const drive = item.kind === 'string' ? /^(\w+):(?!:)/.exec(item.value)?.[1]?.toLowerCase() : undefined;
      return drive !== undefined && !validator.drives.some((allowed) => allowed.toLowerCase() === drive);
    }
    case 'script':
      return scriptAccepts(validator.text, item) === false;
    default:
      return false;
  }
}

/** Every text that a validator may see for an item, if they are all known. */
function spellingsOf(item: Value): string[] | undefined {
  let forms: readonly Value[] = [item];
  if (item.kind === 'number' && item.text)
    forms = [item, { ...item, text: item.type === 'decimal' ? item.text.replace(/d$/i, '') : undefined }];
  if (item.kind === 'object') forms = [item, stringValue('')];
  if (item.kind === 'table') forms = optionsOf(toText(item));
  const texts = forms.flatMap((form) => printedText(form) ?? []);
  return texts.length === forms.length ? texts : undefined;
}

/** The item is first converted to the wider of the bounds' types, so (1, 10) accepts 10.4. */
function isOutOfRange(item: Value, min: Value, max: Value): boolean {
  if (min.kind !== 'number' || max.kind !== 'number') return false;
  const refuses = (type: typeof min.type) => {
    const number = toNumber(item, type);
    return !number || (number.kind === 'number' && (number.value < min.value || number.value > max.value));
  };
  if (min.type === max.type) return refuses(min.type);
  const hasFraction = [min.type, max.type].some((type) => type === 'double' || type === 'float' || type === 'decimal');
  return refuses(hasFraction ? 'double' : 'bigint');
}
