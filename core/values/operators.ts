// PowerShell's operators, on the values for which the answer is plain. Anything else is unknown.
import type { NumberType } from '../syntax/tree.ts';
import { tableSum } from './merge.ts';
import {
  arrayValue,
  FALSE,
  stringValue,
  TRUE,
  UNKNOWN,
  UNKNOWN_STRING,
  COMPOSED_STRING,
  type NumberValue,
  type UnknownValue,
  type Value,
} from './value.ts';

/** Bounds on constants, which can double with each line. */
const LONGEST_STRING = 4096;
export const MOST_ITEMS = 200;

const INT_MAX = 2 ** 31 - 1;
const UNKNOWN_BOOLEAN: Value = { kind: 'unknown', type: 'bool' };

/** What a constant becomes inside a string, if that is certain. */
export function constantText(value: Value): string | undefined {
  switch (value.kind) {
    case 'string':
      return value.value;
    case 'null':
      return '';
    case 'boolean':
      return value.value ? 'True' : 'False';
    case 'number':
      return printed(value);
    default:
      return undefined;
  }
}

/** A decimal keeps its trailing zeros, and long or tiny fractions print differently from version to version. */
function printed({ value, type }: NumberValue): string | undefined {
  const text = String(value);
  if (type === 'decimal') return undefined;
  if (type !== 'float' && type !== 'double') return Number.isSafeInteger(value) ? text : undefined;
  const isPlain = /^-?[\d.]+$/.test(text) && !text.includes('0.0000') && !Object.is(value, -0);
  return isPlain && text.length <= (type === 'float' ? 7 : 15) ? text : undefined;
}

export function concatenate(parts: readonly (string | undefined)[]): Value {
  let text = '';
  for (const part of parts) {
    if (part === undefined || text.length + part.length > LONGEST_STRING) return stringAfter(text);
    text += part;
  }
  return stringValue(text);
}

/** A string of which only the start is known. */
export function stringAfter(start: string): Value {
  const drive = /^\w{2,40}:\\/.exec(start)?.[0];
  return drive ? { ...COMPOSED_STRING, drive } : COMPOSED_STRING;
}

export function applyUnary(operator: string, operand: Value): Value {
  if (operator === '-not') {
    return operand.kind === 'boolean' ? (operand.value ? FALSE : TRUE) : UNKNOWN_BOOLEAN;
  }
  if (operand.kind !== 'number' || !isPlain(operand.type)) return UNKNOWN;
  if (operator === '+') return numberOf(operand.value, operand.type);
  return operator === '-' ? numberOf(0 - operand.value, operand.type) : UNKNOWN;
}

export const FOLLOWED_OPERATORS = new Set(['+', '-', '*', '..']);

export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (left.kind === 'number' && right.kind === 'number' && isPlain(left.type) && isPlain(right.type)) {
    const type =
      left.type === 'double' || right.type === 'double' ? 'double' : left.type === 'long' ? 'long' : right.type;
    if (operator === '+') return numberOf(left.value + right.value, type);
    if (operator === '-') return numberOf(left.value - right.value, type);
    if (operator === '*') return numberOf(left.value * right.value, type);
    if (operator === '..' && type === 'int') return rangeOf(left.value, right.value);
  }
  if (operator !== '+') return UNKNOWN;
  if (left.kind === 'table') return tableSum(left, right);
  if (left.kind === 'string') return concatenate([left.value, constantText(right)]);
  if (left.kind === 'unknown' && isComposed(left)) return left;
  if (left.kind === 'array') return left.open ? left : gather([left, right]);
  return UNKNOWN;
}

/** What several statements emit together: arrays are unrolled, and an unknown value may be any number of items. */
export function gather(outputs: readonly Value[]): Value & { kind: 'array' } {
  const items: Value[] = [];
  for (const output of outputs) {
    if (output.kind === 'array') items.push(...output.items);
    else if (isScalar(output)) items.push(output);
    else return arrayValue(items, true);
    if (items.length > MOST_ITEMS) return arrayValue(items.slice(0, MOST_ITEMS), true);
    if (output.kind === 'array' && output.open) return arrayValue(items, true);
  }
  return arrayValue(items);
}

function isScalar(value: Value): boolean {
  if (value.kind === 'choice') return value.options.every(isScalar);
  if (value.kind === 'unknown') return value === UNKNOWN_STRING || isComposed(value);
  return value.kind !== 'array' && (value.kind !== 'cast' || SCALAR_TYPES.test(value.type));
}

function isComposed({ isNeverNull, drive }: UnknownValue): boolean {
  return isNeverNull ?? drive !== undefined;
}

const SCALAR_TYPES =
  /^(?:system\.)?(?:u?int\d*|long|byte|double|decimal|string|char|bool|datetime|timespan|guid|version)$/i;

function rangeOf(from: number, to: number): Value {
  const length = Math.abs(to - from) + 1;
  const step = to < from ? -1 : 1;
  const items = Array.from({ length: Math.min(length, MOST_ITEMS) }, (_, index) =>
    numberOf(from + index * step, 'int'),
  );
  return arrayValue(items, length > MOST_ITEMS);
}

function isPlain(type: NumberType): boolean {
  return type === 'int' || type === 'long' || type === 'double';
}

function numberOf(value: number, type: NumberType): Value {
  const fits = type === 'double' ? Number.isFinite(value) : Math.abs(value) <= (type === 'int' ? INT_MAX : 2 ** 53 - 1);
  return fits ? { kind: 'number', value, type } : UNKNOWN;
}
