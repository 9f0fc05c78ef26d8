// A refused value that a test keeps from the call, where the test does not name its variable beside the call.
import type { Failure } from '../../binding/binding.ts';
import { assignmentTo } from '../../signature/uses.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Command, Node, Statement } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { encloses, type Span } from '../../text/span.ts';
import { soleCommand, wellKnownName } from '../../values/well-known.ts';
import { guardsOf, variablesIn } from './guards.ts';

/** How many pieces of code are followed from a value or a condition, and how many mentions of each variable. */
const MOST_SOURCES = 50;
const LONGEST_SOURCE = 2000;
const TEST = /^(?:test|is|has|can|should|check|confirm|validate)/;

/** What decides whether the call is reached rests on a variable that the value comes from. */
export function isScreened({ at, key }: Failure, command: Command, script: Script): boolean {
  const written = key ? valueOfKeyAt(key, script) : at;
  if (!written) return false;
  const origins = variablesBehind([written], script);
  if (origins.size === 0) return false;
  const deciding = [...guardsOf(command, script).map(({ condition }) => condition), ...filtersAround(command)];
  return [...variablesBehind(deciding, script)].some((name) => origins.has(name));
}

function valueOfKeyAt(span: Span, { outline }: Script): Node | undefined {
  const [key] = startingIn(span, outline.all('String'));
  const holder = key?.parent;
  if (holder?.kind === 'Hashtable') return holder.entries.find((entry) => entry.key === key)?.value;
  return holder?.kind === 'Invoke' ? holder.arguments[1] : holder ? assignmentTo(holder)?.value : undefined;
}

/** What the loops around a node go through, where a comparison or `Where-Object` has picked it. */
function filtersAround(node: Node): Node[] {
  const filters: Node[] = [];
  for (let inner = node, outer = node.parent; outer && outer.kind !== 'Function'; inner = outer, outer = outer.parent) {
    const sources = outer.kind === 'ForEach' ? [outer.collection] : outer.kind === 'Pipeline' ? outer.elements : [];
    filters.push(...sources.filter(({ end }) => end <= inner.start).flatMap(filtersIn));
  }
  return filters;
}

function filtersIn(node: Node): Node[] {
  if (node.kind === 'Pipeline') return node.elements.flatMap(filtersIn);
  return node.kind === 'Binary' || (node.kind === 'Command' && wellKnownName(node) === 'where-object') ? [node] : [];
}

/** Those in some code, in the expressions that they were assigned, and in the file's own functions that it calls. */
function variablesBehind(spans: readonly Span[], script: Script): Set<string> {
  const { outline } = script;
  const keys = new Set<string>();
  const sources = new Set(spans);
  for (const source of sources) {
    if (source.end - source.start > LONGEST_SOURCE) continue;
    for (const { key } of variablesIn(source, script)) {
      if (keys.has(key)) continue;
      keys.add(key);
      for (const mention of sources.size < MOST_SOURCES ? outline.mentions(key).slice(0, MOST_SOURCES) : []) {
        const value = assignmentTo(mention)?.value;
        if (value && isExpressionOrTest(value)) sources.add(value);
      }
    }
    for (const call of startingIn(source, outline.all('Command')).slice(0, MOST_SOURCES)) {
      if (sources.size >= MOST_SOURCES || !TEST.test(call.key)) continue;
      const callee = functionsOf(script).get(call.key);
      if (callee && !encloses(callee, call)) sources.add(callee.body);
    }
  }
  return keys;
}

const functionsOf = perScript(
  ({ outline }) => new Map(outline.all('Function').map((node) => [node.name.toLowerCase(), node])),
);

/** What any other command gives says little about its arguments. */
function isExpressionOrTest(value: Statement): boolean {
  return value.kind !== 'Hashtable' && (value.kind !== 'Pipeline' || TEST.test(soleCommand(value)?.key ?? ''));
}
