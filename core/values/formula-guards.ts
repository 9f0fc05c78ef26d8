// Formulas for the items of a loop that get as far as some use of its variable.
import type { Block, If, Node, Statement, Variable } from '../syntax/tree.ts';
import { placeAmongStatements } from '../syntax/walk.ts';
import { leaves } from './control.ts';
import { conditionOf, negation } from './formula-conditions.ts';
import { someOfSeveral, somePart, type Formula, type Formulas } from './formula.ts';
import { isSifted } from './sifting.ts';

/** Only so many statements at the start of a block are looked at for an `if` that skips the rest. */
const MOST_SKIPPING = 8;
const MOST_GUARDS = 4;
const IN_CONDITION = new Set<Node['kind']>(['Member', 'Invoke', 'Paren', 'Unary', 'Binary']);

/** The mention is only compared or tested, in the condition of an `if` inside `loop`. */
export function isUnderTest(mention: Variable, loop: Node): boolean {
  let node: Node = mention;
  while (node.parent && IN_CONDITION.has(node.parent.kind)) node = node.parent;
  return node.parent?.kind === 'If' && node.parent.start > loop.start;
}

/** Those of a loop's items that get as far as this use of its variable, which has `key` in conditions. */
export function guarded(items: Formula, use: Variable, key: string, loop: Node, formulas: Formulas): Formula {
  if (typeof items === 'string') return items;
  const isItem = (part: Formula) => typeof part !== 'string' && part.op === 'item' && part.key === key;
  const followed = new Map<Node, Formula>();
  for (const { condition, holds } of guardsOf(use, loop).slice(0, MOST_GUARDS)) {
    const read = conditionOf(condition, formulas);
    if (somePart(read, isItem)) followed.set(condition, holds ? read : negation(read));
  }
  const of = isSifted(use, loop, (condition) => followed.has(condition), formulas) ? someOfSeveral(items) : items;
  const parts = [...followed.values()];
  return parts.length === 0 ? of : { op: 'where', of, key, condition: { op: 'condition', asks: 'all', parts } };
}

/** The loop ends with the first item that gets to this use, as in a search for the first of some paths that exists. */
export function endsLoop(use: Node, loop: Node): boolean {
  for (let node = use.parent; node && node !== loop.parent; node = node.parent) {
    const last = node.kind === 'Block' ? node.statements.at(-1) : undefined;
    const keyword = last?.kind === 'Flow' ? last.keyword : undefined;
    if (keyword === 'return' || keyword === 'exit' || keyword === 'break') return true;
  }
  return false;
}

interface Guard {
  condition: Statement;
  holds: boolean;
}

function guardsOf(use: Node, loop: Node): Guard[] {
  const guards: Guard[] = [];
  for (let node = use; node !== loop && node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.kind === 'If' && node.kind === 'Block') guards.push(...leadingTo(node, parent));
    const { statements, index } = placeAmongStatements(node);
    for (const earlier of statements.slice(0, Math.min(index, MOST_SKIPPING)))
      if (earlier.kind === 'If') guards.push(...skippedBy(earlier));
  }
  return guards;
}

function leadingTo(branch: Block, { clauses }: If): Guard[] {
  return clauses
    .slice(0, MOST_GUARDS)
    .filter(({ condition }) => condition.start < branch.start)
    .map(({ condition, body }) => ({ condition, holds: body === branch }));
}

function skippedBy({ clauses: [first] }: If): Guard[] {
  return first && leaves(first.body) ? [{ condition: first.condition, holds: false }] : [];
}
