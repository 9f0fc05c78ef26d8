// Nodes that several parts of the grammar make. One literal for each kind keeps its objects the same shape.
import type { ArrayLiteral, Expression, NamedBlock, Node, Opaque, Quoting, Statement, StringLiteral } from './tree.ts';

/** A longer chain of operators, members or calls is kept flat, so that the tree stays shallow. */
export const MOST_LINKS = 150;

export function stringNode(start: number, end: number, value: string, quoting: Quoting): StringLiteral {
  return { kind: 'String', start, end, parent: null, value, quoting };
}

export function arrayNode(start: number, end: number, items: Expression[]): ArrayLiteral {
  return { kind: 'ArrayLiteral', start, end, parent: null, items };
}

export function opaqueNode(start: number, end: number, children: Node[] = []): Opaque {
  return { kind: 'Opaque', start, end, parent: null, children };
}

/** It spans its statements, or is empty at `start`. */
export function implicitBlock(name: NamedBlock['name'], statements: Statement[], start: number): NamedBlock {
  const end = statements.at(-1)?.end ?? start;
  return {
    kind: 'NamedBlock',
    start: statements[0]?.start ?? start,
    end,
    parent: null,
    name,
    implicit: true,
    statements,
  };
}
