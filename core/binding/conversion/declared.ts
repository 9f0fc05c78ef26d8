// Conversion to the enums and classes that a project or catalogue declares.
import type { DeclaredType } from '../../signature/signature.ts';
import { LONGEST_LIST } from '../../signature/sizes.ts';
import { sameName } from '../../text/words.ts';
import { stringValue, UNKNOWN, type Value } from '../../values/value.ts';
import { countsAsNumber } from './numbers.ts';
import type { ValueType } from './types.ts';

type Enum = Extract<DeclaredType, { kind: 'enum' }>;
type Class = Extract<DeclaredType, { kind: 'class' }>;

export function toDeclared(value: Value, declared: DeclaredType, type: ValueType): Value | undefined {
  if (declared.kind === 'class') return toClass(value, declared, type);
  const member = declared.members.length > LONGEST_LIST || memberFor(declared, value);
  if (typeof member === 'string') return { kind: 'cast', type: type.written, value: stringValue(member) };
  return member ? UNKNOWN : undefined;
}

/** How the value prints; or true for one that may be valid, where that can't be told. */
function memberFor(declared: Enum, value: Value): string | boolean {
  switch (value.kind) {
    case 'number':
      return value.type !== 'decimal' && Number.isInteger(value.value) && memberNumbered(declared, value.value);
    case 'string':
      return memberNamed(declared, value.value);
    case 'array':
      if (value.items.length === 0) return value.open;
      return value.items.every(
        (item) => ['unknown', 'choice', 'array'].includes(item.kind) || memberFor(declared, item),
      );
    case 'table':
    case 'object':
      return !value.entries.some(({ certain }) => certain);
    default:
      return value.kind === 'cast' && countsAsNumber(value);
  }
}

function memberNamed(declared: Enum, text: string): string | boolean {
  const trimmed = text.trim();
  if (/^[-+]?\d+$/.test(trimmed)) return memberNumbered(declared, Number(trimmed));
  // Flags take wildcards, as in `Get-Member -MemberType *Method`.
  if (declared.flags && /[*?[]/.test(text)) return true;
  if (text.includes(',')) return combined(declared, text.split(','));
  const exact = declared.members.find(({ name }) => sameName(name, trimmed));
  if (exact || text === '') return exact?.name ?? false;
  const prefix = text.toLowerCase();
  const [first, second] = declared.members.filter(({ name }) => name.toLowerCase().startsWith(prefix));
  return first && !second ? first.name : false;
}

function combined(declared: Enum, parts: string[]): string | boolean {
  const names = parts.map((part) => memberNamed(declared, part.trim()));
  if (names.includes(false)) return false;
  const values = names.map((name) => declared.members.find((member) => member.name === name)?.value ?? NaN);
  const isKnown = declared.flags && values.every((value) => value >= 0 && value < 2 ** 31);
  return (
    !isKnown ||
    memberNumbered(
      declared,
      values.reduce((bits, value) => bits | value, 0),
    )
  );
}

function memberNumbered({ members, flags }: Enum, number: number): string | boolean {
  const matches = members.filter(({ value }) => value === number);
  if (matches[0]) return matches.length === 1 ? matches[0].name : true;
  // PowerShell checks no number against an enum that has a negative member.
  if (members.some(({ value }) => value === null || value < 0 || value >= 2 ** 31)) return true;
  const allBits = members.reduce((bits, { value }) => bits | (value ?? 0), 0);
  if (!flags || number < 0 || number > allBits || (number & ~allBits) !== 0) return false;
  const areSingleBits = members.every(({ value }, place) => value === 2 ** place);
  return (
    (areSingleBits && members.flatMap(({ name }, place) => (number & (2 ** place) ? name : [])).join(', ')) || true
  );
}

/** With no constructor that takes one value, an instance can only be filled in from a table or an object. */
function toClass(value: Value, { bases, properties, constructorArities }: Class, type: ValueType): Value | undefined {
  if (bases.length > 0 || constructorArities.includes(1) || (value.kind === 'cast' && !countsAsNumber(value)))
    return UNKNOWN;
  if ((value.kind !== 'table' && value.kind !== 'object') || !constructorArities.includes(0)) return undefined;
  if (properties.length > LONGEST_LIST) return UNKNOWN;
  const isProperty = (key: string) => properties.some((name) => sameName(name, key));
  if (value.entries.some(({ key, certain }) => certain && !isProperty(key))) return undefined;
  return { kind: 'cast', type: type.written, value: { kind: 'table', entries: [], open: false } };
}
