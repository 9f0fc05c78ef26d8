import type { Argument } from '../../binding/invocation.ts';
import { isOperatorName } from '../../syntax/operators.ts';
import type { Command, Node } from '../../syntax/tree.ts';
import type { Rule } from '../rule.ts';
import { isMeantToWork, looksLikeCmdlet, nameSpanOf } from '../shared/calls.ts';

const COMMON_SWITCH = /^(?:confirm|whatif|verbose|debug)$/i;

export const bareBoolean: Rule<number> = {
  id: 'bare-boolean',
  severity: 'warning',
  help: {
    what: '`true`, `false` or `null` is written without its `$`, where a value is meant.',
    why: 'PowerShell runs it as a command. On Windows there is none; elsewhere `true` and `false` are programs that print nothing, so the value is null. After a colon, as in `-Confirm:false`, it is text, which a switch refuses.',
    bad: '$settings = @{ Enabled = true }',
    good: '$settings = @{ Enabled = $true }',
  },
  inScript({ outline }, { keep }) {
    for (const command of outline.commandsNamed('true', 'false', 'null')) {
      const { operator, parent } = command;
      if (operator) continue;
      const isAlone = parent?.kind === 'Pipeline' && parent.elements.length === 1 && command.redirections.length === 0;
      if (isAlone && lacksArguments(command) && isResult(parent)) keep(command.start);
    }
  },
  onCall(call, { report }) {
    // A command that is known refuses it, which is an error of its own.
    const argument = call.target.kind === 'unknown' ? call.site.arguments.find(isSwitchGivenText) : undefined;
    if (argument?.value?.kind !== 'string' || !looksLikeCmdlet(call) || !isMeantToWork(call)) return;
    const written = argument.value.value;
    const message = `Without a $, ${written} is text, which a switch refuses. Write -${argument.name}:$${written.toLowerCase()}.`;
    report({ at: argument, message });
  },
  onFact(start, { callAt, report }) {
    const call = callAt(start);
    if (!call?.site.name || call.target.kind === 'project' || !isMeantToWork(call)) return;
    const { name } = call.site;
    report({
      at: nameSpanOf(call),
      message: `Without a $, ${name} is run as a command. Write $${name.toLowerCase()}.`,
    });
  },
};

/** `-Confirm:false` */
function isSwitchGivenText({ kind, name, value }: Argument): boolean {
  return (
    kind === 'name' && value?.kind === 'string' && COMMON_SWITCH.test(name) && /^(?:true|false)$/i.test(value.value)
  );
}

/** In `true -and $x`, what looks like an argument is meant as an operator. */
function lacksArguments({ elements: [first] }: Command): boolean {
  return !first || (first.kind === 'CommandParameter' && isOperatorName(first.name));
}

/** As a statement of its own, and in `x || true`, it may be the program, run for its exit code. */
function isResult(statement: Node): boolean {
  const { parent } = statement;
  if (!parent || parent.kind === 'PipelineChain') return false;
  if (parent.kind !== 'Block' && parent.kind !== 'NamedBlock') return true;
  if (parent.statements.at(-1) !== statement) return false;
  if (parent.kind === 'NamedBlock') return parent.parent?.parent?.kind === 'Function';
  const owner = parent.parent;
  return (owner?.kind === 'If' || owner?.kind === 'Switch' || owner?.kind === 'Try') && isResult(owner);
}
