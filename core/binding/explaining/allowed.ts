// The values that a parameter is known to take, as they would be typed.
import { FALSE, stringValue, TRUE, type Value } from '../../values/value.ts';
import { declaredTypeOf, itemType, withoutNullable, type TypeNamed } from '../conversion/types.ts';
import type { Slot } from '../table.ts';

export interface WrittenValue {
  text: string;
  value: Value;
}

const WRITTEN_TRUE: WrittenValue = { text: '$true', value: TRUE };
const WRITTEN_FALSE: WrittenValue = { text: '$false', value: FALSE };

/** A switch takes `$true` and `$false`, but not a string that spells one. */
export function booleanSpelledBy(text: string): WrittenValue | undefined {
  if (/^(?:1|['"]?\$?true['"]?)$/i.test(text)) return WRITTEN_TRUE;
  return /^(?:0|['"]?\$?false['"]?)$/i.test(text) ? WRITTEN_FALSE : undefined;
}

/** A `ValidateSet`'s values, an enum's members, or the two booleans. */
export function allowedValues({ parameter, type }: Slot, typeNamed: TypeNamed): WrittenValue[] {
  const plain = withoutNullable(itemType(type));
  if (plain.kind === 'bool' || plain.kind === 'switch') return [WRITTEN_TRUE, WRITTEN_FALSE];
  const declared = declaredTypeOf(plain, typeNamed);
  const members = declared?.kind === 'enum' ? declared.members.map(({ name }) => name) : [];
  const values = parameter.validators.find((validator) => validator.kind === 'set')?.values ?? members;
  return values.map((value) => ({ text: asArgument(value), value: stringValue(value) }));
}

function asArgument(value: string): string {
  return /^(?:[a-z_][\w.-]*|[1-9]\d{0,8}|0)$/i.test(value) ? value : `'${value.replace(/['‘-‛]/g, '$&$&')}'`;
}
