// What is known of a value without running anything. Plain data, so that it can cross threads.
import type { NumberType } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

export type Value =
  | UnknownValue
  | { kind: 'null' }
  | { kind: 'boolean'; value: boolean }
  | NumberValue
  | StringValue
  | ArrayValue
  | TableValue
  | ObjectValue
  | BlockValue
  | CastValue
  | ChoiceValue;

export interface UnknownValue {
  kind: 'unknown';
  /** A type, as written, that the value is sure to have unless it is null. */
  type?: string;
  isNeverNull?: true;
  /** For a string that begins with a named drive, as `"IIS:\Sites\$name"` does: that beginning. Or one that it may be on. */
  drive?: string;
}

export interface NumberValue {
  kind: 'number';
  value: number;
  type: NumberType;
  /** How a bare argument was spelled, where that is not how it prints: `007` reaches a [string] as 007. */
  text?: string;
}

export interface StringValue {
  kind: 'string';
  value: string;
}

export interface ArrayValue {
  kind: 'array';
  items: Value[];
  /** More items may follow. */
  open: boolean;
}

/** A hashtable or other dictionary. */
export interface TableValue {
  kind: 'table';
  entries: Entry[];
  /** It may have other keys too. */
  open: boolean;
}

/** A [pscustomobject]. */
export interface ObjectValue {
  kind: 'object';
  entries: Entry[];
  open: boolean;
}

/** Its span is where the key was written. */
export interface Entry extends Span {
  key: string;
  value: Value;
  /** Otherwise the key is there on some paths only. */
  certain: boolean;
  /** Set when the key stands for a parameter in `$PSBoundParameters`. */
  forwarded?: true;
}

export interface BlockValue extends Span {
  kind: 'block';
  /** What the block emits, as far as that is known without `$_`. An empty array means nothing. */
  output: Value;
}

/** `[type]value`, which only the binder can work out, since it knows the types. */
export interface CastValue {
  kind: 'cast';
  type: string;
  value: Value;
  /** It was written `[Tide]::High`, so the value is known only if the type is an enum. */
  isMember?: true;
}

/** One of several values, depending on the path taken. Never nested. */
export interface ChoiceValue {
  kind: 'choice';
  options: Value[];
}

export const UNKNOWN: UnknownValue = { kind: 'unknown' };
export const UNKNOWN_STRING: UnknownValue = { kind: 'unknown', type: 'string' };
/** One that is put together where it stands, as `"Hello, $name"` is. */
export const COMPOSED_STRING: UnknownValue = { kind: 'unknown', type: 'string', isNeverNull: true };
export const NULL: Value = { kind: 'null' };
export const TRUE: Value = { kind: 'boolean', value: true };
export const FALSE: Value = { kind: 'boolean', value: false };

export function stringValue(value: string): StringValue {
  return { kind: 'string', value };
}

export function arrayValue(items: Value[], open = false): ArrayValue {
  return { kind: 'array', items, open };
}

/** An array's known items, or else the one value. */
export function itemsIn(value: Value): Value[] {
  return value.kind === 'array' ? value.items : [value];
}

/** Null, or a text or an array with nothing in it. */
export function isEmpty(value: Value | undefined): boolean {
  if (value?.kind === 'array') return value.items.length === 0 && !value.open;
  return value?.kind === 'null' || (value?.kind === 'string' && value.value === '');
}
