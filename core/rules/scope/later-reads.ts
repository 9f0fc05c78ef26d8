// Whether the code after a call reads a variable that it seems to expect from the call.
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { encloses } from '../../text/span.ts';
import { changeBy, isWrite } from '../../values/changes.ts';
import { loopAround } from '../../values/control.ts';

/** The caller reads it next, and has either nothing or only a starting value in it. */
export function readsAfter(
  call: Node,
  key: string,
  accumulates: boolean,
  { outline, variables, valueOf }: Script,
): boolean {
  const scope = variables.scopeOf(call);
  const next = outline
    .mentions(key)
    .find((mention) => mention.start >= call.end && variables.scopeOf(mention) === scope);
  if (!next || (changeBy(next)?.kind !== 'add' && isWrite(changeBy(next))) || variables.isSetByName(key)) return false;
  if (!mayGoOn(call, next)) return false;
  const earlier = variables
    .changesIn(scope, key)
    .filter((change) => change.node.start <= call.start && isWrite(change));
  if (earlier.some(({ at }) => at >= call.end)) return false;
  return (
    accumulates || earlier.every((change) => change.kind === 'assign' && valueOf(change.node.value).kind !== 'unknown')
  );
}

/** All that can have set the caller's variable by then is the very statement that the callee has. */
export function holdsAlready(call: Node, key: string, statement: string, { variables, text }: Script): boolean {
  const scope = variables.scopeOf(call);
  const { end } = loopAround(call, -1, scope.node) ?? call;
  const writes = variables.changesIn(scope, key).filter((change) => change.node.start < end && isWrite(change));
  return writes.length > 0 && writes.every(({ node }) => text.slice(node.start, node.end) === statement);
}

/** Nothing in the caller's file sets it, or loads code that may. */
export function isNeverSet(key: string, script: Script): boolean {
  return script.variables.comesFromOutside(key) && !loadsCode(script);
}

/** The caller goes on to call another of the file's functions, which reads it. Only the callee ever sets it. */
export function isReadByNextCall(call: Node, key: string, script: Script): boolean {
  const { outline, variables } = script;
  const [setter, another] = [...variables.allChanges(key)].flatMap(([body, changes]) =>
    changes.some(isWrite) ? body : [],
  );
  if (another || variables.isSetByName(key) || loadsCode(script)) return false;
  const readers = outline.mentions(key).map((mention) => variables.scopeOf(mention));
  const names = new Set(readers.map((body) => body !== setter && body.definition?.key));
  const { node, commands } = outline.bodyOf(call);
  return startingIn({ start: call.end, end: node.end }, commands).some(
    (next) => names.has(next.key) && mayGoOn(call, next),
  );
}

function loadsCode({ outline, variables }: Script): boolean {
  return outline.bodies.some((body) => variables.barriersIn(body).length > 0);
}

/** No block that holds only the first ends the whole body. */
function mayGoOn(from: Node, to: Node): boolean {
  for (let at = from.parent; at && !encloses(at, to); at = at.parent) {
    const last = at.kind === 'Block' ? at.statements.at(-1) : undefined;
    if (last?.kind === 'Flow' && (last.keyword === 'return' || last.keyword === 'exit')) return false;
  }
  return true;
}
