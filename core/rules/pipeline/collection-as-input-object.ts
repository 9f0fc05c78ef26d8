import { textAt } from '../../signature/nodes.ts';
import { sourcesOf } from '../../signature/output/held-types.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Expression, Statement } from '../../syntax/tree.ts';
import { leafOf } from '../../text/paths.ts';
import { isCrowded, memberKey, unwrap, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';
import { abridgedSource, namesGivenTo } from '../shared/source.ts';

/** Commands that work item by item, each with the parameters that make it do so, if it needs any. */
const ITEM_BY_ITEM: [command: RegExp, needs?: RegExp][] = [
  [/^(?:sort|group|where|foreach)-object$|^(?:get-unique|export-csv|convertto-(?:csv|html))$/],
  [/^select-object$/, /^(?:f|l|sk|ind|u)/],
  [/^(?:measure-object|select-string)$/],
];
const COUNTS_TEXT = /^(?:line|word|char|quiet)/;
/** Commands that give a list, each with the arguments that may narrow it to one item, if any do. */
const LISTS = new Map<string, RegExp | null>([
  ['get-childitem', /^[^*?]*\w\.\w{1,5}['"]?$/],
  ['get-content', null],
  ['get-process', /^[^*?]*$/],
  ['get-service', /^[^*?]*$/],
  ['group-object', null],
  ['import-csv', null],
  ['sort-object', null],
]);
const NARROWS = /^(?:raw|id|tot\w*|first|head|tail|last)$/;
const COLLECTION_TYPE = /\[\]$|^array$|(?:^|\.)(?:arraylist$|list\[)/;

export const collectionAsInputObject: Rule<ProblemInCall> = {
  id: 'collection-as-input-object',
  severity: 'warning',
  help: {
    what: 'A collection is given to the `-InputObject` of a command that works item by item.',
    why: 'The pipeline hands over the items one at a time, but `-InputObject` takes the collection as a single object. There is then nothing to sort, filter or count.',
    bad: '$scores = 7, 9, 4\nMeasure-Object -InputObject $scores -Sum',
    good: '$scores = 7, 9, 4\n$scores | Measure-Object -Sum',
  },
  inScript(script, { keep }) {
    for (const { value, parent, start, end } of script.outline.parametersWhere(isInputObject)) {
      if (parent?.kind !== 'Command' || isCrowded(parent) || !worksItemByItem(parent)) continue;
      const argument = value ?? parent.elements.find((element) => element.start >= end);
      if (!argument || argument.kind === 'CommandParameter' || !holdsCollection(argument, script)) continue;
      const command = textAt(script, parent.name);
      if (isTestOf(parent, script)) continue;
      keep({
        call: parent.start,
        at: { start, end: argument.end },
        message: `${command} takes this collection as one object. Pipe it in: ${abridgedSource(script, argument)} | ${command}.`,
      });
    }
  },
  onFact({ call, at, message }, { callAt, report }) {
    if (callAt(call)?.target.kind === 'builtin') report({ at, message });
  },
};

function isInputObject(name: string): boolean {
  return name.length <= 'InputObject'.length && /^inp/i.test(name);
}

/** The tests of a command try this on purpose. */
function isTestOf(command: Command, { path }: Script): boolean {
  const fileName = leafOf(path).toLowerCase();
  return fileName.startsWith(`${wellKnownName(command)}.test`);
}

function worksItemByItem(command: Command): boolean {
  const key = wellKnownName(command);
  const row = ITEM_BY_ITEM.find(([name]) => name.test(key));
  if (!row) return false;
  const [, needs] = row;
  const given = namesGivenTo(command);
  return needs ? given.some((name) => needs.test(name)) : !given.some((name) => COUNTS_TEXT.test(name));
}

function holdsCollection(argument: Expression, script: Script): boolean {
  const node = unwrap(argument);
  const value = script.valueOf(argument);
  // One item in an array of its own is the way to pass a collection whole.
  if (value.kind === 'array' && !value.open) return value.items.length > 1;
  if (node.kind !== 'Variable') return makesCollection(node, script);
  const sources = sourcesOf(node, script);
  if (sources.some(({ type }) => type && COLLECTION_TYPE.test(type))) return true;
  return (
    sources.length > 0 &&
    sources.every(({ value: source, appends }) => appends || (source && makesCollection(unwrap(source), script)))
  );
}

function makesCollection(node: Statement, script: Script): boolean {
  switch (node.kind) {
    case 'ArrayLiteral':
      return node.items.length > 1;
    case 'ArrayExpression':
    case 'ForEach':
      return true;
    case 'Invoke':
      return memberKey(node) === 'split';
    case 'Binary':
      return node.operator === '..' || node.operator.endsWith('split');
    case 'Pipeline': {
      const source = node.elements.findLast((stage) => stage.kind !== 'Command' || !keepsCount(stage));
      return source?.kind === 'Command' ? givesList(source, script) : !!source && makesCollection(source, script);
    }
    default:
      return false;
  }
}

/** It makes something of each item that it gets. */
function keepsCount(command: Command): boolean {
  const key = wellKnownName(command);
  if (key === 'select-object') return namesGivenTo(command).every((name) => /^(?:p|exp|exc)/.test(name));
  return key === 'foreach-object' && command.elements.length === 1;
}

function givesList(command: Command, script: Script): boolean {
  const namesOne = LISTS.get(wellKnownName(command));
  if (namesOne === undefined || namesGivenTo(command).some((name) => NARROWS.test(name))) return false;
  const first = command.elements.find(({ kind }) => kind !== 'CommandParameter');
  return (
    !first ||
    first.kind === 'ArrayLiteral' ||
    !namesOne?.test(textAt(script, first.kind === 'Paren' ? first.inner : first))
  );
}
