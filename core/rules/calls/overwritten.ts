// A value that is still possible by the shape of the code, though its author has made sure that it is gone.
import type { Script } from '../../summary/script.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import type { Change } from '../../values/changes.ts';
import { armAround, seemsToStop } from '../../values/control.ts';
import { constantText } from '../../values/operators.ts';
import type { Value } from '../../values/value.ts';
import { memberKey, unwrap } from '../../values/well-known.ts';

/** The variable only starts with this value, or gets it in a branch that then gives up. */
export function isGoneBy(use: Variable, value: Value, script: Script): boolean {
  const { variables } = script;
  const scope = variables.scopeOf(use);
  const reaching = variables.changesReaching(variables.writesIn(scope, use.key), use, scope);
  const text = constantText(value);
  if (!reaching || text === undefined) return false;
  const givesIt = (change: Change) =>
    change.kind === 'assign' && constantText(script.valueOf(change.node.value)) === text;
  const givers = reaching.since.filter(givesIt);
  if (givers.length > 0) return givers.every(({ node }) => closest(node, 'Block')?.statements.some(seemsToStop));
  const isFirst = reaching.base !== null && givesIt(reaching.base);
  return isFirst && reaching.since.some(({ node }) => isMeantToRun(armAround(node, use), script));
}

/** A loop's body, a `try` or a block, or a branch of a choice that covers every case. */
function isMeantToRun(arm: Node | null, script: Script): boolean {
  const choice = arm?.parent;
  if (choice?.kind === 'If') return choice.otherwise !== null;
  if (choice?.kind === 'Switch') return choice.otherwise !== null || hasFewValues(unwrap(choice.subject), script);
  return arm?.kind === 'ScriptBlock' || (arm?.kind === 'Block' && (choice?.kind !== 'Try' || choice.body === arm));
}

/** The name of the parameter set, or a parameter with a `ValidateSet`. */
function hasFewValues(subject: Node, { outline, signatureOf }: Script): boolean {
  if (subject.kind !== 'Variable') return subject.kind === 'Member' && memberKey(subject) === 'parametersetname';
  return signatureOf(outline.bodyOf(subject)).parameters.some(
    ({ name, validators }) => name.toLowerCase() === subject.key && validators.some(({ kind }) => kind === 'set'),
  );
}
