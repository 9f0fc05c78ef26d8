import { excuser } from '../../summary/expected-failures.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';

const excusers = new WeakMap<Script, (node: Node) => boolean>();

/** A test expects it to throw. */
export function isMeantToFail(node: Node, script: Script): boolean {
  return cached(excusers, script, excuser)(node);
}
