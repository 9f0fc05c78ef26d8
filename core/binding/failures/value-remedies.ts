// What to give a parameter instead of the value that it refused.
import type { Validator } from '../../signature/signature.ts';
import { abridge, listOf } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import { toNumber } from '../conversion/numbers.ts';
import {
  declaredTypeOf,
  isCollection,
  itemType,
  typeWritten,
  withoutNullable,
  type ValueType,
} from '../conversion/types.ts';
import type { Run } from '../run.ts';
import type { Slot } from '../table.ts';
import { dashed, describeValue } from './failure.ts';
import { valueMeant } from './meant.ts';

const SIGN_WORDS = { Positive: 'above 0', NonNegative: '0 or more', Negative: 'below 0', NonPositive: '0 or less' };

const TYPE_REMEDIES: Partial<Record<ValueType['kind'], string>> = {
  bool: 'Give $true or $false.',
  scriptblock: 'Put the code in braces.',
  hashtable: 'Write one as @{ Key = Value }.',
  dictionary: 'Write one as @{ Key = Value }.',
  securestring: 'Make one with ConvertTo-SecureString or Read-Host -AsSecureString.',
  version: "A version has two to four numbers, as in '1.0'.",
  timespan: "Write one as '0:05:00', or use New-TimeSpan.",
  datetime: "Write one as '2030-12-31', or use Get-Date.",
  ref: 'Pass a variable as ([ref]$name).',
  char: 'Give one character.',
};

export function remedyForType(run: Run, slot: Slot, value: Value): string {
  const type = withoutNullable(itemType(slot.type));
  const declared = declaredTypeOf(type, run.context.typeNamed);
  if (declared?.kind === 'enum') {
    const members = declared.members.map(({ name }) => name);
    return choiceAmong(members, value);
  }
  if (declared && !declared.constructorArities.includes(0)) return `Make one with [${type.written}]::new(…).`;
  if (declared) return declared.properties.length > 0 ? `Its properties are ${listOf(declared.properties)}.` : '';
  if (isArray(value) && isCollection(slot.type))
    return 'One of its items is itself an array: look for a stray comma, or join the lists with +.';
  if (isArray(value)) return `It takes one value: pass one item${type.kind === 'string' ? ', or join them' : ''}.`;
  if (value.kind === 'block' && (type.kind === 'hashtable' || type.kind === 'dictionary'))
    return 'Put @ before the brace.';
  if (type.kind === 'char' && value.kind === 'string' && /^[\\`]t$/.test(value.value)) return 'Write a tab as "`t".';
  if (type.kind === 'switch') return `Give ${dashed(slot)} alone, or with :$true or :$false.`;
  if (type.kind === 'number') {
    const isNumber =
      value.kind === 'number' || (value.kind === 'string' && toNumber(value, 'double')?.kind === 'number');
    return isNumber ? 'It is out of range.' : 'Give a number.';
  }
  return TYPE_REMEDIES[type.kind] ?? '';
}

export function remedyForValidator(slot: Slot, validator: Validator, value: Value): string {
  const between = (min: number, max: number) => (min === max ? `${max}` : `${min} to ${max}`);
  switch (validator.kind) {
    case 'set':
      return isCollection(slot.type) && value.kind === 'string' && value.value.includes(',')
        ? 'In quotes, the commas make no list: quote each item by itself.'
        : choiceAmong(validator.values, value);
    case 'pattern':
      return `It must match ${abridge(validator.pattern, 80)}`;
    case 'range':
      return `Give a number from ${describeValue(validator.min)} to ${describeValue(validator.max)}.`;
    case 'sign':
      return `Give a number that is ${SIGN_WORDS[validator.sign]}.`;
    case 'length':
      return `Give a string of ${between(validator.min, validator.max)} characters.`;
    case 'count':
      return `Give an array of ${between(validator.min, validator.max)}.`;
    case 'drive': {
      const drives = validator.drives.map((drive) => `${drive}:`);
      return `Give a path on ${listOf(drives, 'or')}`;
    }
    case 'script':
      return `It must pass ${abridge(validator.text, 80)}`;
    default:
      return slot.refusesEmpty ? 'Give it a value.' : 'Give it a value, or leave the parameter out.';
  }
}

export function isArray(value: Value): boolean {
  return value.kind === 'array' || (value.kind === 'unknown' && typeWritten(value.type ?? null).kind === 'array');
}

function choiceAmong(allowed: string[], value: Value): string {
  const shown = allowed.map((each) => each || "''");
  const meant = shown.length > 6 ? valueMeant(value, shown) : undefined;
  return meant === undefined ? `Give ${listOf(shown, 'or', 8)}.` : `Did you mean ${meant}?`;
}
