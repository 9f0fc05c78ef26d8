// Failures of names and positions.
import { isOperatorName } from '../../syntax/operators.ts';
import { abridge, counted, listOf } from '../../text/words.ts';
import { UNKNOWN } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { withoutNullable } from '../conversion/types.ts';
import { lookUp } from '../lookup.ts';
import { fullTable, type Run, type Token } from '../run.ts';
import { appliesIn, contendsIn, type Role, type Slot } from '../table.ts';
import { dashed, describeValue, failure } from './failure.ts';
import { OF_SHOULD_PROCESS, operatorMeant, parameterMeant } from './meant.ts';

/** No argument fits in a gap this short, so those on either side of it are neighbours. */
const MOST_GAP = 3;

export function unknownName(run: Run, token: Token): Failure {
  const name = abridge(token.name ?? '');
  const fault = token.key
    ? `${run.context.command} has no parameter for the splat's key ${name}.`
    : `${run.context.command} has no parameter -${name}.`;
  return failure('unknown-parameter', 'NamedParameterNotFound', {
    headline: `there is no parameter -${name}`,
    message: `${fault} ${remedyForName(run, name, token)}`,
    token,
  });
}

function remedyForName(run: Run, name: string, token: Token): string {
  const meant = parameterMeant(run, name);
  if (name.includes('=')) {
    if (meant?.type.kind === 'switch') return `A switch takes its value after a colon, as in ${dashed(meant)}:$false.`;
    return `Put a space, not '=', between ${meant ? dashed(meant) : 'a name'} and its value.`;
  }
  if (meant) return `Did you mean ${dashed(meant)}?`;
  if (OF_SHOULD_PROCESS.test(name)) return 'A command has it only if it declares SupportsShouldProcess.';
  const { slots } = fullTable(run);
  // A command like Where-Object has parameters that are named after operators.
  const asOperator = operatorMeant(token);
  if (asOperator && !slots.some(({ parameter }) => isOperatorName(parameter.name))) return asOperator;
  return slots.length > 0 ? `It has ${listOf(slots.map(dashed))}.` : 'It has none of its own.';
}

export function ambiguousName(run: Run, token: Token, slots: Slot[]): Failure {
  const name = `-${abridge(token.name ?? '')}`;
  return failure('ambiguous-parameter', 'AmbiguousParameter', {
    headline: `${name} fits ${slots.length} parameters`,
    message: `${name} could be ${listOf(slots.map(dashed), 'or')} of ${run.context.command}. Type the whole name.`,
    token,
  });
}

export function givenTwice(run: Run, token: Token, slot: Slot): Failure {
  const remedy =
    slot.type.kind === 'array' && !token.key ? 'Give it once, with commas between the values.' : 'Remove one.';
  return failure('duplicate-argument', 'ParameterAlreadyBound', {
    headline: `${dashed(slot)} is given twice`,
    message: `${dashed(slot)} is given twice${howTwice(run, token, slot)}. ${remedy}`,
    token,
    slot,
  });
}

function howTwice(run: Run, { name, key }: Token, slot: Slot): string {
  if (key && run.bound.get(slot)?.by === 'name')
    return ', by name and in a splat, which only PowerShell 7.1 and later allow';
  const isAlias = (written: string) => !slot.keys[0]?.startsWith(written.toLowerCase());
  if (name && isAlias(name)) return `: ${key ? name : `-${name}`} is an alias of it`;
  const earlier = run.invocation.arguments.find(
    (argument) => argument.kind === 'name' && isAlias(argument.name) && lookUp(run, argument.name)[0] === slot,
  );
  return earlier ? `: -${earlier.name} means it too, through an alias` : '';
}

export function missingValue(token: Token, slot: Slot, next: Token | null): Failure {
  const name = dashed(slot);
  let remedy = 'Put one after it.';
  if (withoutNullable(slot.type).kind === 'bool') remedy = `It is a [bool], not a switch: type ${name} $true.`;
  else if (next?.key) remedy = 'A splat gives names of its own: to pass the table itself, write $ for @.';
  else if (next) remedy = `-${next.name} is read as the next parameter: put a value between them, or quote it.`;
  return failure('missing-argument', 'MissingArgument', {
    headline: `${name} has no value`,
    message: `${name} needs a value. ${remedy}`,
    token,
    slot,
  });
}

export function extraValue(run: Run, token: Token): Failure {
  const value = token.value ?? UNKNOWN;
  const what = token.source === 'splat' ? `${describeValue(value)} from the splat` : describeValue(value);
  return failure('extra-positional', 'PositionalParameterNotFound', {
    headline: `no position is left for ${describeValue(value)}`,
    message: `${run.context.command} has no position left for ${what}. ${operatorMeant(token) ?? remedyForValue(run, token)}`,
    token,
    value,
  });
}

function remedyForValue({ table, bound, alive }: Run, { value, start }: Token): string {
  const [previous] = [...bound].find(([, at]) => at.end < start && start - at.end <= MOST_GAP) ?? [];
  if (previous?.type.kind === 'switch' && value?.kind === 'boolean') {
    return `A switch takes its value after a colon: ${dashed(previous)}:$${value.value}.`;
  }
  if (value?.kind === 'string' && /^--\w/.test(value.value)) return 'A parameter has one dash, not two.';
  const open = table.slots.filter(
    (slot) => !bound.has(slot) && slot.type.kind !== 'switch' && slot.roles.some((role) => appliesIn(role, alive)),
  );
  const positions = table.positions.filter((contenders) => contenders.some((each) => contendsIn(each, alive))).length;
  const takes =
    positions === 0 ? 'It takes nothing by position' : `It takes ${counted(positions, 'value')} by position`;
  if (open.length === 0) return `${takes}: remove this one, or quote text that has spaces.`;
  return `${takes}: name the parameter (${listOf(open.map(dashed), 'or', 4)}), or quote text that has spaces.`;
}

export function sharedPosition(run: Run, first: Role, second: Role): Failure {
  const pair = `${dashed(first.slot)} and ${dashed(second.slot)}`;
  return failure('ambiguous-parameter', 'AmbiguousPositionalParameterNoName', {
    headline: `${pair} share a position`,
    message: `${pair} of ${run.context.command} share position ${first.membership.position}, so nothing can bind by position. Give one of them by name.`,
    token: run.rest[0],
    slot: second.slot,
  });
}
