import { countWhile } from '../text/search.ts';
import type { Assignment, Command, Expression, Node, NodeOf, Statement, Variable } from './tree.ts';

type Visit = (child: Node) => void;

/** Calls `visit` on each direct child, in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  // The commonest kinds come first, since the cases are tried in turn.
  switch (node.kind) {
    case 'String':
    case 'Variable':
      return;
    case 'CommandParameter':
    case 'Flow':
      return maybe(node.value, visit);
    case 'Command':
      visit(node.name);
      return interleave(node.elements, node.redirections, visit);
    case 'Pipeline':
      return interleave(node.elements, node.redirections, visit);
    case 'Member':
      visit(node.target);
      return visit(node.member);
    case 'Block':
    case 'NamedBlock':
    case 'SubExpression':
    case 'ArrayExpression':
      return each(node.statements, visit);
    case 'Assignment':
      visit(node.target);
      return visit(node.value);
    case 'ScriptBlock':
      each(node.usings, visit);
      maybe(node.paramBlock, visit);
      return each(node.blocks, visit);
    case 'Number':
    case 'TypeConstraint':
    case 'TypeLiteral':
      return;
    case 'Binary':
      visit(node.left);
      return visit(node.right);
    case 'Paren':
      return visit(node.inner);
    case 'If':
      for (const { condition, body } of node.clauses) {
        visit(condition);
        visit(body);
      }
      return maybe(node.otherwise, visit);
    case 'ExpandableString':
      for (const part of node.parts) if (typeof part !== 'string') visit(part);
      return;
    case 'Hashtable':
      for (const { key, value } of node.entries) {
        visit(key);
        visit(value);
      }
      return;
    case 'Parameter':
      each(node.attributes, visit);
      visit(node.variable);
      return maybe(node.defaultValue, visit);
    case 'Invoke':
      visit(node.target);
      visit(node.member);
      return each(node.arguments, visit);
    case 'Unary':
      return visit(node.operand);
    case 'ArrayLiteral':
      return each(node.items, visit);
    case 'Index':
      visit(node.target);
      return visit(node.index);
    case 'Cast':
      visit(node.attribute);
      return visit(node.operand);
    case 'Attribute':
      return interleave(node.positional, valuesOf(node.named), visit);
    case 'ParamBlock':
      each(node.attributes, visit);
      return each(node.parameters, visit);
    case 'ForEach':
      visit(node.variable);
      visit(node.collection);
      return visit(node.body);
    case 'Try':
      visit(node.body);
      for (const { types, body } of node.catches) {
        each(types, visit);
        visit(body);
      }
      return maybe(node.finally, visit);
    case 'Function':
    case 'Data':
      return visit(node.body);
    case 'Switch':
      visit(node.subject);
      return interleave(
        node.clauses.flatMap(({ condition, body }) => [condition, body]),
        node.otherwise ? [node.otherwise] : [],
        visit,
      );
    case 'For':
      maybe(node.initializer, visit);
      maybe(node.condition, visit);
      maybe(node.iterator, visit);
      return visit(node.body);
    case 'While':
      return interleave([node.condition], [node.body], visit);
    case 'Redirection':
      return maybe(node.target, visit);
    case 'PipelineChain':
      return each(node.pipelines, visit);
    case 'Ternary':
      visit(node.condition);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case 'Trap':
      maybe(node.type, visit);
      return visit(node.body);
    case 'Class':
      each(node.attributes, visit);
      each(node.bases, visit);
      return each(node.members, visit);
    case 'ClassMember':
      each(node.attributes, visit);
      maybe(node.initialValue, visit);
      each(node.baseArguments, visit);
      return maybe(node.body, visit);
    case 'Enum':
      each(node.attributes, visit);
      return each(valuesOf(node.members), visit);
    case 'Using':
      return visit(node.name);
    case 'Section':
      each(node.arguments, visit);
      return visit(node.body);
    case 'Opaque':
      return each(node.children, visit);
  }
}

/** A node counts as inside itself. */
export function isInside(node: Node, ancestor: Node): boolean {
  let at: Node | null = node;
  while (at && at !== ancestor) at = at.parent;
  return at !== null;
}

/** The nearest node of a kind around `node`, not counting `node` itself. */
export function closest<Kind extends Node['kind']>(node: Node, kind: Kind): NodeOf<Kind> | null {
  let at = node.parent;
  while (at && at.kind !== kind) at = at.parent;
  return at as NodeOf<Kind> | null;
}

/** The variable in `$variable = value`. */
export function holderOf(value: Node): Variable | undefined {
  const { parent } = value;
  if (parent?.kind === 'Paren') return holderOf(parent);
  return parent?.kind === 'Assignment' && parent.value === value ? variableSetBy(parent) : undefined;
}

/** The target of an assignment, if that is one variable, with a type or without. */
export function variableSetBy({ target }: Assignment): Variable | undefined {
  const variable = target.kind === 'Cast' ? target.operand : target;
  return variable.kind === 'Variable' ? variable : undefined;
}

/** The name or the argument that comes before one of a command's own. */
export function elementBefore({ start }: Node, { elements }: Command): Node | undefined {
  return elements[countWhile(elements, ({ end }) => end <= start) - 1];
}

/** The name or the argument that comes after one of a command's own. */
export function elementAfter(node: Node, { elements }: Command): Node | undefined {
  return elements[countWhile(elements, ({ start }) => start <= node.start)];
}

/** The statements of a node's parent, and how many of them start before the node. */
export function placeAmongStatements({ parent, start }: Node): { statements: readonly Statement[]; index: number } {
  const statements = parent && 'statements' in parent ? parent.statements : [];
  return { statements, index: countWhile(statements, (each) => each.start < start) };
}

/** The items of `a, b, c`, or else the one value. */
export function commaItems<Item extends Statement>(node: Item): (Item | Expression)[] {
  return node.kind === 'ArrayLiteral' ? node.items : [node];
}

/** What an assignment assigns. Any other statement is its own value. */
export function valueIn(statement: Statement): Statement {
  return statement.kind === 'Assignment' ? statement.value : statement;
}

/** `break` and `continue` apply to a switch too. */
export function isLoop({ kind }: Node): boolean {
  return kind === 'ForEach' || kind === 'For' || kind === 'While' || kind === 'Switch';
}

function each(nodes: readonly Node[], visit: Visit): void {
  // Until it is optimised, `for…of` costs more than most visits do.
  for (let index = 0; index < nodes.length; index++) visit(nodes[index] as Node);
}

function maybe(node: Node | null, visit: Visit): void {
  if (node) visit(node);
}

function valuesOf(items: readonly { value: Node | null }[]): Node[] {
  const values: Node[] = [];
  for (const { value } of items) if (value) values.push(value);
  return values;
}

/** Visits two lists, each in source order, as one. */
function interleave(first: readonly Node[], second: readonly Node[], visit: Visit): void {
  if (second.length === 0) return each(first, visit);
  if (first.length === 0) return each(second, visit);
  each(
    [...first, ...second].sort((a, b) => a.start - b.start),
    visit,
  );
}
