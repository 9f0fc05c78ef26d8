// Failures of names and positions.
import { abridge, counted, listOf } from '../../text/words.ts';
import { UNKNOWN } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { withoutNullable } from '../conversion/types.ts';
import { lookUp } from '../lookup.ts';
import { fullTable, usualOpenSlots, type Run, type Token } from '../run.ts';
import { contendsIn, isAlwaysThere, type Role, type Slot } from '../table.ts';
import { dashed, describeValue, failure } from './failure.ts';
import { OF_SHOULD_PROCESS, parameterMeant } from './meant.ts';

const OF_WRITE_HOST = /^(?:fore|back|nonew)/i;
const WRITES_TO_STREAM = /^Write-(?:Verbose|Debug|Warning|Error|Information)$/;

export function unknownName(run: Run, token: Token): Failure {
  const name = abridge(token.name ?? '');
  const fault = token.key
    ? `${run.context.command} has no parameter for the splat's key ${name}.`
    : `${run.context.command} has no parameter -${name}.`;
  return failure('unknown-parameter', 'NamedParameterNotFound', {
    headline: `there is no parameter -${name}`,
    fault,
    remedy: remedyForName(run, name),
    token,
  });
}

function remedyForName(run: Run, name: string): string {
  const meant = parameterMeant(run, name);
  if (name.includes('=')) {
    const state = /false|=0/i.test(name) ? '$false' : '$true';
    if (meant?.type.kind === 'switch')
      return `A switch takes its value after a colon, as in ${dashed(meant)}:${state}.`;
    return `Put a space, not '=', between ${meant ? dashed(meant) : 'a name'} and its value.`;
  }
  if (meant && !run.bound.has(meant)) return `Did you mean ${dashed(meant)}?`;
  if (OF_SHOULD_PROCESS.test(name)) return 'A command has it only if it declares SupportsShouldProcess.';
  if (OF_WRITE_HOST.test(name) && WRITES_TO_STREAM.test(run.context.command)) return 'That is for Write-Host.';
  const { slots } = fullTable(run);
  // A cmdlet may declare its main parameters last.
  const listed = run.signature.compiled
    ? slots.filter(isAlwaysThere).sort((a, b) => prominenceOf(b) - prominenceOf(a))
    : slots;
  return listed.length > 0 ? `It has ${listOf(listed.map(dashed))}.` : 'It has none of its own.';
}

function prominenceOf({ roles }: Slot): number {
  return roles.some(({ membership }) => membership.position !== null) ? 1 : 0;
}

export function ambiguousName(run: Run, token: Token, slots: Slot[]): Failure {
  const name = `-${abridge(token.name ?? '')}`;
  return failure('ambiguous-parameter', 'AmbiguousParameter', {
    headline: `${name} fits ${slots.length} parameters`,
    fault: `${name} could be ${listOf(slots.map(dashed), 'or')} of ${run.context.command}.`,
    remedy: 'Type the whole name.',
    token,
  });
}

export function givenTwice(run: Run, token: Token, slot: Slot): Failure {
  const remedy =
    slot.type.kind === 'array' && !token.key ? 'Give it once, with commas between the values.' : 'Remove one.';
  return failure('duplicate-argument', 'ParameterAlreadyBound', {
    headline: `${dashed(slot)} is given twice`,
    fault: `${dashed(slot)} is given twice${howTwice(run, token, slot)}.`,
    remedy,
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
    fault: `${name} needs a value.`,
    remedy,
    token,
    slot,
  });
}

export function extraValue(run: Run, token: Token): Failure {
  const value = token.value ?? UNKNOWN;
  const what = token.source === 'splat' ? `${describeValue(value)} from the splat` : describeValue(value);
  return failure('extra-positional', 'PositionalParameterNotFound', {
    headline: `no position is left for ${describeValue(value)}`,
    fault: `${run.context.command} has no position left for ${what}.`,
    remedy: remedyForValue(run, token),
    token,
    value,
  });
}

function remedyForValue(run: Run, { value }: Token): string {
  const { table, alive } = run;
  if (value?.kind === 'string' && /^--\w/.test(value.value)) return 'A parameter has one dash, not two.';
  const open = usualOpenSlots(run);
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
    fault: `${pair} of ${run.context.command} share position ${first.membership.position}, so nothing can bind by position.`,
    remedy: 'Give one of them by name.',
    token: run.rest[0],
    slot: second.slot,
  });
}
