// What rules ask about a file's text and tree.
import type { BoundUse } from '../../signature/bound-parameters.ts';
import { literalText } from '../../signature/nodes.ts';
import { assignmentTo, isOverwritten, usesIn } from '../../signature/uses.ts';
import type { Body } from '../../summary/outline.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, NamedBlock, Node, Variable } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import { runOf } from '../../values/blocks.ts';
import { commandTaking, memberKey } from '../../values/well-known.ts';

export type CommandElement = Command['elements'][number];

/** Some source, short enough to quote in a message. */
export function abridgedSource({ text }: { text: string }, { start, end }: Span): string {
  return abridge(text.slice(start, end));
}

/** The uses of a variable anywhere in a body. */
export function usesInBody(key: string, body: Body, script: Script): Variable[] {
  return usesIn(key, body.node, body, script);
}

/** It is the target of any assignment, `+=` included, or the variable of a `foreach`. */
export function isChanged(use: Variable): boolean {
  return isOverwritten(use) || assignmentTo(use) !== undefined;
}

/** That, or it declares a parameter. */
export function isGivenValue(use: Variable): boolean {
  return isChanged(use) || (use.parent?.kind === 'Parameter' && use.parent.variable === use);
}

/** It is in a block that other code runs, as a mock's is, and may see that code's variables. */
export function isHandedOn(node: Node, { variables }: Script): boolean {
  const { node: block, parent, definition } = variables.scopeOf(node);
  return !!parent && !definition && runOf(block) === 'unknown' && commandTaking(block) !== undefined;
}

/** The command that has the node itself as its name, as an argument, or after a parameter's colon. */
export function commandHolding({ parent }: Node): Command | undefined {
  const holder = parent?.kind === 'CommandParameter' ? parent.parent : parent;
  return holder?.kind === 'Command' ? holder : undefined;
}

/** The names after the dashes in a call, in lower case and as short as they are written. */
export function namesGivenTo({ elements }: Command): string[] {
  return elements.flatMap((element) => (element.kind === 'CommandParameter' ? element.name.toLowerCase() : []));
}

/** The key in `$table.Remove('Key')`, in lower case. */
export function keyRemovedBy(node: Node | null): string | undefined {
  if (node?.kind !== 'Invoke' || memberKey(node) !== 'remove') return undefined;
  return literalText(node.arguments[0])?.toLowerCase();
}

/** This use of `$PSBoundParameters` may read the value under a key. */
export function mayRead(use: BoundUse, key: string): boolean {
  return !use.key || (use.how === 'reads' && use.key.value.toLowerCase() === key);
}

/** Here `$_` is the block's own. Script blocks, `switch`, `catch` and `trap` give it another meaning. */
export function seesItemOf(use: Node, block: NamedBlock): boolean {
  for (let at = use; at.parent && at !== block; at = at.parent) {
    const { parent } = at;
    if (parent.kind === 'ScriptBlock' || parent.kind === 'Trap') return false;
    if (parent.kind === 'Switch' && parent.subject !== at) return false;
    if (parent.kind === 'Try' && parent.catches.some(({ body }) => body === at)) return false;
  }
  return true;
}
