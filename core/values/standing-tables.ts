// A table that a script, a module or a test's set-up makes once, for its functions or tests to splat.
import type { Body, Outline } from '../summary/outline.ts';
import type { Assignment, Hashtable, Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { runOf, type BlockRun } from './blocks.ts';
import { changeBy } from './changes.ts';
import type { Variables } from './variables.ts';

const SEES_OUTWARD: readonly BlockRun[] = ['inline', 'child', 'test', 'before', 'after'];

interface StandingTable {
  table: Hashtable;
  /** The body in which it is made, and the one throughout which it is seen. */
  maker: Body;
  home: Body;
}

export class StandingTables {
  readonly #outline: Outline;
  readonly #variables: Variables;
  readonly #ownsTopLevel: () => boolean;
  readonly #tables = new Map<string, StandingTable | null>();

  /** `ownsTopLevel` is false for a library, whose variables are defaults that whoever loads it may replace. */
  constructor(outline: Outline, variables: Variables, ownsTopLevel: () => boolean) {
    this.#outline = outline;
    this.#variables = variables;
    this.#ownsTopLevel = ownsTopLevel;
  }

  splattedBy(splat: Variable): Hashtable | undefined {
    const standing = cached(this.#tables, splat.key, (key) => this.#find(key));
    if (!standing) return undefined;
    const { table, maker, home } = standing;
    let isDeferred = maker !== home;
    for (let body: Body | null = this.#outline.bodyOf(splat); body !== home; body = body.parent) {
      if (!body || body === maker || this.#variables.barriersIn(body).length > 0) return undefined;
      if (!body.definition && !SEES_OUTWARD.includes(runOf(body.node))) return undefined;
      isDeferred ||= !!body.definition;
    }
    return isDeferred || splat.start > table.end ? table : undefined;
  }

  #find(key: string): StandingTable | null {
    const mentions = this.#outline.mentions(key);
    const [change, another] = mentions.flatMap((mention) => changeBy(mention) ?? []);
    if (change?.kind !== 'assign' || another || change.type || this.#variables.isSetByName(key)) return null;
    const { value: table } = change.node;
    const maker = this.#outline.bodyOf(change.node);
    const home = this.#homeOf(change.node, maker);
    if (table.kind !== 'Hashtable' || table.entries.length === 0 || !home) return null;
    const isOneVariable = mentions.every(({ prefix }) => prefix === null || (prefix === 'script' && !maker.parent));
    // What a script dot-sources, however early, has functions that share its variables.
    const since = maker.parent ? table.end : 0;
    const mayBeChanged =
      this.#variables.isDisturbed(maker, key) || this.#variables.hasBarrierBetween(maker, since, maker.node.end);
    return isOneVariable && !mayBeChanged ? { table, maker, home } : null;
  }

  #homeOf({ parent }: Assignment, maker: Body): Body | null {
    if (parent?.kind !== 'NamedBlock' || maker.definition) return null;
    if (!maker.parent) return this.#ownsTopLevel() ? maker : null;
    return runOf(maker.node) === 'before' ? maker.parent : null;
  }
}
