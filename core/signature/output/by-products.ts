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
  [/^add(?:script|command|argument|parameters?|statement)$/, /(?:^|\.)powershell$/, 'the PowerShell object', true],
  [/^removeall$/, /(?:^|\.)list(?:`1)?\[/, 'the number of items', true],
  [/^read$/, /^io\..*stream$/, 'the number of bytes', true],
  [/^seek$/, /^io\..*stream$/, 'the position', true],
];

/** As in `$table.Columns.Add(…)`: by the property, the type that has it. */
const ADDS_TO = new Map([
  ['columns', { owner: /datatable$/, what: 'the column' }],
  ['parameters', { owner: /(?:sql|oledb|odbc)command$/, what: 'the parameter' }],
]);

/** Names that only one kind of object has. */
const ON_ANYTHING = new Map([
  ['appendchild', 'the node'],
  ['removechild', 'the node'],
  ['prependchild', 'the node'],
  ['replacechild', 'the old node'],
  ['addwithvalue', 'the parameter'],
  ['showdialog', 'the button that was pressed'],
  ['readkey', 'the key'],
  ['trygetvalue', TRUE_OR_FALSE],
]);

const STATIC = new Map([
  ['io.directory::createdirectory', 'the folder'],
  ['reflection.assembly::loadwithpartialname', 'the assembly'],
  ['reflection.assembly::loadfrom', 'the assembly'],
  ['reflection.assembly::loadfile', 'the assembly'],
  ['reflection.assembly::load', 'the assembly'],
  ['runtime.interopservices.marshal::releasecomobject', 'a count'],
  ['runtime.interopservices.marshal::finalreleasecomobject', 'a count'],
  ['diagnostics.process::start', 'the process'],
  ['windows.forms.messagebox::show', 'the button that was pressed'],
  ['windows.messagebox::show', 'the button that was pressed'],
  ['console::readkey', 'the key'],
]);

/** Commands that emit without being asked to. */
const COMMANDS = new Map([
  ['new-item', 'the new item'],
  ['md', 'the new item'],
  ['new-itemproperty', 'the new property'],
  ['new-psdrive', 'the drive'],
  ['new-service', 'the service'],
  ['start-job', 'the job'],
  ['wait-job', 'the job'],
  ['start-transcript', 'a line of text'],
]);

export function byProductOf(node: Statement, script: Script): ByProduct | undefined {
  if (node.kind === 'Invoke') return byProductOfMethod(node, script);
  if (node.kind === 'Binary' && /^-c?match$/.test(node.operator)) {
    const fillsMatches =
      startingIn({ start: node.end, end: node.parent?.end ?? 0 }, script.outline.mentions('matches')).length > 0;
    return fillsMatches ? { what: TRUE_OR_FALSE, mayBeResult: true } : undefined;
  }
  const command = node.kind === 'Pipeline' ? soleCommand(node) : undefined;
  const what = command?.redirections.length === 0 ? COMMANDS.get(nameOnWindows(command)) : undefined;
  return what === undefined ? undefined : { what, mayBeResult: true };
}

/** On Windows `mkdir` is `New-Item`. With `-p` or a Unix path it is the program, which prints nothing. */
function nameOnWindows(command: Command): string {
  const name = wellKnownName(command);
  const isUnix = (element: Command['elements'][number]) =>
    element.kind === 'CommandParameter' ? element.name.length === 1 : /^[/~]/.test(openingText(element));
  return name === 'mkdir' && !command.elements.some(isUnix) ? 'new-item' : name;
}

/** Its `AppendChild` returns nothing, unlike that of an XML or HTML node. */
function isWpfFactory(target: Statement, script: Script): boolean {
  return heldType(target, script)?.endsWith('frameworkelementfactory') ?? false;
}

function byProductOfMethod(node: Invoke, script: Script): ByProduct | undefined {
  const { target } = node;
  const method = memberKey(node);
  const what =
    target.kind === 'TypeLiteral' ? STATIC.get(`${typeKey(target.type)}::${method}`) : ON_ANYTHING.get(method);
  if (what) return isWpfFactory(target, script) ? undefined : { what, mayBeResult: true };
  if (node.isStatic && /^tryparse(?:exact)?$/.test(method)) return { what: TRUE_OR_FALSE, mayBeResult: true };
  // With a query as its argument, it is another library's method, which returns nothing.
  if (method === 'executenonquery' && node.arguments.length === 0)
    return { what: 'the number of rows', mayBeResult: true };
  if (method === 'remove' && isVariableNamed(target, 'psboundparameters'))
    return { what: TRUE_OR_FALSE, mayBeResult: false };

  const rows = ON_TYPES.filter(([name]) => name.test(method));
  if (rows.length === 0 || node.isStatic) return undefined;
  if (target.kind === 'Invoke') return method.startsWith('append') ? byProductOfMethod(target, script) : undefined;
  if (method === 'add' && target.kind === 'Member') {
    const list = ADDS_TO.get(memberKey(target));
    return list?.owner.test(heldType(target.target, script) ?? '') ? { what: list.what, mayBeResult: true } : undefined;
  }
  const type = heldType(target, script);
  const row = type === undefined ? undefined : rows.find(([, owner]) => owner.test(type));
  return row && { what: row[2], mayBeResult: row[3] };
}
