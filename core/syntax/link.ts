// The one walk over a new tree.
import { MOST_DEPTH, type Scanner } from './scanner.ts';
import type { Node, NodeOf, NodesByKind, ScriptBlock } from './tree.ts';
import { forEachChild } from './walk.ts';

/** These fill places in the tree where an opaque node can't stand. */
const FIXED_KINDS = new Set<Node['kind']>([
  'Attribute', 'Block', 'ClassMember', 'Command', 'CommandParameter', 'NamedBlock', 'ParamBlock', 'Parameter',
  'Redirection', 'ScriptBlock', 'TypeConstraint',
]); // prettier-ignore

const NO_NODES: readonly Node[] = [];

/** Sets every `parent` and `blockIndex`, cuts off what lies too deep, and lists the nodes of each kind. */
export function link(s: Scanner, root: ScriptBlock): NodesByKind {
  const strings: Node[] = [];
  const variables: Node[] = [];
  const blocks: Node[] = [];
  const lists = new Map<Node['kind'], Node[]>().set('String', strings).set('Variable', variables);
  lists.set('ScriptBlock', blocks);
  let parent: Node | null = null;
  let blockIndex = 0;
  let depth = 0;

  function visit(node: Node): void {
    const outer = (node.parent = parent);
    const { kind } = node;
    // Nearly half of all nodes are these leaves.
    if (kind === 'String') return void strings.push(node);
    if (kind === 'Variable') {
      node.blockIndex = blockIndex;
      return void variables.push(node);
    }
    if (depth >= MOST_DEPTH && !FIXED_KINDS.has(kind) && outer?.kind !== 'Section') return cutOff(s, node);
    const outerIndex = blockIndex;
    if (kind === 'Command') node.blockIndex = blockIndex;
    else if (kind === 'ScriptBlock') node.blockIndex = blockIndex = blocks.length;
    const list = lists.get(kind);
    if (list) list.push(node);
    else lists.set(kind, [node]);
    parent = node;
    depth++;
    forEachChild(node, visit);
    depth--;
    parent = outer;
    blockIndex = outerIndex;
  }
  visit(root);
  return <Kind extends Node['kind']>(kind: Kind) => (lists.get(kind) ?? NO_NODES) as readonly NodeOf<Kind>[];
}

function cutOff(s: Scanner, node: Node): void {
  s.reportTooDeep(node.start);
  Object.assign(node, { kind: 'Opaque', children: [] });
}
