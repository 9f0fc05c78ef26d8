import { literalText } from '../signature/nodes.ts';
import type { Node, Statement, Variable } from '../syntax/tree.ts';
import { commaItems } from '../syntax/walk.ts';
import { hasWildcard } from '../text/wildcards.ts';
import { isAutomatic } from '../values/automatic.ts';
import { runOf } from '../values/blocks.ts';
import { changeBy } from '../values/changes.ts';
import { SET_VARIABLE } from '../values/indirect.ts';
import { givenWithSplats } from '../values/splats.ts';
import { memberKey, unwrap } from '../values/well-known.ts';
import type { Body } from './outline.ts';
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
  /** Others of its loader's or caller's, whose objects it gives to code that may change them. */
  handedOn: string[];
}

export function sharedChanges(script: Script): SharedChanges {
  const { outline, variables } = script;
  const nearby = new Set<string>();
  const global = new Set<string>();
  const callers = new Set<string>();
  const handedOn = new Set<string>();
  const noteVariable = (key: string, scope: string) => {
    if (scope === 'local' || scope === 'private') return;
    nearby.add(key);
    if (scope === 'global') global.add(key);
    else if (key !== ANY_VARIABLE && scope !== 'script') callers.add(key);
  };

  outline.all('Variable').forEach((variable) => {
    const { key, prefix } = variable;
    if (prefix !== 'script' && prefix !== 'global') return;
    const change = changeBy(variable);
    if (change?.kind === 'escape' && !isMutation(change.node)) handedOn.add(key);
    else if (change) noteVariable(key, prefix);
  });
  for (const { operand } of outline.all('Cast')) {
    const isReference =
      operand.kind === 'Variable' && operand.prefix === null && changeBy(operand)?.node.kind === 'Cast';
    if (isReference && scopeHolding(operand, script) !== 'local') noteVariable(operand.key, '1');
  }
  for (const holder of changedHolders(script)) {
    const scope = scopeHolding(holder, script);
    noteVariable(holder.key, scope);
    // After `$own = $outer`, both hold one object.
    const first = scope === 'local' ? outline.mentions(holder.key)[0]?.parent : undefined;
    const source = first?.kind === 'Assignment' ? unwrap(first.value) : undefined;
    if (source?.kind === 'Variable' && variables.comesFromOutside(source.key))
      noteVariable(source.key, source.prefix ?? 'global');
  }
  for (const key of outline.variableKeys())
    if (variables.comesFromOutside(key) && outline.mentions(key).some(changeBy)) handedOn.add(key);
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
  return { nearby: [...nearby], global: [...global], callers: [...callers], handedOn: [...handedOn] };
}

/** The variables without a prefix whose objects are changed, as in `$t.Key = 1` or `$t.Add(…)`. */
function changedHolders({ outline }: Script): Variable[] {
  const holders: Variable[] = [];
  const add = (target: Statement, isChanged: boolean): void => {
    if (target.kind === 'Member' || target.kind === 'Index') add(target.target, true);
    else if (target.kind === 'Cast') add(target.operand, isChanged);
    else if (target.kind === 'ArrayLiteral') target.items.forEach((item) => add(item, isChanged));
    else if (target.kind === 'Variable' && isChanged && target.prefix === null) holders.push(target);
  };
  outline.all('Assignment').forEach(({ target }) => add(target, false));
  outline.all('Invoke').forEach((node) => isMutation(node) && add(node.target, true));
  return holders;
}

/** A variable that nothing around the mention has set is a caller's. Other files share the top level. */
function scopeHolding(mention: Variable, { outline, variables }: Script): 'local' | 'script' | 'global' {
  const { key, start } = mention;
  if (isAutomatic(key)) return 'local';
  let isLater = false;
  for (let body: Body | null = outline.bodyOf(mention); body; body = body.parent) {
    // A `[ref]` leads to the variable that is there already.
    const [first] = variables.writesIn(variables.scopeOf(body.node), key);
    if (first && first.node.kind !== 'Cast' && (isLater || first.at <= start))
      return body.parent || !isLater ? 'local' : 'script';
    isLater ||= !!body.definition || (!!body.parent && runOf(body.node) === 'unknown');
  }
  // Where the file has such a variable elsewhere, a global one is less likely meant than a caller's.
  return variables.comesFromOutside(key) ? 'global' : 'script';
}

function isMutation(node: Node): boolean {
  return node.kind === 'Invoke' && !node.isStatic && ['add', 'set_item', 'remove', 'clear'].includes(memberKey(node));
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
