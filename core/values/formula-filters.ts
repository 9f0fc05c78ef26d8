// Formulas for the items that pass a filter: `Where-Object`, `.Where()`, or an `if` in a loop over them.
import type { Block, Command, If, Node, Statement, Variable } from '../syntax/tree.ts';
import { placeAmongStatements } from '../syntax/walk.ts';
import { leaves } from './control.ts';
import { comparison, conditionOf, negation } from './formula-conditions.ts';
import { HOLE, somePart, type Formula, type Formulas } from './formula.ts';

/** Only so many statements at the start of a block are looked at for an `if` that skips the rest. */
const MOST_SKIPPING = 8;
const MOST_GUARDS = 4;
const IN_CONDITION = new Set<Node['kind']>(['Member', 'Invoke', 'Paren', 'Unary', 'Binary']);

/** In `condition`, `$_` is the item. */
export function filteredBy(of: Formula, condition: Formula): Formula {
  return condition === HOLE ? { op: 'some', of } : { op: 'where', of, key: '_', condition, isGuard: false };
}

/** `block` may be a variable that holds one. */
export function filteredByBlock(of: Formula, block: Statement | undefined, formulas: Formulas): Formula {
  const source = block && formulas.sourceOf(block);
  const [only, another] = source?.kind === 'ScriptBlock' ? (source.blocks[0]?.statements ?? []) : [];
  return filteredBy(of, only && !another ? conditionOf(only, formulas) : HOLE);
}

/** `propertyOfItem` reads the property of `Where-Object Name -like …`. */
export function filteredByCommand(
  of: Formula,
  { elements }: Command,
  propertyOfItem: (name: string) => Formula,
  formulas: Formulas,
): Formula {
  const [first, pattern] = elements.filter((element) => element.kind !== 'CommandParameter');
  const [operator, another] = elements.flatMap((element) =>
    element.kind === 'CommandParameter' && !/^[pfv]/i.test(element.name) ? element.name : [],
  );
  if (operator === undefined) return filteredByBlock(of, first, formulas);
  if (first?.kind !== 'String' || another !== undefined) return filteredBy(of, HOLE);
  return filteredBy(of, comparison(propertyOfItem(first.value.toLowerCase()), operator, formulas.read(pattern)));
}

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
  const parts = guardsOf(use, loop)
    .slice(0, MOST_GUARDS)
    .map(({ condition, holds }) =>
      holds ? conditionOf(condition, formulas) : negation(conditionOf(condition, formulas)),
    )
    .filter((condition) => somePart(condition, isItem));
  if (parts.length === 0) return items;
  return { op: 'where', of: items, key, condition: { op: 'condition', asks: 'all', parts }, isGuard: true };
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
