// The parts of a body that a run may skip.
import type { Block, Flow, If, Node } from '../syntax/tree.ts';
import { isLoop } from '../syntax/walk.ts';
import { countWhile } from '../text/search.ts';
import { encloses } from '../text/span.ts';
import { isOptionalOperand, leaves, mayHaveNoRound } from '../values/control.ts';

/** What a node does that outlasts it, to names or to the current directory. */
export type Effect = 'none' | 'loads' | 'changes';

const MOST_SKIPPING = 8;

/**
 * The innermost branch, `catch`, loop that may miss it, or what follows `&&`, `-and` or their like. A `try` block is taken
 * to run.
 */
export function branchAround(node: Node, effect: Effect): Node | null {
  for (let at = node.kind === 'ScriptBlock' ? null : node.parent; at?.parent; at = at.parent) {
    if (at.kind === 'ScriptBlock') return null;
    if (isBranchOf(at.parent, at, node, effect)) return at;
  }
  return null;
}

function isBranchOf(whole: Node, part: Node, node: Node, effect: Effect): boolean {
  if (part.kind !== 'Block') return isOptionalOperand(part);
  if (whole.kind === 'If' || whole.kind === 'Switch') return true;
  if (whole.kind === 'Try') return whole.body !== part && whole.finally !== part;
  return isLoop(whole) && mayMiss(node, effect, whole, part);
}

/** A loop that loads files is taken to have some. */
function mayMiss(node: Node, effect: Effect, loop: Node, body: Block): boolean {
  return effect !== 'none' && ((effect === 'changes' && mayHaveNoRound(loop)) || maySkip(body, node));
}

/** One of the block's first statements is an `if` that leaves it before the node. */
function maySkip({ statements }: Block, { start }: Node): boolean {
  return statements.slice(0, MOST_SKIPPING).some((each) => each.end <= start && each.kind === 'If' && mayLeave(each));
}

function mayLeave({ clauses, otherwise }: If): boolean {
  return clauses.slice(0, MOST_SKIPPING).some(({ body }) => leaves(body)) || (!!otherwise && leaves(otherwise));
}

/** The statement that may return before a node is reached, in a block around both. What follows it is as good as its `else`. */
export function returnerBefore(node: Node, returns: readonly Flow[]): Node | undefined {
  const last = returns[countWhile(returns, ({ end }) => end <= node.start) - 1];
  let holder: Node | undefined = last;
  while (holder?.parent && !encloses(holder.parent, node)) holder = holder.parent;
  return holder !== last && holder?.parent && 'statements' in holder.parent ? holder : undefined;
}
