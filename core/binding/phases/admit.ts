// Whether a parameter takes a value: it is converted, then validated, then checked for emptiness.
import { sameName } from '../../text/words.ts';
import { arrayValue, NULL, UNKNOWN, type BlockValue, type Value } from '../../values/value.ts';
import type { BoundArgument, Failure } from '../binding.ts';
import { convert, neverConverts, resolve } from '../conversion/convert.ts';
import { hasType } from '../conversion/exact.ts';
import { printedText } from '../conversion/text.ts';
import { isCollection, isStruct, itemType, typeWritten } from '../conversion/types.ts';
import {
  badDefault,
  blockWithoutInput,
  refusedAsEmpty,
  refusedByType,
  refusedByValidator,
  retiredEncoding,
  retiredSuspend,
} from '../failures/values.ts';
import { isAtLeast, record, type Run, type Token } from '../run.ts';
import { takesInputIn, type Slot } from '../table.ts';
import { emptinessOf, refusedBy } from '../validation/validate.ts';

const NO_WORKFLOWS_SINCE = 6;

/** An option of a choice that is refused, while another is not, becomes a risk. */
export function admit(run: Run, slot: Slot, given: Value, token: Token | null): Failure | undefined {
  if (slot.parameter.transformed) return isByteEncoding(slot, given) ? retiredEncoding(slot, given, token) : undefined;
  const value = resolve(given, run.context.typeNamed);
  if (value.kind === 'choice') {
    const failures = value.options.flatMap((option) => admit(run, slot, option, token) ?? []);
    if (failures.length === value.options.length) return failures[0];
    run.risks.push(...failures);
    return undefined;
  }
  if (value.kind === 'unknown') {
    if (value.type === undefined || !neverConverts(typeWritten(value.type), slot.type, slot.style)) return undefined;
    const isNull = !value.isNeverNull && run.paths.lastResort();
    return isNull ? admit(run, slot, NULL, token) : refusedByType(run, slot, value, token);
  }
  const converted = convert(value, slot.type, slot.style, run.context.typeNamed);
  if (converted && slot.isCommon && isSuspend(converted) && isAtLeast(run, NO_WORKFLOWS_SINCE))
    return retiredSuspend(slot, value, token);
  if (converted) return validate(run, slot, converted, token);
  // A cmdlet lets null past conversion, and stumbles on it when it sets the property.
  const isLate = value.kind === 'null' && slot.style === 'compiled' && slot.type.kind !== 'bool';
  // A function's dynamic parameter has no property, and keeps the null.
  if (isLate && slot.parameter.dynamic && !run.signature.compiled) return validate(run, slot, value, token);
  return (isLate ? validate(run, slot, value, token) : undefined) ?? refusedByType(run, slot, value, token);
}

/** For a value that has the parameter's type already. */
export function admitAsItIs(
  run: Run,
  slot: Slot,
  given: Value,
  token: Token | null,
  isPiped: boolean,
): Failure | undefined {
  if (slot.parameter.transformed) return undefined;
  const value = resolve(given, run.context.typeNamed);
  // An array of a type that has no null gets its default value for one.
  if (value.kind === 'array' && slot.type.kind === 'array' && isStruct(slot.type.element, run.context.typeNamed)) {
    return validate(run, slot, convert(value, slot.type, 'cast', run.context.typeNamed) ?? UNKNOWN, token);
  }
  const isWrapped = isCollection(slot.type) && !['array', 'null', 'unknown'].includes(value.kind);
  return validate(run, slot, isWrapped ? arrayValue([value]) : value, token, isPiped);
}

/**
 * Whether a value binds without conversion. `answers` holds the guesses made for this value so far, since it can't
 * have a type for one parameter and lack it for another.
 */
export function fitsAsItIs(
  run: Run,
  slot: Slot,
  value: Value,
  isPiped: boolean,
  answers: Map<string, boolean>,
): boolean {
  const { type, parameter } = slot;
  const known = parameter.transformed ? undefined : hasType(value, type, isPiped, run.context.typeNamed);
  if (known !== undefined) return known;
  const key = parameter.transformed ? `-${parameter.name}` : type.key;
  if (!answers.has(key)) answers.set(key, run.paths.guess());
  return answers.get(key) === true;
}

/** Where a conversion that fails lets another parameter have the value, one that may fail is tried both ways. */
export function guessesRefusal(run: Run, { type, style, parameter }: Slot, value: Value): boolean {
  const isSafe =
    type.kind !== 'list' && ['object', 'psobject', 'string'].includes(itemType(type).kind) && !hasUnknown(value);
  if (isSafe && !parameter.transformed) return false;
  const converted = parameter.transformed ? UNKNOWN : convert(value, type, style, run.context.typeNamed);
  return converted !== undefined && hasUnknown(converted) && !run.paths.guess();
}

