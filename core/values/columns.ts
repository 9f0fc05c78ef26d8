// Loops over tables that are written out, as when aliases are made from a list.
import type { Hashtable, Member, Statement, Variable } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { sameName } from '../text/words.ts';
import { isPipedItem } from './automatic.ts';
import { itemsPipedTo } from './blocks.ts';
import type { Formulas } from './formula.ts';
import { madeFrom } from './tables.ts';
import type { Variables } from './variables.ts';
import { memberKey, unwrap } from './well-known.ts';

const MOST_ROWS = 300;

/** For `$row.Name`, the entry of that name in each table. Undefined unless every table is written out and has one. */
export function columnOf(node: Member, variables: Variables): Statement[] | undefined {
  const holder = madeFrom(variables.sourceOf(node.target));
  const collection = holder.kind === 'Variable' ? collectionBehind(holder, variables) : undefined;
  if (!collection) return undefined;
  const key = memberKey(node);
  if (collection.kind === 'Invoke' && memberKey(collection) === 'getenumerator')
    return sideOfPairs(madeFrom(variables.sourceOf(collection.target)), key);
  const rows: Statement[] = [];
  if (!gatherRows(variables.sourceOf(collection), rows)) return undefined;
  const cells = rows.map((row) => {
    const table = madeFrom(row);
    const entries = table.kind === 'Hashtable' ? table.entries : [];
    return entries.find((entry) => entry.key.kind === 'String' && sameName(entry.key.value, key))?.value;
  });
  return cells.length > 0 && cells.every((cell) => cell !== undefined) ? cells : undefined;
}

/** The entries behind `$pair.Key` in a loop over `$table.GetEnumerator()`, or `$key` in one over `$table.Keys`. */
export function tableEnumeratedBy(name: Statement, { sourceOf }: Formulas): Hashtable['entries'] | undefined {
  const variable = name.kind === 'Member' ? name.target : name;
  if (variable.kind !== 'Variable') return undefined;
  let loop = closest(variable, 'ForEach');
  while (loop && loop.variable.key !== variable.key) loop = closest(loop, 'ForEach');
  const collection = isPipedItem(variable) ? pipedInto(variable) : loop?.collection;
  const table = collection?.kind === 'Invoke' || collection?.kind === 'Member' ? sourceOf(collection.target) : null;
  return table?.kind === 'Hashtable' ? table.entries : undefined;
}

function sideOfPairs(table: Statement, property: string): Statement[] | undefined {
  const side = property === 'name' ? 'key' : property;
  if (table.kind !== 'Hashtable' || (side !== 'key' && side !== 'value')) return undefined;
  const { entries } = table;
  return entries.length > 0 && entries.length <= MOST_ROWS ? entries.map((entry) => entry[side]) : undefined;
}

function collectionBehind(variable: Variable, variables: Variables): Statement | undefined {
  if (isPipedItem(variable)) return pipedInto(variable);
  const changes = variables.changesIn(variables.scopeOf(variable), variable.key);
  const [first] = changes;
  if (first?.kind !== 'iterate' || changes.length > MOST_ROWS) return undefined;
  return changes.every((change) => change === first || change.kind === 'escape') ? first.node.collection : undefined;
}

function pipedInto(variable: Variable): Statement | undefined {
  const block = closest(variable, 'ScriptBlock');
  return block ? itemsPipedTo(block) : undefined;
}

/** False if there are too many. */
function gatherRows(written: Statement, rows: Statement[]): boolean {
  const node = unwrap(written);
  const items = node.kind === 'ArrayExpression' ? node.statements : node.kind === 'ArrayLiteral' ? node.items : null;
  return items ? items.every((item) => gatherRows(item, rows)) : rows.push(node) <= MOST_ROWS;
}
