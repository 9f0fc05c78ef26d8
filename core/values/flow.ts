// A variable's value at one place, found by replaying the changes since its last certain assignment.
import type { Body, Outline } from '../summary/outline.ts';
import { isAndOr, precedenceOf } from '../syntax/operators.ts';
import type { Block, If, Node, Statement, Variable } from '../syntax/tree.ts';
import { isInside } from '../syntax/walk.ts';
import { append } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import { encloses } from '../text/span.ts';
import { armAround, branchesOf, leaves, loopAround } from './control.ts';
import type { Change } from './changes.ts';

/** Past this many mentions of a variable since its assignment, one is taken to be a test. */
const MOST_MENTIONS = 200;

/** The kind of knowledge that is followed: values, or formulas for paths. */
export interface Domain<State> {
  /** Before any change in the scope. */
  initial(): State;
  unknown: State;
  apply(state: State, change: Change): State;
  either(a: State, b: State): State;
  /** After an `if`, where its first condition tells more than `either` would. */
  choose?(condition: Statement, taken: State, other: State): State | undefined;
  /** These changes in an arm that the use comes after are taken to happen, as if it could not be skipped. */
  trusts?(arm: Node, changes: readonly Change[], before: State): boolean;
}

/** The changes that can reach a use. */
export interface ReachingChanges {
  /** The last one that surely sets the variable, if any. */
  base: Change | null;
  /** Those after it, up to the use. */
  since: readonly Change[];
  /** A loop that comes round to the use again, and the changes in it. */
  loop: Node | null;
  repeated: readonly Change[];
}

export function changesReaching(
  changes: readonly Change[],
  use: Node,
  scope: Body,
  most: number,
): ReachingChanges | undefined {
  const before = countWhile(changes, ({ at }) => at <= use.start);
  let first = before;
  let base: Change | null = null;
  for (; first > 0 && !base; first--) {
    if (before - first > most) return undefined;
    const change = changes[first - 1] as Change;
    if (surelySets(change, use)) base = change;
  }
  const loop = loopAround(use, base ? Math.max(base.node.start, scope.node.start) : -1, scope.node);
  const from = loop ? countWhile(changes, ({ at }) => at <= loop.start) : 0;
  const to = loop ? countWhile(changes, ({ at }) => at <= loop.end) : 0;
  if (to - from > most) return undefined;
  // In `$files = $files | Sort-Object`, the assignment ends with the loop but is no part of it.
  const repeated = loop ? changes.slice(from, to).filter(({ node }) => encloses(loop, node)) : [];
  return { base, since: changes.slice(base ? first + 1 : 0, before), loop, repeated };
}

export function stateAt<State>({ base, since, repeated }: ReachingChanges, use: Node, domain: Domain<State>): State {
  let state = base ? domain.apply(domain.unknown, base) : domain.initial();
  if (since.length > 0) state = replay(since, state, use, null, domain);
  if (repeated.length === 0) return state;
  // What surely ran on the way here has been replayed. The rest of the loop may have run on an earlier round.
  const earlier = repeated.filter((change) => change.at > use.start || armAround(change.node, use));
  return perhaps(earlier, state, domain);
}

/** A test of the variable stands between its assignment and this use, so some of its values may not get here. */
export function isTestedSince(use: Variable, since: number, outline: Outline): boolean {
  const mentions = outline.mentions(use.key);
  const last = countWhile(mentions, ({ start }) => start < use.start);
  for (let index = last - 1; index >= 0; index--) {
    const mention = mentions[index] as Variable;
    if (mention.start < since) return false;
    if (last - index > MOST_MENTIONS || isInCondition(mention)) return true;
    // What another body does with the outcome is not followed.
    if (mention.blockIndex !== use.blockIndex && isCompared(mention)) return true;
  }
  return false;
}

function isCompared({ parent }: Variable): boolean {
  return parent?.kind === 'Binary' && precedenceOf(parent.operator) === precedenceOf('-eq');
}

function replay<State>(
  changes: readonly Change[],
  initial: State,
  use: Node,
  limit: Node | null,
  domain: Domain<State>,
): State {
  let state = initial;
  for (let index = 0; index < changes.length;) {
    const change = changes[index] as Change;
    const arm = armAround(change.node, use, limit);
    if (!arm) {
      // A loop that does not hold the use may have had nothing to iterate over.
      state = change.kind === 'iterate' ? domain.unknown : domain.apply(state, change);
      index++;
      continue;
    }
    const construct = arm.kind === 'Block' && arm.parent?.kind === 'If' ? arm.parent : arm;
    const from = index++;
    while (index < changes.length && (changes[index] as Change).at <= construct.end) index++;
    const inside = changes.slice(from, index);
    if (construct.kind === 'If') state = branch(construct, inside, state, use, domain);
    else if (arm.parent && !encloses(arm.parent, use) && domain.trusts?.(arm, inside, state))
      state = replay(inside, state, use, arm, domain);
    else state = perhaps(inside, state, domain);
  }
  return state;
}

function branch<State>(node: If, changes: readonly Change[], before: State, use: Node, domain: Domain<State>): State {
  const arms = branchesOf(node);
  const armOf = (inner: Node) => {
    const arm = arms[countWhile(arms, ({ end }) => end <= inner.start)];
    return arm && encloses(arm, inner) ? arm : null;
  };
  const byArm = new Map<Block | null, Change[]>();
  for (const change of changes) append(byArm, armOf(change.node), change);
  const entering = perhaps(byArm.get(null) ?? [], before, domain);
  if (encloses(node, use)) {
    const own = armOf(use);
    return replay((own && byArm.get(own)) ?? [], entering, use, null, domain);
  }
  const outcomes = node.otherwise ? [] : [entering];
  for (const arm of arms) if (!leaves(arm)) outcomes.push(replay(byArm.get(arm) ?? [], entering, use, arm, domain));
  const merged = (states: State[]) => (states.length ? states.reduce((a, b) => domain.either(a, b)) : domain.unknown);
  const [first] = node.clauses;
  if (!domain.choose || !first || leaves(first.body) || outcomes.length < 2) return merged(outcomes);
  const own = node.otherwise ? 0 : 1;
  return domain.choose(first.condition, outcomes[own] as State, merged(outcomes.toSpliced(own, 1))) ?? merged(outcomes);
}

/** Each change may have happened, or not. */
function perhaps<State>(changes: readonly Change[], before: State, domain: Domain<State>): State {
  return changes.reduce((state, change) => domain.either(state, domain.apply(state, change)), before);
}

export function surelySets(change: Change, use: Node): boolean {
  if (change.kind === 'iterate') return encloses(change.node.body, use);
  if (change.kind === 'parameter') return isInOwner(change.node, use);
  return (change.kind === 'assign' || change.kind === 'overwrite') && !armAround(change.node, use);
}

/** The parameter of a block that runs inline counts inside that block alone. */
function isInOwner(parameter: Node, use: Node): boolean {
  const block = parameter.parent?.parent;
  return !!block && isInside(use, block);
}

export function isInCondition(mention: Node): boolean {
  for (let node = mention; node.parent; node = node.parent) {
    const { parent } = node;
    if (node.kind === 'Block' || node.kind === 'NamedBlock') return false;
    if (parent.kind === 'If' || parent.kind === 'While' || parent.kind === 'Switch') return true;
    if (parent.kind === 'Ternary' && parent.condition === node) return true;
    if (parent.kind === 'Binary' && isAndOr(parent.operator)) return true;
  }
  return false;
}
