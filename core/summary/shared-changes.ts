import type { Expression } from '../syntax/tree.ts';
import { changeBy, isWrite } from '../values/changes.ts';
import { memberKey } from '../values/well-known.ts';
import type { Script } from './script.ts';

/** The variables of whoever loads or calls this file that it may change: by `$script:`, or inside their tables. */
export function sharedChanges({ outline }: Script): string[] {
  const keys = new Set<string>();
  const checked = new Set<string>();
  const noteObject = (holder: Expression) => {
    if (holder.kind !== 'Variable' || checked.has(holder.key)) return;
    checked.add(holder.key);
    if (!outline.mentions(holder.key).some((mention) => isWrite(changeBy(mention)))) keys.add(holder.key);
  };
  for (const { target } of outline.all('Assignment')) {
    if (target.kind === 'Member' || target.kind === 'Index') noteObject(target.target);
    else if (target.kind === 'Variable' && (target.prefix === 'script' || target.prefix === 'global'))
      keys.add(target.key);
  }
  for (const node of outline.all('Invoke')) {
    if (!node.isStatic && ['add', 'remove', 'clear'].includes(memberKey(node))) noteObject(node.target);
  }
  return [...keys];
}
