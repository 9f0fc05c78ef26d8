import { literalText } from '../signature/nodes.ts';
import type { Expression } from '../syntax/tree.ts';
import { changeBy, isWrite } from '../values/changes.ts';
import { SET_VARIABLE } from '../values/indirect.ts';
import { given, memberKey } from '../values/well-known.ts';
import type { Script } from './script.ts';

/** Stands for a variable whose name is worked out at run time. */
export const ANY_VARIABLE = '*';

/** Variables of other files that a file may change, in lower case. */
export interface SharedChanges {
  /** Those of whoever loads or calls it: by `$script:` or `Set-Variable -Scope`, or inside their tables. */
  nearby: string[];
  /** Those of them that are global and have a known name, which even a module can reach. */
  global: string[];
}

export function sharedChanges({ outline }: Script): SharedChanges {
  const nearby = new Set<string>();
  const global = new Set<string>();
  const checked = new Set<string>();
  const noteVariable = (key: string, scope: string) => {
    if (scope !== 'local' && scope !== 'private') nearby.add(key);
    if (scope === 'global' && key !== ANY_VARIABLE) global.add(key);
  };
  const noteObject = (holder: Expression) => {
    if (holder.kind !== 'Variable' || checked.has(holder.key)) return;
    checked.add(holder.key);
    if (!outline.mentions(holder.key).some((mention) => isWrite(changeBy(mention)))) nearby.add(holder.key);
  };
  for (const { target } of outline.all('Assignment')) {
    if (target.kind === 'Member' || target.kind === 'Index') noteObject(target.target);
    else if (target.kind === 'Variable' && (target.prefix === 'script' || target.prefix === 'global'))
      noteVariable(target.key, target.prefix);
  }
  for (const node of outline.all('Invoke')) {
    if (!node.isStatic && ['add', 'remove', 'clear'].includes(memberKey(node))) noteObject(node.target);
  }
  for (const command of outline.commandsNamed('set-variable', 'new-variable')) {
    const { values } = given(command, SET_VARIABLE);
    const [key, scope] = ['name', 'scope'].map((name) => literalText(values.get(name))?.toLowerCase());
    if (values.has('scope')) noteVariable(key ?? ANY_VARIABLE, scope ?? '');
  }
  return { nearby: [...nearby], global: [...global] };
}
