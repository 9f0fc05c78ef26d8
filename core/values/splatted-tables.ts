// A splat and the table that is written just before it, found from the tree alone.
import type { Assignment, Command, Hashtable, Node, Statement, Variable } from '../syntax/tree.ts';
import { closest, forEachChild, holderOf, placeAmongStatements, variableSetBy } from '../syntax/walk.ts';
import { changeBy } from './changes.ts';
import { memberKey, unwrap } from './well-known.ts';

/** How many statements may stand between the two, and how long each may be. */
const MOST_BETWEEN = 6;
const LONGEST_BETWEEN = 1000;

/** Keys that may be added on the way without changing where, or after what, a block runs. */
const HARMLESS_KEY =
  /^(?:credential|argumentlist|authentication|usessl|port|asjob|name|jobname|error\w+|throttlelimit|verbose)$/;

/** The table of a command's only splat, if nothing that matters can have changed in it. */
export function tableSplattedBy({ elements }: Command): Hashtable | undefined {
  const [splat, another] = elements.filter((each): each is Variable => each.kind === 'Variable' && each.splatted);
  if (!splat || another) return undefined;
  let left = MOST_BETWEEN;
  for (let at: Node = splat; at.parent && at.kind !== 'ScriptBlock'; at = at.parent) {
    const { statements, index: own } = placeAmongStatements(at);
    for (let index = own - 1; index >= 0; index--) {
      const statement = statements[index] as Statement;
      if (statement.kind === 'Assignment' && variableSetBy(statement)?.key === splat.key) return tableIn(statement);
      if (left-- === 0 || !mentionsIn(statement, splat.key)?.every(isHarmless)) return undefined;
    }
  }
  return undefined;
}

/** The first command for which `tableSplattedBy` gives this table. */
export function commandSplatting(table: Hashtable): Command | undefined {
  const key = holderOf(table)?.key;
  const assignment = closest(table, 'Assignment');
  if (!assignment || key === undefined) return undefined;
  const { statements, index } = placeAmongStatements(assignment);
  const next = index + 1;
  const command = statements
    .slice(next, next + MOST_BETWEEN + 1)
    .flatMap((statement) => mentionsIn(statement, key) ?? [])
    .find(({ splatted }) => splatted)?.parent;
  return command?.kind === 'Command' && tableSplattedBy(command) === table ? command : undefined;
}

export function keysOf({ entries }: Hashtable): string[] {
  return entries.map(({ key }) => memberKey({ member: key }));
}

function tableIn({ operator, value }: Assignment): Hashtable | undefined {
  const table = unwrap(value);
  return operator === '=' && table.kind === 'Hashtable' ? table : undefined;
}

/** Undefined for a statement that is too long to look through. */
function mentionsIn(statement: Statement, key: string): Variable[] | undefined {
  if (statement.end - statement.start > LONGEST_BETWEEN) return undefined;
  const mentions: Variable[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'Variable' && node.key === key) mentions.push(node);
    forEachChild(node, visit);
  };
  visit(statement);
  return mentions;
}

function isHarmless(mention: Variable): boolean {
  const change = changeBy(mention);
  return !change || (change.kind === 'set' && HARMLESS_KEY.test(memberKey({ member: change.key })));
}
