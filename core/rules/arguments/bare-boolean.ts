import { precedenceOf } from '../../syntax/operators.ts';
import type { Command, Node } from '../../syntax/tree.ts';
import { isReal, nameOf } from '../calls/failures.ts';
import type { Rule } from '../rule.ts';

export const bareBoolean: Rule<number> = {
  id: 'bare-boolean',
  severity: 'warning',
  help: {
    what: '`true`, `false` or `null` is written without its `$`, where a value is meant.',
    why: 'PowerShell runs it as a command. On Windows there is none; elsewhere `true` and `false` are programs that print nothing, so the value is null.',
    bad: '$settings = @{ Enabled = true }',
    good: '$settings = @{ Enabled = $true }',
  },
  inScript({ outline }, { keep }) {
    for (const command of outline.all('Command')) {
      const { name, operator, parent } = command;
      if (name.kind !== 'String' || name.value.length > 5 || operator || !/^(true|false|null)$/i.test(name.value))
        continue;
      const isAlone = parent?.kind === 'Pipeline' && parent.elements.length === 1 && command.redirections.length === 0;
      if (isAlone && hasOnlyOperators(command) && isUsedAsValue(parent)) keep(command.start);
    }
  },
  onFact(start, { callAt, report }) {
    const call = callAt(start);
    if (!call?.site.name || call.target.kind === 'project' || !isReal(call)) return;
    const { name } = call.site;
    report({ at: nameOf(call), message: `Without a $, ${name} is run as a command. Write $${name.toLowerCase()}.` });
  },
};

function hasOnlyOperators({ elements: [first] }: Command): boolean {
  return !first || (first.kind === 'CommandParameter' && precedenceOf(`-${first.name.toLowerCase()}`) > 0);
}

/** As a statement of its own, and in `x || true`, it may be the program, run for its exit code. */
function isUsedAsValue(statement: Node): boolean {
  const { parent } = statement;
  if (!parent || parent.kind === 'PipelineChain') return false;
  if (parent.kind !== 'Block' && parent.kind !== 'NamedBlock') return true;
  if (parent.statements.at(-1) !== statement) return false;
  if (parent.kind === 'NamedBlock') return parent.parent?.parent?.kind === 'Function';
  const owner = parent.parent;
  return (owner?.kind === 'If' || owner?.kind === 'Switch' || owner?.kind === 'Try') && isUsedAsValue(owner);
}
