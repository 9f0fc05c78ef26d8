import { typeWritten } from '../../binding/conversion/types.ts';
import { booleanSpelledBy } from '../../binding/explaining/allowed.ts';
import type { Argument } from '../../binding/invocation.ts';
import type { Call } from '../../project/project.ts';
import { isSwitch } from '../../signature/parameter.ts';
import type { Signature } from '../../signature/signature.ts';
import type { Value } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import {
  calleeSignature,
  isMeantToWork,
  linkToDeclaration,
  mayPassOn,
  receiverAt,
  takesAnything,
} from '../shared/calls.ts';
import { parameterMeantBy, takesRemaining } from '../shared/parameters.ts';
import { abridgedSource } from '../shared/source.ts';

/** A parameter without a type that goes by such a name may be meant to take a boolean. */
const TAKES_BOOLEAN =
  /value|object|expected|actual|input|data|condition|enable|state|flag|result|content|^test|success|^is[A-Z]/i;

/** Unlike `-File $file`, where the variable may hold a path. */
const PLAINLY_A_SWITCH = /^(?:force|recurse|passthru|nonewline|confirm|whatif|verbose|debug)$/i;

const TEST = /^\$\w+\.IsPresent$|^\((?:Test-\w+|\$[\w:.]+ -(?:eq|ne|[gl][te]|(?:not)?(?:like|match))) [^|]*\)$/i;
const BOOLEAN: Value = { kind: 'unknown', type: 'bool' };

const FUNCTION = 'function Save-Draft {\n    param([switch]$Overwrite, $Title)\n    "$Overwrite $Title"\n}\n';

export const switchGivenValue: Rule = {
  id: 'switch-given-value',
  severity: 'warning',
  help: {
    what: 'A boolean follows a switch with a space between them.',
    why: 'A switch takes a value only after a colon. Without one it is on, even before `$false`, and the boolean goes to another parameter.',
    bad: `${FUNCTION}Save-Draft -Overwrite $false`,
    good: `${FUNCTION}Save-Draft -Overwrite:$false`,
  },
  onCall(call, { file, report }) {
    if (!('command' in call.target)) return;
    const args = call.site.arguments;
    for (let index = 1; index < args.length; index++) {
      const argument = args[index] as Argument;
      const name = args[index - 1] as Argument;
      if (argument.kind !== 'value' || name.kind !== 'name' || name.value) continue;
      const isEchoed = echoesSwitch(name, argument, file.text);
      const value = isEchoed || isTest(argument, file.text) ? BOOLEAN : argument.value;
      if (!mayBeMeantAsBoolean(value)) continue;
      const signature = calleeSignature(call);
      const parameter = signature && parameterMeantBy(signature, name.name);
      if (!parameter || !isSwitch(parameter) || !isMeantToWork(call)) continue;
      if (isEchoed ? mayPassOn(call, signature) : !goesAstray({ ...argument, value }, call, signature)) continue;
      const receiver = receiverAt(call, argument.start);
      const written = abridgedSource(file, argument);
      const fate = receiver ? `goes to -${receiver.name}` : 'is left over';
      const message = `-${parameter.name} is a switch, so it is on, and ${written} ${fate}. Write -${parameter.name}:${booleanSpelledBy(written)?.text ?? written}.`;
      report({
        at: { start: name.start, end: Math.max(name.end, argument.end) },
        message,
        related: linkToDeclaration(call, parameter),
      });
    }
  },
};

/** `-Force $Force`, `-Verbose $VerbosePreference` and `-Confirm $false` are meant for no other parameter. */
function echoesSwitch({ name }: Argument, { start, end }: Argument, text: string): boolean {
  if (!PLAINLY_A_SWITCH.test(name)) return false;
  const written = text.slice(start, Math.min(end, start + 100)).toLowerCase();
  const key = name.toLowerCase();
  return written === `$${key}` || written === `$${key}preference` || (key === 'confirm' && written === '$false');
}

/** Its type is not certain, but it is written to give a yes or a no. Every named value is asked, so the cheap checks come first. */
function isTest({ value, start, end }: Argument, text: string): boolean {
  const last = text[end - 1];
  return (
    value?.kind === 'unknown' &&
    (last === ')' || last === 't') &&
    TEST.test(text.slice(start, Math.min(end, start + 200)))
  );
}

function mayBeMeantAsBoolean(value: Value | null): boolean {
  return value?.kind === 'number' ? value.value === 0 || value.value === 1 : isBoolean(value);
}

function isBoolean(value: Value | null): boolean {
  switch (value?.kind) {
    case 'boolean':
      return true;
    case 'string':
      return /^\$?(true|false)$/i.test(value.value);
    case 'choice':
      return value.options.every(isBoolean);
    case 'unknown':
    case 'cast':
      return value.type !== undefined && isBooleanType(value.type);
    default:
      return false;
  }
}

function isBooleanType(type: string): boolean {
  const { key } = typeWritten(type);
  return key === 'bool' || key === 'switch' || key === 'nullable[bool]';
}

function goesAstray(argument: Argument, call: Call, signature: Signature): boolean {
  const { binding } = call.verdict;
  if (binding.outcome === 'fails')
    return binding.failure.at?.start === argument.start || binding.failure.kind === 'extra-positional';
  if (binding.outcome === 'unknown') return false;
  const receiver = receiverAt(call, argument.start);
  if (!receiver) return !takesAnything(call, signature);
  if (!isBoolean(argument.value) || takesRemaining(receiver)) return false;
  return !(receiver.type !== null && isBooleanType(receiver.type)) && !TAKES_BOOLEAN.test(receiver.name);
}
