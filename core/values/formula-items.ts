// The formula for `$_`.
import type { Node, ScriptBlock, Switch, Variable } from '../syntax/tree.ts';
import { closest, holderOf } from '../syntax/walk.ts';
import { formulaOfInput } from './formula-commands.ts';
import { guarded, isUnderTest } from './formula-guards.ts';
import { eachOf, HOLE, ITEM, type Formula, type Formulas } from './formula.ts';
import { commandTaking, memberKey, wellKnownName } from './well-known.ts';

/** In a filter, a `switch`, the block of `ForEach-Object` or `.ForEach()`, or `| . { process { … } }`. */
export function formulaOfPipedItem(variable: Variable, formulas: Formulas): Formula {
  const giver = giverOf(variable);
  if (!giver) return HOLE;
  if (giver.kind === 'Switch') {
    const items = formulas.read(giver.subject);
    return eachOf(giver.clauses.length > 0 && typeof items !== 'string' ? { op: 'some', of: items } : items);
  }
  if (mayBeFilter(giver)) return ITEM;
  const items = itemsGivenTo(giver, variable, formulas);
  if (items === HOLE) return HOLE;
  return isUnderTest(variable, giver) ? ITEM : eachOf(guarded(items, variable, '_', giver, formulas));
}

/** What gives `$_` its value. Undefined in a `catch`, where it is the error. */
function giverOf(variable: Variable): ScriptBlock | Switch | undefined {
  for (let node: Node = variable; node.parent; node = node.parent) {
    const parent: Node = node.parent;
    if (parent.kind === 'Try' && node !== parent.body && node !== parent.finally) return undefined;
    if (parent.kind === 'ScriptBlock' || (parent.kind === 'Switch' && node !== parent.subject)) return parent;
  }
  return undefined;
}

/** One that is kept in a variable may be given to a filter, and nothing else gives `ITEM` a value. */
function mayBeFilter(block: ScriptBlock): boolean {
  if (block.parent?.kind === 'Invoke') return memberKey(block.parent) === 'where';
  const command = commandTaking(block);
  return command ? wellKnownName(command) === 'where-object' : holderOf(block) !== undefined;
}

function itemsGivenTo(block: ScriptBlock, use: Variable, formulas: Formulas): Formula {
  const { parent } = block;
  if (parent?.kind === 'Invoke') return memberKey(parent) === 'foreach' ? formulas.read(parent.target) : HOLE;
  const command = commandTaking(block);
  if (!command) return HOLE;
  const isEach =
    wellKnownName(command) === 'foreach-object' ||
    (command.name === block && closest(use, 'NamedBlock')?.name === 'process');
  return isEach ? (formulaOfInput(command, formulas) ?? HOLE) : HOLE;
}
