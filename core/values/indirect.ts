// What a file does to variables without mentioning them.
import type { Body, Outline } from '../summary/outline.ts';
import type { Command, Node } from '../syntax/tree.ts';
import { append } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import { given, itemArguments, memberKey, openingText, wellKnownName } from './well-known.ts';

export interface Indirect {
  /** Named in text, as by `Set-Variable x` or `-OutVariable x`. */
  named: Set<string>;
  /** Commands that may set any variable of the scope that they run in, in source order. */
  barriers: Map<Body, Command[]>;
}

const SETS_BY_NAME = [
  'set-variable', 'new-variable', 'clear-variable', 'remove-variable', 'get-variable', 'import-localizeddata',
]; // prettier-ignore
const NAMES_A_VARIABLE = /variable$|^(?:ev|ov|wv|iv|pv|sv|rhv|(?:error|out|warning|pipeline|session)v\w*)$/i;
const SETS_ITEM = ['set-item', 'new-item', 'clear-item', 'set-content'];

export function readIndirect(outline: Outline, scopeOf: (command: Command) => Body): Indirect {
  const named = new Set<string>();
  const noteName = (node: Node | undefined) => {
    if (node?.kind === 'String') named.add(node.value.replace(/^\+|^\w+:[\\/]?/g, '').toLowerCase());
  };
  const unknowable = new Set(outline.commandsNamed('invoke-expression'));
  for (const command of outline.commandsNamed(...SETS_BY_NAME)) {
    const names = given(command, { positional: ['name'], switches: ['force', 'valueonly'] }).values.get('name');
    for (const item of names?.kind === 'ArrayLiteral' ? names.items : [names]) {
      if (item?.kind === 'String' && !item.value.includes('*')) noteName(item);
      else if (item !== undefined || wellKnownName(command).endsWith('variable')) unknowable.add(command);
    }
  }
  for (const command of outline.commandsNamed(...SETS_ITEM)) {
    const { path, name } = itemArguments(command);
    if (!path || !/^variable:/i.test(openingText(path))) continue;
    if ((name ?? path).kind === 'String') noteName(name ?? path);
    else unknowable.add(command);
  }
  // `$ExecutionContext.SessionState.PSVariable.Set('x', 1)`
  for (const node of outline.all('Invoke'))
    if (node.target.kind === 'Member' && memberKey(node.target) === 'psvariable') noteName(node.arguments[0]);
  for (const parameter of outline.parametersWhere((name) => NAMES_A_VARIABLE.test(name))) {
    if (parameter.parent?.kind !== 'Command') continue;
    const { elements } = parameter.parent;
    noteName(parameter.value ?? elements[countWhile(elements, ({ start }) => start <= parameter.start)]);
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
    if (isDotted || (unknowable.size > 0 && unknowable.has(command))) append(barriers, scopeOf(command), command);
  });
  return { named, barriers };
}
