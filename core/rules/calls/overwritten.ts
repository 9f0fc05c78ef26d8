// A value or a key that is still possible by the shape of the code, though its author has made sure that it is gone.
import type { Failure } from '../../binding/binding.ts';
import { literalText } from '../../signature/nodes.ts';
import { takesInput } from '../../signature/parameter.ts';
import type { Script } from '../../summary/script.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { sameName } from '../../text/words.ts';
import { isWrite, type Change } from '../../values/changes.ts';
import { armAround, loopAround } from '../../values/control.ts';
import { entryOf, optionsOf } from '../../values/merge.ts';
import { constantText } from '../../values/operators.ts';
import { UNKNOWN, type Value } from '../../values/value.ts';
import { memberKey, unwrap } from '../../values/well-known.ts';
import { hasWay } from './ways.ts';

/** The variable only starts with what is refused, or gets it where no way leads on to the use without replacing it. */
export function isGoneBy(use: Variable, { key, value }: Failure, script: Script): boolean {
  const { variables } = script;
  const scope = variables.scopeOf(use);
  const all = key ? variables.changesIn(scope, use.key) : variables.writesIn(scope, use.key);
  const reaching = variables.changesReaching(all, use, scope);
  const text = value && constantText(value);
  const isFollowed = value ? text !== undefined : key !== undefined;
  if (!reaching || !isFollowed) return false;

  const { base, since, repeated } = reaching;
  const from: Node[] = [];
  const avoiding: Node[] = [];
  for (const change of new Set([...(base ? [base] : []), ...since, ...repeated])) {
    const held = key ? entryAfter(change, key.key, script) : [valueAfter(change, script)];
    if (held) (held.some((each) => text === undefined || mayBe(each, text)) ? from : avoiding).push(change.node);
  }
  if (from.length === 0) return false;
  const onlyStarts = !key && from.every((node) => node === base?.node);
  if (onlyStarts && since.some(({ node }) => isMeantToRun(armAround(node, use), script))) return true;
  const loop = runsOnce(reaching.loop, script) ? loopAround(use, reaching.loop.start, scope.node) : reaching.loop;
  return !hasWay({ from, to: use, avoiding, loop });
}

function valueAfter(change: Change, script: Script): Value {
  return change.kind === 'assign' ? script.valueOf(change.node.value) : UNKNOWN;
}

/** What a table may hold under the key once it has been changed. Null if the change leaves the key alone. */
function entryAfter(change: Change, key: string, script: Script): Value[] | null {
  if (change.kind === 'set' || change.kind === 'remove') {
    if (!sameName(literalText(change.key) ?? '', key)) return null;
    return change.kind === 'set' ? [change.value ? script.valueOf(change.value) : UNKNOWN] : [];
  }
  if (change.kind !== 'assign' && change.kind !== 'add') return change.kind === 'clear' || isWrite(change) ? [] : null;
  const held = optionsOf(script.valueOf(change.node.value)).flatMap((table) =>
    table.kind === 'table' ? (entryOf(table, key)?.value ?? []) : [],
  );
  return held.length > 0 || change.kind === 'assign' ? held : null;
}

function mayBe(value: Value, text: string): boolean {
  return optionsOf(value).some((option) => constantText(option) === text);
}

/** The `process` block of an advanced command that takes no input. */
function runsOnce(loop: Node | null, { outline, signatureOf }: Script): loop is Node {
  if (loop?.kind !== 'NamedBlock') return false;
  const { advanced, parameters } = signatureOf(outline.bodyOf(loop));
  return advanced && !parameters.some(takesInput);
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
