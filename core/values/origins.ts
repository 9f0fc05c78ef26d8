// The variables that a value is made from, through copies and tables.
import type { Body } from '../summary/outline.ts';
import type { Script } from '../summary/script.ts';
import type { Node, Variable } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { encloses, type Span } from '../text/span.ts';
import type { Change } from './changes.ts';
import type { Variables } from './variables.ts';

const MOST_ORIGINS = 100;
const MOST_CHANGES = 20;

export interface Origin {
  variable: Variable;
  /** It gives only the value under some key, and so has no say in a table's keys. */
  isHeld: boolean;
}

/** Those that are written in the span come first. */
export function originsOf(span: Span, { outline, variables }: Script): Origin[] {
  const origins: Origin[] = [];
  const add = (source: Span, isHeld: boolean) => {
    for (const variable of startingIn(source, outline.all('Variable')).slice(0, MOST_ORIGINS - origins.length)) {
      const table = closest(variable, 'Hashtable');
      origins.push({ variable, isHeld: isHeld || (!!table && encloses(source, table)) });
    }
  };
  add(span, false);
  const followed = new Set<string>();
  for (const { variable, isHeld } of origins) {
    if (followed.has(variable.key)) continue;
    followed.add(variable.key);
    for (const change of latestChanges(variable, variables)) {
      const source = sourceIn(change);
      if (source) add(source, isHeld || change.kind === 'set');
    }
  }
  return origins;
}

/** Those before the use in the innermost scope that has any. */
function latestChanges(use: Variable, variables: Variables): readonly Change[] {
  for (let scope: Body | null = variables.scopeOf(use); scope; scope = scope.parent) {
    const changes = variables.changesIn(scope, use.key);
    const count = countWhile(changes, ({ at }) => at <= use.start);
    if (count > 0) return changes.slice(Math.max(0, count - MOST_CHANGES), count);
  }
  return [];
}

function sourceIn(change: Change): Node | null {
  if (change.kind === 'assign' || change.kind === 'add') return change.node.value;
  if (change.kind === 'iterate') return change.node.collection;
  return change.kind === 'set' ? change.value : null;
}
