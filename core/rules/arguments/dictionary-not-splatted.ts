import { itemType, typeWritten } from '../../binding/conversion/types.ts';
import type { Argument } from '../../binding/invocation.ts';
import type { Call } from '../../project/project.ts';
import type { Parameter, Signature } from '../../signature/signature.ts';
import type { TableValue } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import {
  calleeName,
  calleeSignature,
  isMeantToWork,
  linkToDeclaration,
  receiverAt,
  takesAnything,
} from '../shared/calls.ts';
import { isPositional, parameterWithName } from '../shared/parameters.ts';
import { useOf } from './parameter-uses.ts';

/** A parameter without a type that goes by such a name may be meant to take a table. */
const TAKES_TABLE = /param|arg|opt|setting|config|hash|table|dict|map|splat|propert|object|input|data|value|body/i;

/** The share of a table's keys that must be parameters. The rest may be misspelt. */
const LEAST_NAMED_SHARE = 0.66;

const PRELUDE =
  'function Add-Guest {\n    param([string]$Name, [int]$Room)\n    "$Name $Room"\n}\n$guest = @{ Name = \'Ada\'; Room = 12 }\n';

export const dictionaryNotSplatted: Rule = {
  id: 'dictionary-not-splatted',
  severity: 'warning',
  help: {
    what: "A hashtable whose keys are the command's own parameters is passed with `$`, where `@` was meant.",
    why: 'With `$` the whole table is one argument, and goes to the first parameter. Only `@` spreads its keys over the parameters.',
    bad: `${PRELUDE}Add-Guest $guest`,
    good: `${PRELUDE}Add-Guest @guest`,
  },
  onCall(call, { file, sourceOf, report }) {
    if (!('command' in call.target)) return;
    const args = call.site.arguments;
    for (let index = 0; index < args.length; index++) {
      const argument = args[index] as Argument;
      if (argument.kind !== 'value' || argument.value?.kind !== 'table') continue;
      const signature = calleeSignature(call);
      if (!signature || !isMeantToWork(call) || !isPositional(args, index, signature)) continue;
      if (!isMeantAsSplat(argument.value, argument, call, signature)) continue;
      const receiver = receiverAt(call, argument.start);
      const use = receiver && call.target.kind === 'project' && useOf(receiver, call.target.command, sourceOf);
      if (use && argument.value.entries.some(({ key }) => use.keys.has(key.toLowerCase()))) continue;
      const variable = /^\$([\w:]+)$/.exec(file.text.slice(argument.start, argument.end))?.[1];
      const remedy = variable ? `Write @${variable}.` : 'Put it in a variable, and pass that with @ in place of $.';
      const message = `This table's keys are parameters of ${calleeName(call)}, but it is passed as a single value. ${remedy}`;
      report({ at: argument, message, related: linkToDeclaration(call) });
    }
  },
};

function isMeantAsSplat({ entries }: TableValue, argument: Argument, call: Call, signature: Signature): boolean {
  const named = entries.flatMap(({ key }) => parameterWithName(signature, key) ?? []);
  if (named.length === 0 || named.length < entries.length * LEAST_NAMED_SHARE) return false;
  const { binding } = call.verdict;
  if (binding.outcome === 'fails') {
    const isTheCause = binding.failure.at?.start === argument.start;
    return isTheCause || !signature.parameters.some(hasTableType);
  }
  const receiver = receiverAt(call, argument.start);
  if (!receiver) return binding.outcome === 'binds' && !takesAnything(call, signature);
  // A table that is meant for a parameter does not have that parameter among its keys.
  if (hasTableType(receiver)) return named.length > 1 && named.includes(receiver);
  const { kind } = itemType(typeWritten(receiver.type));
  // PowerShell makes an object of a class from a table of its properties.
  if (kind === 'named') return named.includes(receiver);
  if (kind !== 'object' && kind !== 'psobject') return true;
  // The receiver takes any object, so one sign of a mistake is not enough.
  const signs = [named.includes(receiver), named.length > 1, !TAKES_TABLE.test(receiver.name)];
  return signs.filter(Boolean).length >= 2;
}

function hasTableType({ type }: Parameter): boolean {
  return /hashtable|dictionary|ordered/i.test(type ?? '');
}
