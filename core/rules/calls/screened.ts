// A refused value that a test keeps from the call, where the test does not name its variable beside the call.
import type { Failure } from '../../binding/binding.ts';
import { assignmentTo } from '../../signature/uses.ts';
import { readScript } from '../../summary/read-script.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Node, Variable } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import type { Span } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { FileContext } from '../rule.ts';
import { guardsOf, testsIn, variablesIn } from '../shared/guards.ts';
import { codeBehind } from './code-behind.ts';
import { helpersCalledIn } from './outside-helpers.ts';

const MOST_HELPERS = 5;
const MOST_STAGES = 20;

/** What decides whether the call is reached rests on a variable that the value comes from. */
export function isScreened(failure: Failure, command: Command, script: Script, context: FileContext): boolean {
  if (isEntryTested(failure, command, script)) return true;
  const { at, key } = failure;
  const written = key ? valueOfKeyAt(key, script) : at;
  if (!written) return false;
  const origins = variablesBehind([written], script);
  if (origins.size === 0) return false;
  const deciding = [...guardsOf(command), ...filtersAround(command)];
  const helpers = new Set(deciding.flatMap((node) => helpersCalledIn(node, context)));
  const readElsewhere = [...helpers].slice(0, MOST_HELPERS).flatMap(freeVariablesIn);
  return [...variablesBehind(deciding, script), ...readElsewhere].some((name) => origins.has(name));
}

/** As in `if ($mail.To) { Send-Note @mail }`, or with an object that is piped in. */
function isEntryTested({ key, parameter }: Failure, command: Command, script: Script): boolean {
  const name = key?.key ?? parameter?.name ?? '';
  const input = command.parent?.kind === 'Pipeline' ? command.parent.elements[0] : undefined;
  const holders = new Set(
    [input, ...command.elements].flatMap((node) =>
      node?.kind === 'Variable' && (node === input || node.splatted) ? node.key : [],
    ),
  );
  const asks = ({ key: holder, parent }: Variable) => {
    const entry = parent?.kind === 'Member' ? parent.member : parent?.kind === 'Index' ? parent.index : undefined;
    return holders.has(holder) && entry?.kind === 'String' && sameName(entry.value, name);
  };
  const tests = holders.size > 0 ? guardsOf(command).flatMap((guard) => testsIn(guard, script)) : [];
  return tests.some((test) => variablesIn(test, script).some(asks));
}

export function valueOfKeyAt(span: Span, { outline }: Script): Node | undefined {
  const [key] = startingIn(span, outline.all('String'));
  const holder = key?.parent;
  if (holder?.kind === 'Hashtable') return holder.entries.find((entry) => entry.key === key)?.value;
  return holder?.kind === 'Invoke' ? holder.arguments[1] : holder ? assignmentTo(holder)?.value : undefined;
}

/** What the loops around a node go through, where a comparison or `Where-Object` has picked it. */
function filtersAround(node: Node): Node[] {
  const filters: Node[] = [];
  for (let inner = node, outer = node.parent; outer && outer.kind !== 'Function'; inner = outer, outer = outer.parent) {
    const sources: Node[] =
      outer.kind === 'ForEach' ? [outer.collection] : outer.kind === 'Pipeline' ? outer.elements : [];
    filters.push(...startingIn({ start: outer.start, end: inner.start }, sources, MOST_STAGES).flatMap(filtersIn));
  }
  return filters;
}

function filtersIn(node: Node): Node[] {
  if (node.kind === 'Pipeline') return node.elements.flatMap(filtersIn);
  return node.kind === 'Binary' || (node.kind === 'Command' && wellKnownName(node) === 'where-object') ? [node] : [];
}

/** Those that a function's source reads without setting them or taking them as parameters. */
function freeVariablesIn(source: string): string[] {
  const { outline, variables } = readScript('helper.ps1', source);
  return [...outline.variableKeys()].filter((key) => variables.comesFromOutside(key));
}

function variablesBehind(spans: readonly Span[], script: Script): Set<string> {
  return new Set(codeBehind(spans, script).flatMap((span) => variablesIn(span, script).map(({ key }) => key)));
}
