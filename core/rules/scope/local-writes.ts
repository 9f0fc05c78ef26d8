// Assignments whose value is gone with their scope before anything in it has used that.
import { literalText } from '../../signature/nodes.ts';
import type { Body } from '../../summary/outline.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { variableSetBy } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { countWhile, startingIn } from '../../text/search.ts';
import { isAutomatic } from '../../values/automatic.ts';
import { runOf } from '../../values/blocks.ts';
import { changeBy, isStep, isWrite } from '../../values/changes.ts';
import { loopAround } from '../../values/control.ts';
import { memberKey } from '../../values/well-known.ts';

export interface LocalWrite {
  statement: Node;
  target: Variable;
  /** A script, a function, an event's handler, or a block that is run in a scope of its own. */
  scope: Body;
  /** It builds on the value that was there, as `+=` does. */
  accumulates: boolean;
}

/** The lower-case names of the functions that mention a variable. */
const readersByKey = perScript(() => new Map<string, Set<string>>());
const calledByBody = perScript(() => new Map<Body, Set<string>>());

export function localWrites(script: Script): LocalWrite[] {
  const { outline } = script;
  const found: LocalWrite[] = [];
  for (const node of [...outline.all('Assignment'), ...outline.all('Unary')]) {
    const target = node.kind === 'Assignment' ? variableSetBy(node) : isStep(node) ? node.operand : undefined;
    const write = target?.kind === 'Variable' && target.prefix === null ? localWrite(node, target, script) : undefined;
    if (write) found.push(write);
  }
  return found;
}

/** `$button.Add_Click({ … })` */
export function isHandler({ node: { parent } }: Body): boolean {
  return parent?.kind === 'Invoke' && memberKey(parent).startsWith('add_');
}

function localWrite(statement: Node, target: Variable, script: Script): LocalWrite | undefined {
  const scope = script.variables.scopeOf(target);
  const whole = scope.definition ?? scope.node;
  const mentions = script.outline.mentions(target.key);
  const next = mentions[countWhile(mentions, ({ start }) => start < statement.end)];
  // An assignment in parentheses, or as a value, is used there and then.
  const standsAlone = statement.parent?.kind === 'Block' || statement.parent?.kind === 'NamedBlock';
  if ((next && next.start < whole.end) || !standsAlone || isAutomatic(target.key)) return undefined;
  if (notesOwnName(statement, scope)) return undefined;
  if (!scope.parent && script.variables.isSetByName(target.key)) return undefined;
  if (scope.parent && !scope.definition && !isHandler(scope) && runOf(scope.node) !== 'child') return undefined;

  const own = startingIn({ start: whole.start, end: statement.end }, mentions);
  const changes = script.variables.changesIn(scope, target.key);
  const reads = own.filter((mention) => !isWrite(changeBy(mention)));
  const isReadOutsideWrite = reads.some(({ start }) => start < statement.start);
  if (changes.some(({ kind }) => kind === 'parameter') || isReadByOtherFunction(target, scope, script))
    return undefined;
  // A read before it sees its value on the next round of a loop, or the value of an earlier assignment.
  if (isReadOutsideWrite && (changes.length > 1 || loopAround(statement, -1, scope.node))) return undefined;
  return { statement, target, scope, accumulates: changes[0]?.kind !== 'assign' || reads.length > 0 };
}

/** Some projects start every function with `$function = 'Its-Name'`, for its messages. */
function notesOwnName(statement: Node, { definition }: Body): boolean {
  return (
    !!definition && statement.kind === 'Assignment' && literalText(statement.value)?.toLowerCase() === definition.key
  );
}

/** A function that this one calls would see the value. */
function isReadByOtherFunction({ key }: Variable, scope: Body, script: Script): boolean {
  const { outline, variables } = script;
  const readers = cached(
    readersByKey(script),
    key,
    () => new Set(outline.mentions(key).flatMap((mention) => variables.scopeOf(mention).definition?.key ?? [])),
  );
  const called = cached(calledByBody(script), scope, ({ commands }) => new Set(commands.map(({ key }) => key)));
  const [fewer, more] = readers.size < called.size ? [readers, called] : [called, readers];
  return [...fewer].some((name) => more.has(name));
}
