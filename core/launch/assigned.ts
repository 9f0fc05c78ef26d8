// Follows a value into a variable and out again.
import { perScript, type Script } from '../summary/script.ts';
import type { Statement, Variable } from '../syntax/tree.ts';
import { holderOf, isLoop } from '../syntax/walk.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import type { Change } from '../values/changes.ts';
import { isOrdinaryVariable } from '../values/variables.ts';

const MOST_MENTIONS = 10;

const ownChanges = perScript(() => new Map<readonly Change[], Change[]>());

/** The statement whose value a variable is sure to hold here. Unlike its value, that shows how a string was made. */
export function assignedTo(variable: Variable, script: Script): Statement | undefined {
  const { variables } = script;
  const scope = variables.scopeOf(variable);
  if (!isOrdinaryVariable(variable) || variables.isDisturbed(scope, variable.key)) return undefined;
  // Passing text on does not change it, but a method such as Add may.
  const changes = cached(ownChanges(script), variables.changesIn(scope, variable.key), (all) =>
    all.filter(({ kind, node }) => kind !== 'escape' || node.kind === 'Invoke'),
  );
  const last = changes[countWhile(changes, ({ at }) => at <= variable.start) - 1];
  if (last?.kind !== 'assign' || !variables.isWorthFollowing(variable, last.node.value)) return undefined;
  for (let at = variable.parent; at; at = at.parent) {
    if (at === last.node.parent) return last.node.value;
    if (changes.length > 1 && (isLoop(at) || at.kind === 'ScriptBlock')) break;
  }
  return undefined;
}

/** The first few mentions that give back the value which a statement assigns to a variable. */
export function readersOf(value: Statement, script: Script): Variable[] {
  const variable = holderOf(value);
  if (!variable) return [];
  return mentionsAfter(variable.key, value.end, script).filter((mention) => assignedTo(mention, script) === value);
}

export function mentionsAfter(key: string, offset: number, { outline }: Script): Variable[] {
  const mentions = outline.mentions(key);
  const first = countWhile(mentions, ({ start }) => start < offset);
  return mentions.slice(first, first + MOST_MENTIONS);
}
