// The type that a variable was declared with, which converts whatever it is given later.
import type { Node } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import { sameName } from '../text/words.ts';
import type { Change } from './changes.ts';
import { surelySets } from './flow.ts';

/** Declarations in branches that are looked past. */
const MOST_UNSURE = 20;

export class Constraints {
  readonly #declarations = new Map<readonly Change[], Change[]>();

  /** What a write converts its value to. Null if nothing, and undefined if that depends on the path taken. */
  on(write: Change, writes: readonly Change[]): string | null | undefined {
    return typeDeclaredBy(write) ?? (write.kind === 'parameter' ? null : this.at(write.node, writes));
  }

  /** The same for a place, after one variable's writes in its scope. */
  at(place: Node, writes: readonly Change[]): string | null | undefined {
    const declarations = cached(this.#declarations, writes, declarationsAmong);
    const count = countWhile(declarations, ({ at }) => at <= place.start);
    const type = count > 0 ? typeDeclaredBy(declarations[count - 1] as Change) : null;
    if (type === null) return null;
    for (let index = count - 1; index >= Math.max(0, count - MOST_UNSURE); index--) {
      const declaration = declarations[index] as Change;
      if (!sameName(typeDeclaredBy(declaration) ?? '', type)) break;
      if (surelySets(declaration, place)) return type;
    }
    return undefined;
  }
}

function declarationsAmong(writes: readonly Change[]): Change[] {
  return writes.filter((write) => typeDeclaredBy(write) !== null);
}

function typeDeclaredBy(write: Change): string | null {
  if (write.kind === 'assign') return write.type;
  if (write.kind !== 'parameter') return null;
  return write.node.attributes.find((attribute) => attribute.kind === 'TypeConstraint')?.type ?? null;
}
