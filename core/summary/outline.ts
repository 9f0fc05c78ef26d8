// An index of one tree, made in a single walk, so that nothing else needs to search it.
import { append } from '../text/groups.ts';
import { forEachChild } from '../syntax/walk.ts';
import type { Command, FunctionDefinition, Node, NodeOf, ParsedFile, ScriptBlock, Variable } from '../syntax/tree.ts';

/** A file's top level, a function, a method or a script block. */
export interface Body {
  /** Its place in `Outline.bodies`. */
  index: number;
  node: ScriptBlock;
  parent: Body | null;
  children: Body[];
  /** Set for the body of a function or filter. */
  definition: FunctionDefinition | null;
  /** Its own, not its children's, in source order. */
  commands: Command[];
}

export interface Outline {
  /** In source order. The first is the file's. */
  bodies: [Body, ...Body[]];
  /** Every mention in the file of the variable with this lower-case name, whatever its prefix, in source order. */
  mentions(key: string): readonly Variable[];
  variableKeys(): Iterable<string>;
  /** In source order. */
  all<Kind extends Node['kind']>(kind: Kind): readonly NodeOf<Kind>[];
  /** The innermost body around a node. A script block is in its own body. */
  bodyOf(node: Node): Body;
}

export function outline({ root }: ParsedFile): Outline {
  const top: Body = { index: 0, node: root, parent: null, children: [], definition: null, commands: [] };
  const bodies: Outline['bodies'] = [top];
  const bodyByNode = new Map<Node, Body>([[root, top]]);
  const byKind = new Map<Node['kind'], Node[]>();
  const variables = new Map<string, Variable[]>();
  let current = top;

  function visit(node: Node): void {
    append(byKind, node.kind, node);
    if (node.kind === 'Variable') return append(variables, node.key, node);
    if (node.kind === 'Command') current.commands.push(node);
    if (node.kind !== 'ScriptBlock') return forEachChild(node, visit);

    const parent = current;
    const definition = node.parent?.kind === 'Function' ? node.parent : null;
    current = { index: bodies.length, node, parent, children: [], definition, commands: [] };
    parent.children.push(current);
    bodies.push(current);
    bodyByNode.set(node, current);
    forEachChild(node, visit);
    current = parent;
  }
  forEachChild(root, visit);

  return {
    bodies,
    mentions: (key) => variables.get(key) ?? [],
    variableKeys: () => variables.keys(),
    all: <Kind extends Node['kind']>(kind: Kind) => (byKind.get(kind) ?? []) as NodeOf<Kind>[],
    bodyOf(node) {
      let at: Node | null = node;
      while (at && at.kind !== 'ScriptBlock') at = at.parent;
      return (at && bodyByNode.get(at)) ?? top;
    },
  };
}
