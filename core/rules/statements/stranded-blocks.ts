// A script block on the line below the command that it was meant for.
import { namesPesterBlock } from '../../catalog/pester.ts';
import type { Call } from '../../project/project.ts';
import type { Parameter } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Script } from '../../summary/script.ts';
import { placeAmongStatements, valueIn } from '../../syntax/walk.ts';
import type { ProblemInCall } from '../shared/calls.ts';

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
export function lacksBlock({ target, site, verdict: { binding } }: Call): boolean {
  if (target.kind === 'unknown') return namesPesterBlock(site.name?.toLowerCase() ?? '');
  if (target.kind !== 'project' || binding.outcome !== 'binds') return false;
  const isBlock = ({ type }: Parameter) => type !== null && typeKey(type) === 'scriptblock';
  const { parameters } = target.command.definition.signature;
  return parameters.some(isBlock) && !binding.bound.some(({ parameter }) => isBlock(parameter));
}
