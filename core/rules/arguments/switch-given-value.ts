import type { Argument } from '../../binding/invocation.ts';
import type { Call } from '../../project/project.ts';
import { isSwitch } from '../../signature/parameter.ts';
import type { Signature } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Value } from '../../values/value.ts';
import { declarationOf, isReal } from '../calls/failures.ts';
import type { Rule } from '../rule.ts';
import { parameterNamed, quote, receiverOf, signatureOf, takesAnything } from './callee.ts';

/** A parameter without a type that goes by such a name may be meant to take a boolean. */
const TAKES_BOOLEAN = /value|object|expected|actual|input|data|condition|enable|state|flag|result|content|^is[A-Z]/i;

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
    const args = call.site.arguments;
    for (let index = 1; index < args.length; index++) {
      const argument = args[index] as Argument;
      const name = args[index - 1] as Argument;
      if (argument.kind !== 'value' || name.kind !== 'name' || name.value || !mayBeMeantAsBoolean(argument.value))
        continue;
      const signature = signatureOf(call);
      const parameter = signature && parameterNamed(signature, name.name);
      if (!parameter || !isSwitch(parameter) || !isReal(call) || !goesAstray(argument, call, signature)) continue;
      const receiver = receiverOf(call, argument);
      const written = quote(file.text, argument);
      const meant =
        /^['"]?\$?(true|false)['"]?$/i.exec(written)?.[1]?.toLowerCase() ?? { 0: 'false', 1: 'true' }[written];
      const message = `-${parameter.name} is a switch, so it is on, and ${written} ${receiver ? `goes to -${receiver.name}` : 'is left over'}. Write -${parameter.name}:${meant ? `$${meant}` : written}.`;
      report({
        at: { start: name.start, end: Math.max(name.end, argument.end) },
        message,
        related: declarationOf(call, parameter),
      });
    }
  },
};

function mayBeMeantAsBoolean(value: Value | null): boolean {
  return value?.kind === 'number' ? value.value === 0 || value.value === 1 : isBoolean(value);
}

function isBoolean(value: Value | null): boolean {
  switch (value?.kind) {
    case 'boolean':
      return true;
    case 'string':
      return value.value.length < 7 && /^\$?(true|false)$/i.test(value.value);
    case 'choice':
      return value.options.every(isBoolean);
    case 'unknown':
    case 'cast':
      return value.type !== undefined && value.type !== 'string' && isBooleanType(value.type);
    default:
      return false;
  }
}

function isBooleanType(type: string): boolean {
  return /^(bool|switch|nullable\[bool\])$/.test(typeKey(type));
}

function goesAstray(argument: Argument, call: Call, signature: Signature): boolean {
  const { binding } = call.verdict;
  if (binding.outcome === 'fails')
    return binding.failure.at?.start === argument.start || binding.failure.kind === 'extra-positional';
  if (binding.outcome === 'unknown') return false;
  const receiver = receiverOf(call, argument);
  if (!receiver) return !takesAnything(call, signature);
  if (!isBoolean(argument.value) || receiver.memberships.some(({ remaining }) => remaining)) return false;
  return !(receiver.type !== null && isBooleanType(receiver.type)) && !TAKES_BOOLEAN.test(receiver.name);
}
