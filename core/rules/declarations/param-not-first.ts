import type { Script } from '../../summary/script.ts';
import type { Command, Node } from '../../syntax/tree.ts';
import { spanOf } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';

const MISSPELLED = /^(?:params|parms?|prams?|parma|paran|parem|pararm|paramm|parram|paarm|praam|param[ae]?ters?)$/i;

export const paramNotFirst: Rule<ProblemInCall> = {
  id: 'param-not-first',
  severity: 'error',
  help: {
    what: '`param(…)` comes after another statement, stands inside a block such as `try`, or is misspelled.',
    why: 'It declares parameters only at the very start of a script or function. Anywhere else it is a call to a command that does not exist.',
    bad: 'Set-StrictMode -Version 3\nparam([string]$Share)\n$Share',
    good: 'param([string]$Share)\nSet-StrictMode -Version 3\n$Share',
  },
  inScript(script, { keep }) {
    for (const command of script.outline.commandsWhere((key) => key === 'param' || MISSPELLED.test(key))) {
      const { name, elements, operator, start } = command;
      if (name.kind !== 'String' || operator || (elements[0] && elements[0].kind !== 'Paren')) continue;
      const message = messageFor(name.value, command, script);
      // After a syntax error, it may only seem to be out of place.
      if (message && !script.problems.some((problem) => problem.start < start))
        keep({ call: start, at: spanOf(name), message });
    }
  },
  onFact({ call, at, message }, { callAt, report }) {
    const kind = callAt(call)?.target.kind;
    if (kind !== 'project' && kind !== 'builtin') report({ at, message });
  },
};

function messageFor(name: string, command: Command, script: Script): string | undefined {
  const isMisspelled = MISSPELLED.test(name);
  if (!isMisspelled && name.toLowerCase() !== 'param') return undefined;
  const pipeline = command.parent;
  const block = pipeline?.parent;
  if (pipeline?.kind !== 'Pipeline' || (block?.kind !== 'NamedBlock' && block?.kind !== 'Block')) return undefined;
  const index = block.statements.indexOf(pipeline);
  const list = command.elements[0] ?? block.statements[index + 1];
  if (list?.kind !== 'Paren') return undefined;

  const body = script.outline.bodyOf(command);
  if (isMisspelled) {
    const opensBody = index === 0 && block.kind === 'NamedBlock' && !body.node.paramBlock;
    return opensBody && looksDeclared(list.inner) ? `PowerShell runs ${name} as a command. Write param.` : undefined;
  }
  const owner = body.definition ? 'function' : body.parent ? 'script block' : 'script';
  const isNested = block.kind === 'Block' || !block.implicit;
  const remedy = body.node.paramBlock
    ? `Merge it with the param block that the ${owner} already has`
    : `Move it ${isNested ? 'out of this block, ' : ''}to the start of the ${owner}`;
  return `Here param is not a keyword, so PowerShell runs it as a command that does not exist. ${remedy}.`;
}

function looksDeclared(node: Node): boolean {
  if (node.kind === 'ArrayLiteral') return node.items.every(looksDeclared);
  if (node.kind === 'Assignment') return looksDeclared(node.target);
  return node.kind === 'Cast' ? looksDeclared(node.operand) : node.kind === 'Variable';
}
