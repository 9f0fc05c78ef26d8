// What a file does to variables without mentioning them.
import type { Body, Outline } from '../summary/outline.ts';
import type { Command, Node } from '../syntax/tree.ts';
import { commaItems, elementAfter } from '../syntax/walk.ts';
import { append } from '../text/groups.ts';
import { startingIn } from '../text/search.ts';
import { givenWithSplats, itemArguments, type Sources } from './splats.ts';
import { memberKey, openingText, wellKnownName } from './well-known.ts';

export interface Indirect {
  /** Named in text, as by `Set-Variable x` or `-OutVariable x`. */
  named: Set<string>;
  /** Those of them that are named just once, by `Set-Variable` or `New-Variable`. */
  declared: Set<string>;
  /** Those of them that are found wherever they are, as by `Get-Variable x` or `variable:global:x`, and may be set there. */
  fetched: Set<string>;
  /** Calls that may set any variable of the scope that they run in, in source order. */
  barriers: Map<Body, Node[]>;
  /** One sets a variable of some other scope by a name that is worked out, as a loader of settings does. */
  reachesOut: boolean;
  /** `global` and `script`, where `Set-Item`, `Invoke-Expression` or their like may set any variable there. */
  openScopes: Set<string>;
  /** The scopes in which `Remove-Variable` runs, and whether it may remove a variable that is not `named`. */
  removing: Map<Body, boolean>;
}

const SETS_BY_NAME = [
  'set-variable', 'new-variable', 'clear-variable', 'remove-variable', 'get-variable', 'import-localizeddata',
]; // prettier-ignore
export const SET_VARIABLE = { positional: ['name'], named: ['scope'], switches: ['force', 'valueonly'] };
const NAMES_A_VARIABLE = /variable$|^(?:ev|ov|wv|iv|pv|sv|rhv|var\w{0,4}|(?:error|out|warning|pipeline|session)v\w*)$/i;
const SETS_ITEM = ['set-item', 'new-item', 'clear-item', 'set-content'];
const SHARED_VARIABLE = /^\$\{?(global|script):/i;
const VARIABLE_DRIVE = /^variable:(?:[\\/]?(global|script):)?/i;

export function readIndirect(outline: Outline, variables: Sources & { scopeOf(node: Node): Body }): Indirect {
  const named = new Set<string>();
  const declared = new Set<string>();
  const fetched = new Set<string>();
  const noteName = (node: Node | undefined, isFetched = false) => {
    if (node?.kind !== 'String') return;
    const key = node.value.replace(/^\+|^(?:\w+:[\\/]?){1,2}/, '').toLowerCase();
    named.add(key);
    declared.delete(key);
    if (isFetched || /^\+?(?:global|script):/i.test(node.value)) fetched.add(key);
  };
  const unknowable = new Set(outline.commandsNamed('invoke-expression'));
  for (const command of outline.commandsNamed('import-module'))
    if (command.elements.some((element) => namesScript(element, outline, variables))) unknowable.add(command);
  let reachesOut = false;
  for (const command of outline.commandsNamed(...SETS_BY_NAME)) {
    const { values } = givenWithSplats(command, SET_VARIABLE, variables);
    const written = values.get('name');
    const names = written && variables.sourceOf(written);
    const key =
      names?.kind === 'String' && /^(?:set|new)-/.test(wellKnownName(command)) ? names.value.toLowerCase() : '';
    const isOnlyDeclared = /^\w+$/.test(key) && !named.has(key);
    for (const item of names ? commaItems(names) : [names]) {
      if (item?.kind === 'String' && !item.value.includes('*'))
        noteName(item, wellKnownName(command) === 'get-variable');
      else if (item !== undefined || wellKnownName(command).endsWith('variable')) unknowable.add(command);
    }
    if (isOnlyDeclared) declared.add(key);
    reachesOut ||= unknowable.has(command) && values.has('scope') && /^(?:set|new)-/.test(wellKnownName(command));
  }
  const openScopes = new Set<string>();
  for (const command of outline.commandsNamed(...SETS_ITEM)) {
    const { path, name } = itemArguments(command, variables);
    const drive = path && VARIABLE_DRIVE.exec(openingText(variables.sourceOf(path)));
    if (!path || !drive) continue;
    const source = variables.sourceOf(name ?? path);
    if (source.kind === 'String') {
      noteName(source, true);
      continue;
    }
    unknowable.add(command);
    if (drive[1]) openScopes.add(drive[1].toLowerCase());
  }
  for (const { elements } of outline.commandsNamed('invoke-expression')) {
    const code = elements.find((element) => element.kind !== 'CommandParameter');
    const scope = code && SHARED_VARIABLE.exec(openingText(variables.sourceOf(code)));
    if (scope) openScopes.add((scope[1] as string).toLowerCase());
  }
  reachesOut ||= openScopes.size > 0;
  // `$ExecutionContext.SessionState.PSVariable.Set('x', 1)`
  const methods = outline
    .all('Invoke')
    .filter(({ target }) => target.kind === 'Member' && memberKey(target) === 'psvariable');
  for (const node of methods) noteName(node.arguments[0], true);
  for (const parameter of outline.parametersWhere((name) => NAMES_A_VARIABLE.test(name))) {
    if (parameter.parent?.kind !== 'Command') continue;
    noteName(parameter.value ?? elementAfter(parameter, parameter.parent));
  }
  outline.all('Hashtable').forEach(({ entries }) =>
    entries.forEach(({ key, value }) => {
      if (value.kind === 'String' && key.kind === 'String' && NAMES_A_VARIABLE.test(key.value)) noteName(value);
    }),
  );
  for (const { variable } of outline.all('Data')) if (variable) named.add(variable.toLowerCase());

  const barriers: Indirect['barriers'] = new Map();
  outline.all('Command').forEach((command) => {
    const isDotted = command.operator === '.' && command.name.kind !== 'ScriptBlock';
    if (isDotted || (unknowable.size > 0 && unknowable.has(command)))
      append(barriers, variables.scopeOf(command), command);
  });
  const setters = methods.filter((node) => memberKey(node) === 'set' && node.arguments[0]?.kind !== 'String');
  for (const node of setters) append(barriers, variables.scopeOf(node), node);
  if (setters.length > 0) for (const list of barriers.values()) list.sort((a, b) => a.start - b.start);
  const removing: Indirect['removing'] = new Map();
  for (const command of outline.commandsNamed('remove-variable'))
    removing.set(variables.scopeOf(command), removing.get(variables.scopeOf(command)) || unknowable.has(command));
  return { named, declared, fetched, barriers, reachesOut, openScopes, removing };
}

/** Importing a .ps1 dot-sources it. */
function namesScript(element: Command['elements'][number], { all }: Outline, variables: Sources): boolean {
  const source = element.kind === 'CommandParameter' ? element : variables.sourceOf(element);
  const endings = [
    ...startingIn(source, all('String')).map(({ value }) => value),
    ...startingIn(source, all('ExpandableString')).map(({ parts }) => parts.at(-1)),
  ];
  return endings.some((ending) => typeof ending === 'string' && /\.ps1$/i.test(ending));
}
