// Which mentions in a file are the same variable, and what changes it.
import type { Body, Outline } from '../summary/outline.ts';
import type { Node, Statement, Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import { isAutomatic } from './automatic.ts';
import { runOf } from './blocks.ts';
import { changeBy, isWrite, type Change } from './changes.ts';
import { changesReaching, type ReachingChanges } from './flow.ts';
import { readIndirect, type Indirect } from './indirect.ts';
import { unwrap } from './well-known.ts';

/** Changes between an assignment and a use; in a whole file; and for each use after that. They keep the work linear. */
const MOST_CHANGES = 400;
const MOST_REPLAYS = 100_000;
const FEW_CHANGES = 4;
const LONG_SOURCE = 2000;
const MANY_USES = 100;

interface History {
  byScope: Map<Body, Change[]>;
  /** Those of the changes that give it a new value. */
  writesByScope: Map<Body, Change[]>;
  /** A function or a block changes it as `$script:` or `$global:`. */
  isChangedFromWithin: boolean;
  /** These are worked out when first needed. `source` is null unless there is just one assignment. */
  outsiders: Outsiders | undefined;
  source: Statement | null | undefined;
}

/** What other scopes may do to a scope's variable. */
interface Outsiders {
  /** Scopes whose variable some other scope may change. */
  disturbed: Set<Body>;
  /** Scopes whose variable a block in them, or a function, hands to other code. */
  shared: Set<Body>;
}

const NO_CHANGES: readonly Change[] = [];

export class Variables {
  readonly #outline: Outline;
  /** By the index of each body. */
  readonly #scopes: (Body | undefined)[];
  readonly #histories = new Map<string, History>();
  readonly #fromOutside = new Map<string, boolean>();
  #indirect: Indirect | undefined;
  #replaysLeft = MOST_REPLAYS;

  constructor(outline: Outline) {
    this.#outline = outline;
    this.#scopes = outline.bodies.map(() => undefined);
  }

  /** The body whose variables are seen at a node. A block that runs inline has none of its own. */
  scopeOf(node: Node): Body {
    return this.#ownerOf(this.#outline.bodyOf(node));
  }

  /** In the order in which they take effect. */
  changesIn(scope: Body, key: string): readonly Change[] {
    return this.#historyOf(key).byScope.get(scope) ?? NO_CHANGES;
  }

  /** Those of `changesIn` that give the variable a new value. */
  writesIn(scope: Body, key: string): readonly Change[] {
    return this.#historyOf(key).writesByScope.get(scope) ?? NO_CHANGES;
  }

  /** Undefined when too many changes bear on the use, or the file has used up its share of work. */
  changesReaching(changes: readonly Change[], use: Node, scope: Body): ReachingChanges | undefined {
    const reach = changesReaching(changes, use, scope, this.#replaysLeft > 0 ? MOST_CHANGES : FEW_CHANGES);
    this.#replaysLeft -= reach ? reach.since.length + reach.repeated.length : MOST_CHANGES;
    return reach;
  }

  /** Every change in the file, by scope. */
  allChanges(key: string): ReadonlyMap<Body, readonly Change[]> {
    return this.#historyOf(key).byScope;
  }

  /** The expression that a variable stands for, where its file assigns it once. Any other node stands for itself. */
  sourceOf(node: Statement): Statement {
    const inner = unwrap(node);
    if (inner.kind !== 'Variable') return inner;
    const history = this.#historyOf(inner.key);
    if (history.source === undefined) history.source = onlyValueIn(history);
    return history.source && this.isWorthFollowing(inner, history.source) ? history.source : inner;
  }

  /** Going through a long expression again at each of a great many uses would take quadratic time. */
  isWorthFollowing({ key }: Variable, { start, end }: Node): boolean {
    return end - start <= LONG_SOURCE || this.#outline.mentions(key).length <= MANY_USES;
  }

  /** It may change at any time, through a function, a block or its name in a string. */
  isDisturbed(scope: Body, key: string): boolean {
    if (this.#outsidersOf(key).disturbed.has(scope) || this.isSetByName(key)) return true;
    return !scope.parent && this.#readIndirect().reachesOut;
  }

  /** The object in it may change at any time, though the variable keeps it. */
  isShared(scope: Body, key: string): boolean {
    return this.#outsidersOf(key).shared.has(scope);
  }

  /** PowerShell does not provide it, and nothing in the file gives it a value. */
  comesFromOutside(key: string): boolean {
    return cached(this.#fromOutside, key, this.#isNeverSet);
  }

  readonly #isNeverSet = (key: string): boolean =>
    !isAutomatic(key) && !this.#outline.mentions(key).some((mention) => isWrite(changeBy(mention)));

  isSetByName(key: string): boolean {
    return this.#readIndirect().named.has(key);
  }

  /** It is set by its name, but just once, by `Set-Variable` or `New-Variable`. */
  isOnlyDeclared(key: string): boolean {
    return this.#readIndirect().declared.has(key);
  }

  /** Those that the file gets hold of by their names, in whichever scope they are. */
  get fetchedKeys(): ReadonlySet<string> {
    return this.#readIndirect().fetched;
  }

  /** The scopes in which it may set any variable through the `variable:` drive. */
  get openScopes(): ReadonlySet<string> {
    return this.#readIndirect().openScopes;
  }

  /** It may be made afresh, without its declared type. */
  mayBeRemoved(scope: Body, key: string): boolean {
    const removesAny = this.#readIndirect().removing.get(scope);
    return removesAny !== undefined && (removesAny || this.isSetByName(key));
  }

  /** A barrier ends after one offset, and by another. */
  hasBarrierBetween(scope: Body, since: number, until: number): boolean {
    const barriers = this.barriersIn(scope);
    const next = barriers[countWhile(barriers, ({ end }) => end <= since)];
    return !!next && next.end <= until;
  }

  /** Dot-sourcing and the like, in source order. */
  barriersIn(scope: Body): readonly Node[] {
    return this.#readIndirect().barriers.get(scope) ?? [];
  }

  #ownerOf(body: Body): Body {
    if (!body.parent || body.definition) return body;
    return (this.#scopes[body.index] ??= runOf(body.node) === 'inline' ? this.#ownerOf(body.parent) : body);
  }

  #historyOf(key: string): History {
    let history = this.#histories.get(key);
    if (!history) this.#histories.set(key, (history = this.#readHistory(key)));
    return history;
  }

  #readHistory(key: string): History {
    const history: History = {
      byScope: new Map(),
      writesByScope: new Map(),
      isChangedFromWithin: false,
      outsiders: undefined,
      source: undefined,
    };
    this.#outline.mentions(key).forEach((mention) => {
      let change = isOrdinaryVariable(mention) ? changeBy(mention) : null;
      if (!change) return;
      const scope = this.scopeOf(mention);
      if (scope.parent && (mention.prefix === 'script' || mention.prefix === 'global')) {
        history.isChangedFromWithin = true;
        change = { kind: 'overwrite', node: change.node, at: change.at };
      }
      addInOrder(history.byScope, scope, change);
      if (isWrite(change)) addInOrder(history.writesByScope, scope, change);
    });
    return history;
  }

  #outsidersOf(key: string): Outsiders {
    const history = this.#historyOf(key);
    return (history.outsiders ??= findOutsiders(history, this.#outline.bodies[0]));
  }

  #readIndirect(): Indirect {
    return (this.#indirect ??= readIndirect(this.#outline, this));
  }
}

/** Mentions come in source order, which is not quite the order of their effects: in `$a = $a + 1` the first is last. */
function addInOrder(lists: Map<Body, Change[]>, scope: Body, change: Change): void {
  const list = lists.get(scope);
  if (!list) return void lists.set(scope, [change]);
  if ((list[list.length - 1] as Change).at <= change.at) list.push(change);
  else
    list.splice(
      countWhile(list, ({ at }) => at <= change.at),
      0,
      change,
    );
}

function onlyValueIn({ byScope }: History): Statement | null {
  const [only, another] = [...byScope.values()].flat().filter(({ kind }) => kind !== 'escape');
  return only?.kind === 'assign' && !another ? unwrap(only.node.value) : null;
}

function findOutsiders({ byScope, isChangedFromWithin }: History, top: Body): Outsiders {
  const outsiders: Outsiders = { disturbed: new Set(), shared: new Set() };
  const { disturbed, shared } = outsiders;
  if (isChangedFromWithin) disturbed.add(top);
  if (byScope.size < 2) return outsiders;
  let isSharedByAll = false;
  for (const [scope, changes] of byScope) {
    // A `[ref]` leads to the variable that is there already.
    const isOwn = isWrite(changes[0] ?? null) && changes[0]?.node.kind !== 'Cast';
    const isOnlyShared = changes.every(({ kind }) => kind === 'escape');
    if (scope.definition || (scope.parent && !isOwn && !isOnlyShared && runOf(scope.node) === 'unknown')) {
      // A function or a stored block changes the object in its caller's variable, and any body may be its caller.
      if (isOwn) continue;
      if (isOnlyShared && isSharedByAll) continue;
      for (const other of byScope.keys()) (isOnlyShared ? shared : disturbed).add(other);
      if (!isOnlyShared) break;
      isSharedByAll = true;
      continue;
    }
    // A block that is stored or passed on may be dot-sourced, and so assign to the variable around it.
    if (isOwn && (changes[0]?.kind === 'parameter' || runOf(scope.node) !== 'unknown')) continue;
    const affected = isOnlyShared ? shared : disturbed;
    for (let outer = scope.parent; outer; outer = outer.parent) affected.add(outer);
  }
  return outsiders;
}

/** Not `$env:PATH`, `${function:f}`, `$using:x` or the like. */
export function isOrdinaryVariable({ prefix }: Variable): boolean {
  return prefix === null || ['script', 'global', 'local', 'private', 'variable'].includes(prefix);
}
