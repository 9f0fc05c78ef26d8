// The value and type of a numeric literal.
import type { NumberType } from './tree.ts';

export interface ParsedNumber {
  value: number;
  type: NumberType;
}

const LITERAL =
  /^([-+\u2013-\u2015]?)(?:0x([\da-f]+)|0b([01]+)|((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+\u2013-\u2015]?\d+)?))(u[lsy]?|[ldnsy])?([kmgtp]b)?$/i;

const SUFFIX_TYPES: Record<string, NumberType[]> = {
  y: ['sbyte'],
  uy: ['byte'],
  s: ['short'],
  us: ['ushort'],
  l: ['long'],
  u: ['uint', 'ulong'],
  ul: ['ulong'],
  n: ['bigint'],
  d: ['decimal'],
};

const SIGNED_BITS: Partial<Record<NumberType, number>> = { sbyte: 8, short: 16, int: 32, long: 64 };
const UNSIGNED_BITS: Partial<Record<NumberType, number>> = { byte: 8, ushort: 16, uint: 32, ulong: 64 };

/** No type but `bigint` holds more digits than this, and converting a longer run is slow. */
const MOST_DIGITS = 1100;

/** Reads a whole numeric literal, such as `-5`, `1.5e3`, `0xFF` or `2kb`. One that overflows its type is no number. */
export function parseNumber(text: string): ParsedNumber | undefined {
  const match = LITERAL.exec(text);
  if (!match) return undefined;
  const [, sign, hex, binary, decimal = '', writtenSuffix = '', unit] = match;
  const suffix = writtenSuffix.toLowerCase();
  const scale =
    (sign && sign !== '+' ? -1 : 1) * (unit ? 1024 ** ('kmgtp'.indexOf(unit.charAt(0).toLowerCase()) + 1) : 1);
  if (text.length > MOST_DIGITS) return suffix === 'n' ? { value: scale * Infinity, type: 'bigint' } : undefined;

  if (hex) return fit(readHex(hex, suffix) * BigInt(scale), SUFFIX_TYPES[suffix] ?? ['int', 'long']);
  const types = SUFFIX_TYPES[suffix] ?? ['int', 'long', 'decimal', 'double'];
  if (binary) return fit(readBinary(binary, suffix) * BigInt(scale), SUFFIX_TYPES[suffix] ?? ['int', 'long', 'bigint']);
  if (/^\d+$/.test(decimal)) return fit(BigInt(decimal) * BigInt(scale), types);

  const value = Number(decimal.replace(/[\u2013-\u2015]/, '-')) * scale;
  if (!suffix) return { value, type: 'double' };
  if (!Number.isFinite(value)) return undefined;
  if (suffix === 'd') return Math.abs(value) < 2 ** 96 ? { value, type: 'decimal' } : undefined;
  return fit(BigInt(roundToEven(value)), types);
}

/** Whether text is spelled as a number, even one too large for its type. */
export function looksLikeNumber(text: string): boolean {
  return LITERAL.test(text);
}

/** Undefined for a literal that every version reads. Windows PowerShell has no binary ones, and only `l` and `d`. */
export function firstVersionWith(text: string): number | undefined {
  const [, , , binary, , suffix = ''] = LITERAL.exec(text) ?? [];
  if (binary !== undefined || /^n$/i.test(suffix)) return 7;
  return /^[ld]?$/i.test(suffix) ? undefined : 6.2;
}

/** The top bit is a sign when the digits fill their type exactly: 0xFFFFFFFF is -1. */
function readHex(digits: string, suffix: string): bigint {
  const value = BigInt(`0x${digits}`);
  const bits = digits.length * 4;
  if (suffix.startsWith('u')) return value;
  const width = suffix === 'y' ? 8 : suffix === 's' ? 16 : suffix === 'l' ? 64 : undefined;
  const isSigned = width ? bits === width : suffix === 'n' ? bits % 32 === 0 : bits === 32 || bits === 64;
  return isSigned ? BigInt.asIntN(bits, value) : value;
}

function readBinary(digits: string, suffix: string): bigint {
  const value = BigInt(`0b${digits}`);
  const bits = digits.length;
  const isSigned = !suffix.startsWith('u') && ([8, 16, 32, 64, 96].includes(bits) || (bits >= 128 && bits % 8 === 0));
  return isSigned ? BigInt.asIntN(bits, value) : value;
}

function fit(value: bigint, types: readonly NumberType[]): ParsedNumber | undefined {
  const type = types.find((candidate) => holds(candidate, value));
  return type && { value: Number(value), type };
}

function holds(type: NumberType, value: bigint): boolean {
  const signed = SIGNED_BITS[type];
  if (signed) return BigInt.asIntN(signed, value) === value;
  const unsigned = UNSIGNED_BITS[type];
  if (unsigned) return BigInt.asUintN(unsigned, value) === value;
  if (type === 'decimal') return -(2n ** 96n) < value && value < 2n ** 96n;
  return type === 'bigint' || Number.isFinite(Number(value));
}

export function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}
