// Where `break`, `continue` and `return` may lead.
import { sameName } from '../../text/words.ts';
import type { Scanner } from '../scanner.ts';
import type { Flow, Node } from '../tree.ts';
import { isLoop } from '../walk.ts';

export function checkJump(s: Scanner, jump: Flow): void {
  const { keyword, value, start } = jump;
  if (keyword === 'throw' || keyword === 'exit') return;
  let at = jump.parent;
  for (; at && at.kind !== 'ScriptBlock' && at.kind !== 'Trap'; at = at.parent) {
    if (isLoopOf(s, at, jump)) return;
    if (at.parent?.kind !== 'Try' || at.parent.finally !== at) continue;
    const message = `'${keyword}' can't leave a finally block. Move it after the block.`;
    return s.report(message, start, start + keyword.length);
  }
  // Outside a method, the label may be on a loop in the caller.
  if (keyword !== 'return' && value?.kind === 'String' && value.value !== '' && at?.parent?.kind === 'ClassMember') {
    s.reportAt(value, `No loop around this has the label :${value.value}. Add it, or remove this name.`);
  }
}

/** Whether the jump may apply to a node around it. The tree keeps no labels, but a loop's span starts with its own. */
export function isLoopOf(s: Scanner, node: Node, { keyword, value }: Flow): boolean {
  if (!isLoop(node) || (keyword !== 'break' && keyword !== 'continue')) return false;
  if (value?.kind !== 'String' || value.value === '') return true;
  return sameName(s.text.slice(node.start, s.nameEnd(node.start + 1)), `:${value.value}`);
}