/** True if the argument is a script block that is kept, to give the parameter's value for each piped object. */
export function delay(run: Run, slot: Slot, token: Token, by: BoundArgument['by'], sets: number): Failure | boolean {
  const value = token.value ?? UNKNOWN;
  const { input } = run.invocation;
  if (value.kind !== 'block' && !(input && mayBeBlock(value))) return false;
  if (!keepsBlocks(slot, sets)) return false;
  if (!input) return blockWithoutInput(run, slot, token);
  if (value.kind !== 'block' && !isTakenForBlock(run, value)) return false;
  if (run.bound.has(slot)) return true;
  run.delayed.push({ slot, token, output: value.kind === 'block' ? valueFromBlock(value) : UNKNOWN });
  record(run, slot, by, value, token);
  return true;
}

/** A value that is not known may be a block. That stays among the leftovers, which matters if something collects them. */
export function guessesBlock(run: Run, slot: Slot, value: Value, sets: number): boolean {
  const mayChooseSet = run.table.collectors.some((collector) => collector.sets !== 0);
  return mayChooseSet && value.kind === 'unknown' && mayBeBlock(value) && keepsBlocks(slot, sets) && !run.paths.guess();
}

function keepsBlocks(slot: Slot, sets: number): boolean {
  const { kind } = itemType(slot.type);
  return kind !== 'object' && kind !== 'scriptblock' && takesInputIn(slot, sets);
}

/** What a block hands to a parameter: one object as it is, and several as a collection. */
export function valueFromBlock({ output }: BlockValue): Value {
  if (output.kind !== 'array') return output;
  if (output.open || output.items.length > 1) return UNKNOWN;
  return output.items[0] ?? output;
}

/** Default values are converted, whatever the set, but never validated. */
export function checkDefaultValues(run: Run): Failure | undefined {
  for (const slot of run.table.doubtfulDefaults) {
    const value = slot.parameter.default?.value ?? UNKNOWN;
    if (!run.bound.has(slot) && !convert(value, slot.type, slot.style, run.context.typeNamed)) return badDefault(slot);
  }
  return undefined;
}

function validate(run: Run, slot: Slot, given: Value, token: Token | null, isPiped = false): Failure | undefined {
  const { kind } = itemType(slot.type);
  // The checks for null skip the items of a value type, and a Nullable is one.
  const value = kind === 'nullable' && given.kind === 'array' ? withNullsUnknown(given.items, given.open) : given;
  // The checks for null and empty do not look inside a PSObject, which is what a piped object is.
  const isOpaque = kind === 'psobject' || (isPiped && slot.type.kind === 'object');
  for (const validator of slot.parameter.validators) {
    if (isOpaque && value.kind !== 'null' && validator.kind.startsWith('notNull')) continue;
    const culprit = refusedBy(validator, value, run.context.typeNamed);
    if (culprit) return refusedByValidator(run, slot, validator, culprit, token);
  }
  const emptiness = slot.refusesEmpty ? emptinessOf(value, slot.type, slot.parameter) : undefined;
  return emptiness && refusedAsEmpty(slot, emptiness, value, token);
}

function withNullsUnknown(items: Value[], open: boolean): Value {
  const masked = items.map((item) => (item.kind === 'null' ? UNKNOWN : item));
  return arrayValue(masked, open);
}

/** PowerShell 7 looks an encoding up as it runs. Of Windows PowerShell's names, it lacks this one alone. */
function isByteEncoding({ type, style }: Slot, value: Value): boolean {
  return (
    style === 'compiled' && type.key === 'text.encoding' && value.kind === 'string' && sameName(value.value, 'Byte')
  );
}

function isSuspend(value: Value): boolean {
  return value.kind === 'cast' && printedText(value) === 'Suspend';
}

function isTakenForBlock(run: Run, value: Value): boolean {
  const isDeclared = value.kind === 'unknown' && value.type !== undefined;
  return isDeclared && typeWritten(value.type ?? null).kind === 'scriptblock'
    ? run.paths.guess()
    : run.paths.lastResort();
}

function mayBeBlock(value: Value): boolean {
  if (value.kind === 'choice') return value.options.some(mayBeBlock);
  if (value.kind !== 'unknown' && value.kind !== 'cast') return value.kind === 'block';
  return ['object', 'psobject', 'scriptblock'].includes(typeWritten(value.type ?? null).kind);
}

export function hasUnknown(value: Value): boolean {
  if (value.kind === 'array') return value.open || value.items.some(hasUnknown);
  return value.kind === 'unknown' || value.kind === 'choice' || (value.kind === 'cast' && hasUnknown(value.value));
}
