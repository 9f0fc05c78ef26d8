import { MOST_DEPTH, type Scanner } from './scanner.ts';
import type { Node, ScriptBlock } from './tree.ts';
import { forEachChild } from './walk.ts';

/** These fill places in the tree where an opaque node can't stand. */
const FIXED_KINDS = new Set<Node['kind']>([
  'Attribute', 'Block', 'ClassMember', 'Command', 'CommandParameter', 'NamedBlock', 'ParamBlock', 'Parameter',
  'Redirection', 'ScriptBlock', 'TypeConstraint', 'Variable',
]); // prettier-ignore

/** Sets every `parent`, cuts off what lies too deep, and hands each node to `check` once its children are linked. */
export function link(s: Scanner, root: ScriptBlock, check: (s: Scanner, node: Node) => void): void {
  let parent: Node | null = null;
  let depth = 0;

  function visit(node: Node): void {
    const outer = (node.parent = parent);
    if (depth >= MOST_DEPTH && !FIXED_KINDS.has(node.kind) && outer?.kind !== 'Section') {
      s.reportTooDeep(node.start);
      Object.assign(node, { kind: 'Opaque', children: [] });
      return;
    }
    parent = node;
    depth++;
    forEachChild(node, visit);
    depth--;
    parent = outer;
    check(s, node);
  }
  visit(root);
}
