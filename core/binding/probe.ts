// Questions that rules put to the binder.
import { isSwitch } from '../signature/parameter.ts';
import type { Signature } from '../signature/signature.ts';
import { sameName } from '../text/words.ts';
import { TRUE, UNKNOWN, type Value } from '../values/value.ts';
import { bind } from './bind.ts';
import type { Binding } from './binding.ts';
import { convert, type Style } from './conversion/convert.ts';
import { typeWritten, type TypeNamed } from './conversion/types.ts';
import type { Argument } from './invocation.ts';
import { tableOf } from './table.ts';
import { NEWEST } from './versions.ts';

const NO_TYPES: TypeNamed = () => undefined;

/** False only when PowerShell is sure to refuse the value. A type that is not known accepts anything. */
export function convertsTo(
  value: Value,
  type: string | null,
  typeNamed = NO_TYPES,
  style: Style = 'advanced',
): boolean {
  return convert(value, typeWritten(type), style, typeNamed) !== undefined;
}

/** Binds a call that gives these parameters by name, with values that fit, and pipes in `input` if there is one. */
export function bindByNames(signature: Signature, names: readonly string[], input: Value | null = null): Binding {
  const given = names.map((name): Argument => {
    const parameter = signature.parameters.find((each) => sameName(each.name, name));
    return { kind: 'name', name, value: parameter && isSwitch(parameter) ? TRUE : UNKNOWN, start: 0, end: 0 };
  });
  const context = { command: 'The command', version: NEWEST, typeNamed: NO_TYPES };
  return bind(signature, { arguments: given, input, defaults: null }, context);
}

/** Some parameter takes the arguments that no other does. */
export function collectsRemaining(signature: Signature): boolean {
  const table = tableOf(signature);
  return (table.withDynamic ?? table).collectors.length > 0;
}
