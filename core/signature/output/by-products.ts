// Calls that are made for their effect, and that also return something.
import type { Script } from '../../summary/script.ts';
import type { Command, Invoke, Statement } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { memberKey, openingText, soleCommand, wellKnownName } from '../../values/well-known.ts';
import { isVariableNamed } from '../nodes.ts';
import { typeKey } from '../type-names.ts';
import { heldType } from './held-types.ts';

export interface ByProduct {
  /** What it emits, such as "the new item's index". */
  what: string;
  /** A function that ends with it may well mean to return it. */
  mayBeResult: boolean;
}

const TRUE_OR_FALSE = 'True or False';

/** By the method's name, then by the type that has it. */
const ON_TYPES: [method: RegExp, type: RegExp, what: string, mayBeResult: boolean][] = [
  [/^add$/, /(?:^|\.)(?:arraylist|stringcollection)$/, "the new item's index", false],
  [/^add$/, /(?:^|\.)(?:hashset|sortedset)\b/, TRUE_OR_FALSE, true],
  [/^remove$/, /(?:^|\.)(?:list|hashset|sortedset|dictionary)(?:`\d)?\[/, TRUE_OR_FALSE, true],
  [/^(?:append(?:line|format|join)?|insert|clear)$/, /(?:^|\.)stringbuilder$/, 'the whole builder', false],
  [/^fill$/, /dataadapter$/, 'the number of rows', true],
  [/^start$/, /(?:^|\.)process$/, TRUE_OR_FALSE, true],
  [/^add(?:script|command|argument|parameter)$/, /^powershell$/, 'the PowerShell object', true],
];

/** Names that only one kind of object has. */
const ON_ANYTHING = new Map([
  ['appendchild', 'the node'],
  ['removechild', 'the node'],
  ['addwithvalue', 'the parameter'],
]);

const STATIC = new Map([
  ['io.directory::createdirectory', 'the folder'],
  ['reflection.assembly::loadwithpartialname', 'the assembly'],
  ['reflection.assembly::loadfrom', 'the assembly'],
  ['reflection.assembly::loadfile', 'the assembly'],
  ['reflection.assembly::load', 'the assembly'],
]);

export function byProductOf(node: Statement, script: Script): ByProduct | undefined {
  if (node.kind === 'Invoke') return byProductOfMethod(node, script);
  if (node.kind === 'Binary' && /^-[ic]?match$/.test(node.operator)) {
    const fillsMatches =
      startingIn({ start: node.end, end: node.parent?.end ?? 0 }, script.outline.mentions('matches')).length > 0;
    return fillsMatches ? { what: TRUE_OR_FALSE, mayBeResult: true } : undefined;
  }
  const command = node.kind === 'Pipeline' ? soleCommand(node) : undefined;
  return command?.redirections.length === 0 && makesItem(command)
    ? { what: 'the new item', mayBeResult: true }
    : undefined;
}

/** On Windows `mkdir` is `New-Item`. With `-p` or a Unix path it is the program, which prints nothing. */
function makesItem(command: Command): boolean {
  const name = wellKnownName(command);
  if (name !== 'mkdir') return name === 'new-item' || name === 'md';
  return !command.elements.some((element) =>
    element.kind === 'CommandParameter' ? element.name.length === 1 : /^[/~]/.test(openingText(element)),
  );
}

function byProductOfMethod(node: Invoke, script: Script): ByProduct | undefined {
  const { target } = node;
  const method = memberKey(node);
  const what =
    target.kind === 'TypeLiteral' ? STATIC.get(`${typeKey(target.type)}::${method}`) : ON_ANYTHING.get(method);
  if (what) return { what, mayBeResult: true };
  // With a query as its argument, it is another library's method, which returns nothing.
  if (method === 'executenonquery' && node.arguments.length === 0)
    return { what: 'the number of rows', mayBeResult: true };
  if (method === 'remove' && isVariableNamed(target, 'psboundparameters'))
    return { what: TRUE_OR_FALSE, mayBeResult: false };

  const rows = ON_TYPES.filter(([name]) => name.test(method));
  if (rows.length === 0 || node.isStatic) return undefined;
  if (target.kind === 'Invoke') return method.startsWith('append') ? byProductOfMethod(target, script) : undefined;
  if (method === 'add' && target.kind === 'Member' && memberKey(target) === 'columns') {
    return heldType(target.target, script)?.endsWith('datatable')
      ? { what: 'the column', mayBeResult: true }
      : undefined;
  }
  const type = heldType(target, script);
  const row = type === undefined ? undefined : rows.find(([, owner]) => owner.test(type));
  return row && { what: row[2], mayBeResult: row[3] };
}
