// What every failure is made of. Messages are built only once a run has failed.
import type { Defect } from '../../signature/signature.ts';
import { shortTypeName } from '../../signature/type-names.ts';
import { spanOf } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import type { Failure, FailureKind } from '../binding.ts';
import type { Token } from '../run.ts';
import type { Slot } from '../table.ts';

interface Details {
  headline: string;
  fault: string;
  remedy?: string;
  token?: Token | null;
  slot?: Slot;
  value?: Value;
}

export function failure(kind: FailureKind, errorId: string, details: Details): Failure {
  const { headline, fault, remedy, token, slot, value } = details;
  const result: Failure = {
    kind,
    errorId,
    headline,
    fault,
    message: remedy ? `${fault} ${remedy}` : fault,
    at: token ? spanOf(token) : null,
    parameter: slot?.parameter ?? null,
  };
  if (token?.key) result.key = token.key;
  if (value) result.value = value;
  return result;
}

export function badDeclaration({ errorId, message }: Defect): Failure {
  return failure('declaration', errorId, { headline: 'its declaration is faulty', fault: message });
}

export function dashed({ parameter }: Slot): string {
  return `-${parameter.name}`;
}

export function typeText({ parameter }: Slot): string {
  return `[${shortTypeName(parameter.type ?? 'object')}]`;
}

/** A value as a message names it, to follow a verb. */
export function describeValue(value: Value): string {
  switch (value.kind) {
    case 'null':
      return '$null';
    case 'boolean':
      return `$${value.value}`;
    case 'number':
      return value.text ?? String(value.value);
    case 'string':
      return value.value === '' ? 'an empty string' : `'${abridge(value.value)}'`;
    case 'array':
      return value.items.length === 0 && !value.open ? 'an empty array' : 'an array';
    case 'table':
      return 'a hashtable';
    case 'object':
      return 'an object';
    case 'block':
      return 'a script block';
    case 'cast':
      return value.value.kind === 'string' ? describeValue(value.value) : `a [${shortTypeName(value.type)}] value`;
    case 'unknown':
      return value.type ? `a [${shortTypeName(value.type)}] value` : 'this value';
    case 'choice':
      return 'this value';
  }
}
