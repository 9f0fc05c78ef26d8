// Formulas for the items that pass a filter: `Where-Object` or `.Where()`.
import type { Command, Statement } from '../syntax/tree.ts';
import { comparison, conditionOf } from './formula-conditions.ts';
import { HOLE, type Formula, type Formulas } from './formula.ts';

/** In `condition`, `$_` is the item. */
export function filteredBy(of: Formula, condition: Formula): Formula {
  return condition === HOLE ? { op: 'some', of } : { op: 'where', of, key: '_', condition };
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
