import type { Argument } from '../../binding/invocation.ts';
import type { Call } from '../../project/project.ts';
import type { Signature } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { TableValue } from '../../values/value.ts';
import { declarationOf, isReal } from '../calls/failures.ts';
import type { Rule } from '../rule.ts';
import { calledName, isPositional, parameterCalled, receiverOf, signatureOf, takesAnything } from './callee.ts';

const TAKES_TABLE = /param|arg|opt|setting|config|hash|table|dict|map|splat|propert|object|input|data|value|body/i;

const START =
  'function Add-Guest {\n    param([string]$Name, [int]$Room)\n    "$Name $Room"\n}\n$guest = @{ Name = \'Ada\'; Room = 12 }\n';

export const dictionaryNotSplatted: Rule = {
  id: 'dictionary-not-splatted',
  severity: 'warning',
  help: {
    what: "A hashtable whose keys are the command's own parameters is passed with `$`, where `@` was meant.",
    why: 'With `$` the whole table is one argument, and goes to the first parameter. Only `@` spreads its keys over the parameters.',
    bad: `${START}Add-Guest $guest`,
    good: `${START}Add-Guest @guest`,
  },
  onCall(call, { file, report }) {
    const args = call.site.arguments;
    for (let index = 0; index < args.length; index++) {
      const argument = args[index] as Argument;
      if (argument.kind !== 'value' || argument.value?.kind !== 'table') continue;
      const signature = signatureOf(call);
      if (!signature || !isReal(call) || !isPositional(args, index, signature)) continue;
      if (!isMeantAsSplat(argument.value, argument, call, signature)) continue;
      const variable = /^\$([\w:]+)$/.exec(file.text.slice(argument.start, argument.end))?.[1];
      const remedy = variable ? `Write @${variable}.` : 'Put it in a variable, and pass that with @ in place of $.';
      const message = `This table's keys are parameters of ${calledName(call)}, but it is passed as a single value. ${remedy}`;
      report({ at: argument, message, related: declarationOf(call, null) });
    }
  },
};

function isMeantAsSplat({ entries }: TableValue, argument: Argument, call: Call, signature: Signature): boolean {
  const named = entries.flatMap(({ key }) => parameterCalled(signature, key) ?? []);
  if (named.length === 0 || named.length < entries.length * 0.66) return false;
  const { binding } = call.verdict;
  if (binding.outcome === 'fails')
    return !signature.parameters.some(
      ({ type }) => type && isTableType(type) && binding.failure.at?.start !== argument.start,
    );
  const receiver = receiverOf(call, argument);
  if (!receiver) return binding.outcome === 'binds' && !takesAnything(call, signature);
  if (receiver.type !== null && isTableType(receiver.type)) return false;
  if (receiver.type !== null && !/^(ps)?object(\[\])?$/.test(typeKey(receiver.type))) return true;
  return named.includes(receiver)
    ? named.length > 1 || !TAKES_TABLE.test(receiver.name)
    : !TAKES_TABLE.test(receiver.name) && named.length > 1;
}

function isTableType(type: string): boolean {
  return /hashtable|dictionary|ordered/i.test(type);
}
