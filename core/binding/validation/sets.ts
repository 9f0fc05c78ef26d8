import type { Validator } from '../../signature/signature.ts';
import { LONGEST_LIST } from '../../signature/sizes.ts';
import { cached } from '../../text/groups.ts';

type ValueSet = Extract<Validator, { kind: 'set' }>;

const foldedValues = new WeakMap<ValueSet, Set<string>>();

/** A `ValidateSet` that is too long is taken to allow anything. */
export function mayBeInSet(validator: ValueSet, text: string): boolean {
  const { values, ignoreCase } = validator;
  const fold = (each: string) => (ignoreCase ? each.toUpperCase() : each).normalize();
  return (
    values.length > LONGEST_LIST || cached(foldedValues, validator, () => new Set(values.map(fold))).has(fold(text))
  );
}
