// `$row.Name` in a loop over tables that are written out, as when aliases are made from a list.
import type { Member, Statement, Variable } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { sameName } from '../text/words.ts';
import type { Variables } from './variables.ts';
import { commandTaking, memberKey, unwrap, wellKnownName } from './well-known.ts';

/** The entry of that name in each table. Undefined unless every table is written out and has one. */
export function columnOf(node: Member, variables: Variables): Statement[] | undefined {
  const collection = node.target.kind === 'Variable' ? collectionBehind(node.target, variables) : undefined;
  if (!collection) return undefined;
  const key = memberKey(node);
  const cells = rowsOf(variables.sourceOf(collection)).map((row) => {
    const table = row.kind === 'Cast' ? row.operand : row;
    const entries = table.kind === 'Hashtable' ? table.entries : [];
    return entries.find((entry) => entry.key.kind === 'String' && sameName(entry.key.value, key))?.value;
  });
  return cells.length > 0 && cells.every((cell) => cell !== undefined) ? cells : undefined;
}

function collectionBehind(variable: Variable, variables: Variables): Statement | undefined {
  if (variable.key !== '_' && variable.key !== 'psitem') {
    const [only, other] = variables.changesIn(variables.scopeOf(variable), variable.key);
    return only?.kind === 'iterate' && !other ? only.node.collection : undefined;
  }
  const block = closest(variable, 'ScriptBlock');
  const command = block && commandTaking(block);
  if (!command || wellKnownName(command) !== 'foreach-object' || command.parent?.kind !== 'Pipeline') return undefined;
  const [source, next] = command.parent.elements;
  return next === command && source?.kind !== 'Command' ? source : undefined;
}

function rowsOf(written: Statement): Statement[] {
  const node = unwrap(written);
  if (node.kind === 'ArrayExpression') return node.statements.flatMap(rowsOf);
  return node.kind === 'ArrayLiteral' ? node.items.flatMap(rowsOf) : [node];
}
