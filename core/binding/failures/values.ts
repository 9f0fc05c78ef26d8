// Failures of one value for one parameter.
import type { Validator } from '../../signature/signature.ts';
import { abridge, counted } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { convert } from '../conversion/convert.ts';
import { isCollection, isError, itemType, withoutNullable } from '../conversion/types.ts';
import type { Run, Token } from '../run.ts';
import type { Slot } from '../table.ts';
import type { Emptiness } from '../validation/validate.ts';
import { dashed, describeValue, failure, typeText } from './failure.ts';
import { isArray, remedyForType, remedyForValidator } from './value-remedies.ts';

const TRANSFORMATION = 'ParameterArgumentTransformationError';
const VALIDATION = 'ParameterArgumentValidationError';

const EMPTY_WORDS: Partial<Record<Emptiness, string>> = { Null: '$null', EmptyString: 'an empty string' };

export function refusedByType(run: Run, slot: Slot, value: Value, token: Token | null): Failure {
  const culprit = culpritOf(run, slot, value);
  const what = describeValue(culprit);
  const errorId = slot.style === 'compiled' ? compiledErrorId(slot, culprit, value) : TRANSFORMATION;
  return failure(errorId.startsWith(VALIDATION) ? 'invalid-value' : 'invalid-conversion', errorId, {
    headline: `${dashed(slot)} can't take ${what}`,
    fault: `${dashed(slot)} takes ${typeText(slot)}, which ${what} can't become.`,
    remedy: remedyForType(run, slot, culprit),
    token,
    slot,
    value: culprit,
  });
}

export function refusedByValidator(
  run: Run,
  slot: Slot,
  validator: Validator,
  value: Value,
  token: Token | null,
): Failure {
  const isCounted = validator.kind === 'count' && value.kind === 'array';
  const what = isCounted ? counted(value.items.length, 'item') : describeValue(value);
  return failure('invalid-value', VALIDATION, {
    headline: `${dashed(slot)} refuses ${what}`,
    fault: `${dashed(slot)} of ${run.context.command} refuses ${what}.`,
    remedy: remedyForValidator(slot, validator, value),
    token,
    slot,
    value,
  });
}

export function refusedAsEmpty(slot: Slot, emptiness: Emptiness, value: Value, token: Token | null): Failure {
  const what = EMPTY_WORDS[emptiness] ?? 'an empty collection';
  const isItem = value.kind === 'array' && value.items.length > 1;
  const attribute = `[Allow${emptiness === 'EmptyArray' ? 'EmptyCollection' : emptiness}()]`;
  const remedy = slot.style === 'compiled' ? 'Give it a value.' : `Give it a value, or declare it ${attribute}.`;
  return failure('invalid-value', `${VALIDATION}${emptiness}NotAllowed`, {
    headline: `${dashed(slot)} refuses ${what}`,
    fault: `${dashed(slot)} is mandatory, so it refuses ${what}${isItem ? ' among its items' : ''}.`,
    remedy,
    token,
    slot,
    value,
  });
}

export function retiredEncoding(slot: Slot, value: Value, token: Token | null): Failure {
  return failure('invalid-conversion', TRANSFORMATION, {
    headline: 'Byte is not an encoding',
    fault: 'Byte is not an encoding since PowerShell 6.',
    remedy: 'Use -AsByteStream.',
    token,
    slot,
    value,
  });
}

export function retiredSuspend(slot: Slot, value: Value, token: Token | null): Failure {
  return failure('invalid-value', 'ParameterBindingFailed', {
    headline: `${dashed(slot)} refuses Suspend`,
    fault: `${dashed(slot)} Suspend is for workflows, which PowerShell 7 lacks.`,
    remedy: 'Use Stop or Inquire.',
    token,
    slot,
    value,
  });
}

export function badDefault(slot: Slot): Failure {
  const text = abridge(slot.parameter.default?.text ?? '');
  return failure('declaration', TRANSFORMATION, {
    headline: `the default of ${dashed(slot)} does not fit its type`,
    fault: `The default value of ${dashed(slot)}, ${text}, can't become ${typeText(slot)}.`,
    remedy: `Mend it, or give ${dashed(slot)} a value.`,
    slot,
  });
}

export function blockWithoutInput(run: Run, slot: Slot, token: Token): Failure {
  return failure('invalid-conversion', 'ScriptBlockArgumentNoInput', {
    headline: `the script block for ${dashed(slot)} has no input`,
    fault: `A script block given to ${dashed(slot)} runs for each piped object, and nothing is piped into ${run.context.command}.`,
    remedy: 'Use parentheses to pass its result.',
    token,
    slot,
  });
}

export function blockWithoutOutput(slot: Slot, token: Token): Failure {
  return failure('invalid-value', 'ScriptBlockArgumentNoOutput', {
    headline: `the script block for ${dashed(slot)} emits nothing`,
    fault: `The script block given to ${dashed(slot)} must emit its value for each piped object, and it emits nothing.`,
    token,
    slot,
  });
}

/** Of an array for an array, the item that does not convert. */
function culpritOf(run: Run, { type, style }: Slot, value: Value): Value {
  if (value.kind !== 'array' || !isCollection(type)) return value;
  return value.items.find((item) => !convert(item, type.element, style, run.context.typeNamed)) ?? value;
}

function compiledErrorId(slot: Slot, culprit: Value, value: Value): string {
  const type = withoutNullable(itemType(slot.type));
  const { kind } = type;
  if (culprit.kind === 'null' && kind === 'bool') return `${VALIDATION}NullNotAllowed`;
  if (value.kind === 'null') return 'ParameterBindingFailed';
  const isEarly = kind === 'bool' || kind === 'switch' || (isArray(culprit) && (kind !== 'named' || isError(type)));
  return isEarly ? 'CannotConvertArgument' : 'CannotConvertArgumentNoMessage';
}
