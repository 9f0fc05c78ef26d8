import type { Script } from '../../summary/script.ts';
import type { Variable } from '../../syntax/tree.ts';
import { elementAfter } from '../../syntax/walk.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { isAutomatic } from '../../values/automatic.ts';
import { isEmpty } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { calleeSignature, isMeantToWork, looksLikeCmdlet } from '../shared/calls.ts';
import { isSetAround } from '../shared/setters.ts';
import { commandHolding } from '../shared/source.ts';

/** A variable that holds nothing, where a parameter wants the name of one. */
interface Unnamed {
  call: number;
  at: Span;
  parameter: string;
  variable: string;
}

const COMMON = /^(?:(?:error|warning|information|out|pipeline)variable|[ewiop]v)$/i;
const OF_CMDLETS = /^(?:(?:session|responseheaders|statuscode)variable|variable)$/i;
const TAKES_OTHERS = /^(?:invoke-webrequest|invoke-restmethod|tee-object)$/i;

export const variableForItsName: Rule<Unnamed> = {
  id: 'variable-for-its-name',
  severity: 'warning',
  help: {
    what: 'A parameter such as `-ErrorVariable` takes the name of a variable, and is given an empty variable with its `$`.',
    why: 'The command gets the empty value and no name, so it stores nothing, and a test of the variable never finds anything.',
    bad: 'Get-Item settings.json -ErrorVariable $problems\nif ($problems) { exit 1 }',
    good: 'Get-Item settings.json -ErrorVariable problems\nif ($problems) { exit 1 }',
  },
  inScript(script, { keep }) {
    for (const name of script.outline.parametersWhere((name) => COMMON.test(name) || OF_CMDLETS.test(name))) {
      const command = commandHolding(name);
      const value = name.value ?? (command && elementAfter(name, command));
      if (command && value?.kind === 'Variable' && holdsNothing(value, script))
        keep({ call: command.start, at: spanOf(value), parameter: name.name, variable: value.name });
    }
  },
  onFact({ call: start, at, parameter, variable }, { callAt, report }) {
    const call = callAt(start);
    if (!call || !isMeantToWork(call)) return;
    const takesName = COMMON.test(parameter)
      ? (calleeSignature(call)?.advanced ?? (looksLikeCmdlet(call) && parameter.length > 2))
      : call.target.kind === 'builtin' && TAKES_OTHERS.test(call.target.command.name);
    const message = `-${parameter} takes a variable's name, and gets the value of $${variable}, which is empty. Write ${variable} without the $.`;
    if (takesName) report({ at, message });
  },
};

/** Another file may set a variable that this one does not, but would call it a name. */
function holdsNothing(use: Variable, script: Script): boolean {
  const { key, prefix, splatted } = use;
  if (prefix !== null || splatted || isAutomatic(key) || key.endsWith('name')) return false;
  const value = script.valueOf(use);
  if (isEmpty(value)) return script.outline.mentions(key).at(-1) !== use;
  return !script.variables.isSetByName(key) && !isSetAround(script.outline.bodyOf(use), key, script);
}
