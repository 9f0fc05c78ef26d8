import { ALL_SETS } from '../signature/signature.ts';
import type { Membership, Parameter, Signature, Validator } from '../signature/signature.ts';
import type { NumberValue } from '../values/value.ts';
import type { ParameterEntry, SetEntry, SignatureEntry, ValidatorEntry } from './entries.ts';

export function decodeSignature(entry: SignatureEntry): Signature {
  return {
    compiled: entry.kind === 'cmdlet',
    advanced: entry.kind !== 'simple',
    defaultSet: entry.defaultSet ?? null,
    supports: entry.supports ?? [],
    parameters: (entry.parameters ?? []).map(decodeParameter),
    // The body is not in the catalogue, so a simple function may read anything from `$args`.
    open: entry.open ?? entry.kind === 'simple',
    outputTypes: entry.outputTypes ?? [],
    defects: [],
  };
}

function decodeParameter(entry: ParameterEntry): Parameter {
  return {
    start: 0,
    end: 0,
    name: entry.name,
    type: entry.type,
    aliases: entry.aliases ?? [],
    memberships: (entry.sets?.length ? entry.sets : [{}]).map(decodeMembership),
    validators: (entry.validators ?? []).map(decodeValidator),
    allows: entry.allows ?? [],
    transformed: entry.transformed ?? false,
    default: null,
    dynamic: entry.dynamic === undefined ? null : { condition: entry.dynamic },
  };
}

function decodeMembership(entry: SetEntry): Membership {
  return {
    set: entry.name ?? ALL_SETS,
    mandatory: entry.mandatory ?? false,
    position: entry.position ?? null,
    fromPipeline: entry.fromPipeline ?? false,
    byPropertyName: entry.byPropertyName ?? false,
    remaining: entry.remaining ?? false,
  };
}

function decodeValidator(entry: ValidatorEntry): Validator {
  if (entry.kind !== 'range') return entry;
  const fitsInt = entry.min >= -(2 ** 31) && entry.max < 2 ** 31;
  const type = !entry.whole ? 'double' : fitsInt ? 'int' : entry.max <= 2 ** 63 ? 'long' : 'decimal';
  const bound = (value: number): NumberValue => ({ kind: 'number', value, type });
  return { kind: 'range', min: bound(entry.min), max: bound(entry.max) };
}
