// A script block on the line below the command that it was meant for.
import type { Call } from '../../project/project.ts';
import { namesPester } from '../../scope/outside.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Script } from '../../summary/script.ts';
import { placeAmongStatements, valueIn } from '../../syntax/walk.ts';
import { calleeName, type ProblemInCall } from '../shared/calls.ts';

export function strandedBlocks({ outline, text }: Script): ProblemInCall[] {
  return outline.bodies.flatMap(({ node }) => {
    if (node.parent?.kind !== 'Block' && node.parent?.kind !== 'NamedBlock') return [];
    const { statements, index } = placeAmongStatements(node);
    const above = statements[index - 1];
    const pipeline = above && valueIn(above);
    const command = pipeline?.kind === 'Pipeline' ? pipeline.elements.at(-1) : undefined;
    if (command?.kind !== 'Command' || command.elements.some(({ kind }) => kind === 'ScriptBlock')) return [];
    if (!/^[ \t]*(?:#.*)?\r?\n\s*$/.test(text.slice(command.end, node.start))) return [];
    const message = 'This block is a statement of its own, and never runs. Move its { to the end of the line above.';
    return { call: command.start, at: { start: node.start, end: node.start + 1 }, message };
  });
}

/** A call that fails says so itself. */
export function lacksBlock(call: Call): boolean {
  const {
    target,
    verdict: { binding },
  } = call;
  if (target.kind === 'unknown')
    return namesPester(calleeName(call).toLowerCase()) && !/^(?:should|assert|set)/i.test(calleeName(call));
  if (binding.outcome !== 'binds') return false;
  if (target.kind === 'builtin')
    return /^(?:Where|ForEach)-Object$/.test(calleeName(call)) && call.site.arguments.length === 0;
  const blocks =
    target.kind === 'project'
      ? target.command.definition.signature.parameters.filter(({ type }) => typeKey(type ?? '') === 'scriptblock')
      : [];
  return blocks.length > 0 && !binding.bound.some(({ parameter }) => blocks.includes(parameter));
}
