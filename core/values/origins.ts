// The variables that a value is made from, through copies and tables.
import type { Script } from '../summary/script.ts';
import type { Node, Variable } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { startingIn } from '../text/search.ts';
import { encloses, type Span } from '../text/span.ts';
import type { Change } from './changes.ts';

const MOST_ORIGINS = 100;
const MOST_CHANGES = 50;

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
    const changes = [...variables.allChanges(variable.key).values()].flat();
    for (const change of changes.filter(({ at }) => at <= span.end).slice(-MOST_CHANGES)) {
      const source = sourceIn(change);
      if (source) add(source, isHeld || change.kind === 'set');
    }
  }
  return origins;
}

function sourceIn(change: Change): Node | null {
  if (change.kind === 'assign' || change.kind === 'add') return change.node.value;
  if (change.kind === 'iterate') return change.node.collection;
  return change.kind === 'set' ? change.value : null;
}
