import { literalText } from '../signature/nodes.ts';
import type { Expression, Node } from '../syntax/tree.ts';
import { commaItems } from '../syntax/walk.ts';
import { hasWildcard } from '../text/wildcards.ts';
import { changeBy } from '../values/changes.ts';
import { SET_VARIABLE } from '../values/indirect.ts';
import { givenWithSplats } from '../values/splats.ts';
import { memberKey, unwrap } from '../values/well-known.ts';
import type { Script } from './script.ts';
import { EXPORT_MEMBER } from './steps.ts';

/** Stands for a variable whose name is worked out at run time. */
export const ANY_VARIABLE = '*';

/** Variables of other files that a file may change, in lower case. */
export interface SharedChanges {
  /** Those of whoever loads or calls it: by `$script:` or `Set-Variable -Scope`, or inside their tables. */
  nearby: string[];
  /** Those of them that may be global, which even a module can reach. */
  global: string[];
  /** Those of them that it names in a caller's scope, as with `-Scope 1`, which may be a function's. */
  callers: string[];
}

export function sharedChanges(script: Script): SharedChanges {
  const { outline, variables } = script;
  const nearby = new Set<string>();
  const global = new Set<string>();
  const callers = new Set<string>();
  const checked = new Set<string>();
  const noteVariable = (key: string, scope: string) => {
    if (scope === 'local' || scope === 'private') return;
    nearby.add(key);
    if (scope === 'global') global.add(key);
    else if (key !== ANY_VARIABLE && scope !== 'script') callers.add(key);
  };
  const noteObject = (holder: Expression) => {
    while (holder.kind === 'Member' || holder.kind === 'Index') holder = holder.target;
    if (holder.kind !== 'Variable' || holder.prefix !== null || checked.has(holder.key)) return;
    checked.add(holder.key);
    if (variables.comesFromOutside(holder.key)) return noteVariable(holder.key, 'global');
    // After `$own = $outer`, both hold one object.
    const first = outline.mentions(holder.key)[0]?.parent;
    const source = first?.kind === 'Assignment' ? unwrap(first.value) : undefined;
    if (source?.kind === 'Variable' && variables.comesFromOutside(source.key))
      noteVariable(source.key, source.prefix ?? 'global');
  };
  outline.all('Variable').forEach((variable) => {
    const { key, prefix } = variable;
    if (prefix !== 'script' && prefix !== 'global') return;
    const change = changeBy(variable);
    if (change && (change.kind !== 'escape' || isMutation(change.node))) noteVariable(key, prefix);
  });
  for (const { target } of outline.all('Assignment')) {
    if (target.kind === 'Member' || target.kind === 'Index') noteObject(target);
  }
  for (const node of outline.all('Invoke')) if (isMutation(node)) noteObject(node.target);
  for (const command of outline.commandsNamed('set-variable', 'new-variable')) {
    const { values } = givenWithSplats(command, SET_VARIABLE, variables);
    const [key, scope] = ['name', 'scope'].map((name) => {
      const value = values.get(name);
      return literalText(value && variables.sourceOf(value))?.toLowerCase();
    });
    if (values.has('scope')) noteVariable(key ?? ANY_VARIABLE, scope ?? '');
  }
  for (const scope of variables.openScopes) noteVariable(ANY_VARIABLE, scope);
  for (const key of variables.fetchedKeys)
    if (variables.comesFromOutside(key)) for (const set of [nearby, global, callers]) set.add(key);
  for (const key of exportedVariables(script)) noteVariable(key, 'global');
  return { nearby: [...nearby], global: [...global], callers: [...callers] };
}

function isMutation(node: Node): boolean {
  return node.kind === 'Invoke' && !node.isStatic && ['add', 'remove', 'clear'].includes(memberKey(node));
}

/** A wildcard, or a name that is worked out, is taken to fit every variable that the file's top level sets. */
function exportedVariables({ outline, variables }: Script): string[] {
  const keys = outline.commandsNamed('export-modulemember').flatMap((command) => {
    const names = givenWithSplats(command, EXPORT_MEMBER, variables).values.get('variable');
    return (names ? commaItems(names) : []).map((name) => literalText(name)?.toLowerCase() ?? '*');
  });
  if (!keys.some(hasWildcard)) return keys;
  const own = [...outline.variableKeys()].filter((key) => variables.writesIn(outline.bodies[0], key).length > 0);
  return [...keys.filter((key) => !hasWildcard(key)), ...own];
}
