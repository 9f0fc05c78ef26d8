import { parseNumber, roundToEven } from '../../syntax/numbers.ts';
import type { NumberType } from '../../syntax/tree.ts';
import { stringValue, UNKNOWN, type CastValue, type Value } from '../../values/value.ts';
import { typeWritten } from './types.ts';

/** Inclusive. A double can't tell the top of a 64-bit type from the next number, so that one passes. */
const RANGES: Partial<Record<NumberType, [number, number]>> = {
  sbyte: [-128, 127],
  byte: [0, 255],
  short: [-32768, 32767],
  ushort: [0, 65535],
  int: [-(2 ** 31), 2 ** 31 - 1],
  uint: [0, 2 ** 32 - 1],
  long: [-(2 ** 63), 2 ** 63],
  ulong: [0, 2 ** 64],
  bigint: [-Infinity, Infinity],
};

/** Spellings that .NET reads and PowerShell's own literals lack. */
const OTHER_SPELLINGS = /^[-+]?(?:nan|infinity|∞|(?:#|&h)[\da-f]+|[\d.]+e[-+]?\d+)$/i;
const SIGN_LAST = /^[\d,.]+\s*[-+]$/;

export function toNumber(value: Value, type: NumberType): Value | undefined {
  switch (value.kind) {
    case 'number':
      return value.type === type
        ? value
        : spelled(fit(value.value, type), isInteger(value.type) ? String(value.value) : '');
    case 'boolean':
      return fit(Number(value.value), type);
    case 'string':
      return spelled(fromText(value.value.trim(), type), value.value);
    case 'table':
    case 'object':
      return value.entries.some(({ certain }) => certain) || isPrimitive(type) ? undefined : UNKNOWN;
    case 'cast':
      if (typeWritten(value.type).kind === 'char' && value.value.kind === 'string' && isInteger(type)) {
        return fit(value.value.value.charCodeAt(0), type);
      }
      return countsAsNumber(value) ? UNKNOWN : undefined;
    default:
      return undefined;
  }
}

export function toChar(value: Value): Value | undefined {
  if (value.kind === 'cast') return countsAsNumber(value) ? UNKNOWN : undefined;
  if (value.kind === 'string') return value.value.length === 1 ? { kind: 'cast', type: 'char', value } : undefined;
  if (value.kind !== 'number' || !isInteger(value.type) || !fit(value.value, 'ushort')) return undefined;
  return toChar(stringValue(String.fromCharCode(value.value)));
}

/** A character or an enum's member. */
export function countsAsNumber({ type, value }: CastValue): boolean {
  const { kind } = typeWritten(type);
  return kind === 'char' || (kind === 'named' && value.kind === 'string');
}

export function isInteger(type: NumberType): boolean {
  return type in RANGES;
}

/** A decimal prints as it was made, trailing zeros and all. */
function spelled(number: Value | undefined, text: string): Value | undefined {
  const isPlain =
    number?.kind === 'number' && number.type === 'decimal' && /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,9})?$/.test(text);
  return isPlain ? { ...number, text } : number;
}

function isPrimitive(type: NumberType): boolean {
  return type !== 'decimal' && type !== 'bigint';
}

function fromText(text: string, type: NumberType): Value | undefined {
  if (text === '') return fit(0, type);
  // Commas are taken for thousands separators wherever they stand after a digit.
  const parsed = parseNumber(/^[-+]?\d/.test(text) ? text.replaceAll(',', '') : text);
  if (!parsed) return OTHER_SPELLINGS.test(text) || (type === 'decimal' && SIGN_LAST.test(text)) ? UNKNOWN : undefined;
  // Hexadecimal text that fills the type sets its sign bit.
  return fit(parsed.value, type) ?? (/^0[xb]/i.test(text) ? UNKNOWN : undefined);
}

function fit(number: number, type: NumberType): Value | undefined {
  const range = RANGES[type];
  if (!range)
    return type === 'decimal' && Math.abs(number) > 2 ** 96 ? undefined : { kind: 'number', value: number, type };
  if (type === 'bigint' && !Number.isInteger(number)) return UNKNOWN;
  const value = roundToEven(number) + 0;
  return value >= range[0] && value <= range[1] ? { kind: 'number', value, type } : undefined;
}
