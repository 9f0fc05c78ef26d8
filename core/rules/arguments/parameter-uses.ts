// What a command's body takes each of its parameters for, where no type says so.
import type { ProjectCommand } from '../../project/command.ts';
import type { Parameter } from '../../signature/signature.ts';
import { readScript } from '../../summary/read-script.ts';
import type { Definition } from '../../summary/summary.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import { memberKey, wellKnownName } from '../../values/well-known.ts';
import type { FileContext } from '../rule.ts';
import { usesInBody } from '../shared/source.ts';

export interface ParameterUse {
  /** The body loops over it, joins it or searches it. */
  isList: boolean;
  /** The body does something that suits a list, though other values take it too. */
  mayBeList: boolean;
  /** The properties and keys that the body reads, in lower case. */
  keys: Set<string>;
}

const usesByDefinition = new WeakMap<Definition, Map<string, ParameterUse>>();

export function useOf(
  { name }: Parameter,
  command: ProjectCommand,
  sourceOf: FileContext['sourceOf'],
): ParameterUse | undefined {
  return cached(usesByDefinition, command.definition, () => readUses(command, sourceOf(command))).get(
    name.toLowerCase(),
  );
}

function readUses({ file, definition }: ProjectCommand, source: string): Map<string, ParameterUse> {
  const script = readScript(file, source);
  const body = script.outline.bodies[definition.kind === 'script' ? 0 : 1];
  const found = new Map<string, ParameterUse>();
  if (!body?.node.paramBlock) return found;
  for (const { variable } of body.node.paramBlock.parameters) {
    const uses = usesInBody(variable.key, body, script);
    const nodes = uses.map(withWrapping);
    found.set(variable.key, {
      isList: nodes.some(isListUse),
      mayBeList: uses.some(({ splatted }) => splatted) || nodes.some(suitsList),
      keys: new Set(nodes.flatMap(keyRead)),
    });
  }
  return found;
}

function withWrapping(use: Variable): Node {
  let node: Node = use;
  while (node.parent?.kind === 'Paren' || node.parent?.kind === 'ArrayExpression') node = node.parent;
  return node;
}

function isListUse(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'ForEach':
      return parent.collection === node;
    case 'Pipeline':
      return parent.elements[1]?.kind === 'Command' && wellKnownName(parent.elements[1]).startsWith('foreach');
    case 'Binary':
      return (parent.left === node ? /^-c?(?:join|(?:not)?contains)$/ : /^-c?(?:not)?in$/).test(parent.operator);
    case 'Member':
    case 'Invoke':
      if (parent.target === node) return /^(?:count|foreach|where)$/.test(memberKey(parent));
      return memberKey(parent) === 'join';
    default:
      return false;
  }
}

function suitsList(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Pipeline':
      return parent.elements.length > 1;
    case 'Index':
      return parent.target === node && parent.index.kind !== 'String';
    case 'Switch':
      return parent.subject === node && parent.clauses.length === 0;
    case 'Assignment':
      return parent.target.kind === 'ArrayLiteral' && parent.value === node;
    case 'Binary':
      return parent.right.kind === 'TypeLiteral' && /array|list|enumerable|\[\]/i.test(parent.right.type);
    default:
      return false;
  }
}

function keyRead(node: Node): string[] {
  const { parent } = node;
  if (parent?.kind === 'Member' && parent.target === node) return [memberKey(parent)];
  return parent?.kind === 'Index' && parent.target === node ? [memberKey({ member: parent.index })] : [];
}
