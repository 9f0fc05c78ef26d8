// What the shape of the tree says about the order in which things run.
import { isVariableNamed } from '../signature/nodes.ts';
import { isAndOr } from '../syntax/operators.ts';
import type { Block, If, Node, Statement, Switch, Try } from '../syntax/tree.ts';
import { valueIn } from '../syntax/walk.ts';
import { encloses, type Span } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import { itemsPipedTo, runOf } from './blocks.ts';
import { given, memberKey, soleCommand, unwrap, wellKnownName, writesAside } from './well-known.ts';

const MOST_CATCHES = 50;
const STOPS = /^(?:stop-|exit|throw|abort|fail|die$|write-error$)/;
const NEVER_EMPTY = new Set<Node['kind']>(['Number', 'String', 'ExpandableString', 'ArrayLiteral', 'Hashtable']);

/** The blocks of an `if` or a `switch`, with its `else` or `default` last. */
export function branchesOf({ clauses, otherwise }: If | Switch): Block[] {
  const bodies = clauses.map(({ body }) => body);
  return otherwise ? [...bodies, otherwise] : bodies;
}

/** It is a loop, and what is written does not show that its body runs. */
export function mayHaveNoRound(node: Node): boolean {
  if (node.kind === 'ForEach') return !surelyHasItems(node.collection);
  if (node.kind !== 'For' && (node.kind !== 'While' || node.form !== 'while')) return false;
  return !!node.condition && !isPlainlyTrue(unwrap(node.condition));
}

/** It is the body of a `foreach` or a `ForEach-Object` over items that are written out. */
export function runsForWrittenItems(arm: Node): boolean {
  if (arm.parent?.kind === 'ForEach') return !mayHaveNoRound(arm.parent);
  const items = itemsPipedTo(arm);
  return !!items && surelyHasItems(items);
}

/** Going by its first item alone, since each call in the loop asks. */
function surelyHasItems(collection: Statement): boolean {
  const node = unwrap(collection);
  if (node.kind === 'ArrayExpression') return !!node.statements[0] && surelyHasItems(node.statements[0]);
  return node.kind === 'Binary' ? node.operator === '..' : NEVER_EMPTY.has(node.kind);
}

function isPlainlyTrue(node: Statement): boolean {
  return node.kind === 'Number' ? node.value !== 0 : isVariableNamed(node, 'true');
}

/** A part that may be skipped when the code around it runs. */
function isArm(node: Node): boolean {
  const { kind, parent } = node;
  if (kind === 'Block') return parent?.kind !== 'Try' || parent.finally !== node;
  if (kind === 'ScriptBlock') return true;
  if (kind === 'NamedBlock') return node.name !== 'begin' && node.name !== 'end';
  return parent?.kind === 'For' ? parent.iterator === node : isOptionalOperand(node);
}

/** What comes before decides whether it runs, as after `&&`, `-and`, `??=`, `?` or `elseif`, or it is a default value. */
export function isOptionalOperand(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'PipelineChain':
      return parent.pipelines[0] !== node;
    case 'Ternary':
      return parent.condition !== node;
    case 'Binary':
      return parent.right === node && (isAndOr(parent.operator) || parent.operator === '??');
    case 'Assignment':
      return parent.value === node && parent.operator === '??=';
    case 'If':
      return parent.clauses[0]?.condition !== node;
    case 'Parameter':
      return parent.defaultValue === node;
    default:
      return false;
  }
}

/** The outermost arm around `node` that lies within `limit` and does not hold `use`. Without one, `node` surely runs. */
export function armAround(node: Node, use: Span, limit: Node | null = null): Node | null {
  let arm: Node | null = null;
  for (let at: Node | null = node; at && at !== limit && !encloses(at, use); at = at.parent) {
    if (isArm(at)) arm = at;
  }
  return arm;
}

/** The outermost construct that may run `use` again without running what is at `since` again. */
export function loopAround(use: Node, since: number, scope: Node): Node | null {
  let loop: Node | null = null;
  for (let at = use.parent; at && at !== scope && at.start > since; at = at.parent) {
    if (repeats(at) && !isInputOf(at, use)) loop = at;
  }
  return loop;
}

/** Control does not fall out of its end. */
export function leaves({ statements }: Block): boolean {
  const last = statements.at(-1);
  return !!last && (last.kind === 'Flow' || throwsByCall(last));
}

export function endsInReturn({ statements }: Block): boolean {
  const last = statements.at(-1);
  return last?.kind === 'Flow' && last.keyword === 'return';
}

/** `ThrowTerminatingError`, `[Environment]::Exit`, or `Write-Error -ErrorAction Stop`. */
export function throwsByCall(statement: Statement): boolean {
  if (statement.kind === 'Invoke')
    return memberKey(statement) === (statement.isStatic ? 'exit' : 'throwterminatingerror');
  const command = soleCommand(statement);
  if (!command || wellKnownName(command) !== 'write-error') return false;
  const { values } = given(command, { positional: [], named: ['erroraction', 'ea'] });
  const action = values.get('erroraction') ?? values.get('ea');
  return action?.kind === 'Number' ? action.value === 1 : action?.kind === 'String' && sameName(action.value, 'Stop');
}

/** Going by its name alone, it may end the script or the function. */
export function seemsToStop(statement: Statement): boolean {
  if (statement.kind === 'Invoke') return memberKey(statement).startsWith('throw');
  const [first] = statement.kind === 'Pipeline' ? statement.elements : [];
  return first?.kind === 'Command' && STOPS.test(first.key);
}

/** The expression that starts a pipeline is worked out once. */
function isInputOf(node: Node, use: Span): boolean {
  const first = node.kind === 'Pipeline' ? node.elements[0] : undefined;
  return !!first && first.kind !== 'Command' && encloses(first, use);
}

function repeats(node: Node): boolean {
  switch (node.kind) {
    case 'For':
    case 'While':
    case 'ForEach':
      return true;
    case 'Switch':
      return node.subject.kind !== 'Member';
    case 'NamedBlock':
      return node.name === 'process';
    case 'Pipeline':
      return node.elements.length > 1;
    case 'ScriptBlock':
      return runOf(node) === 'inline' && !(node.parent?.kind === 'Command' && node.parent.name === node);
    default:
      return false;
  }
}

/** Code goes on after it fails, and it sets a variable to `$true` or `$false`, or gives one of those. */
export function notesOutcome({ body, catches }: Try): boolean {
  const handlers = catches.map((clause) => clause.body).filter((handler) => !leaves(handler));
  const isFlag = (value: Statement) => isVariableNamed(value, 'true') || isVariableNamed(value, 'false');
  return handlers.length > 0 && [body, ...handlers].some(({ statements }) => statements.map(valueIn).some(isFlag));
}

export function catchesMissingCommand({ catches }: Try): boolean {
  return catches.slice(0, MOST_CATCHES).some(({ types }) => types.some(({ type }) => /commandnotfound/i.test(type)));
}

/** Those that do more than write a message. */
export function workIn({ statements }: Pick<Block, 'statements'>): Statement[] {
  return statements.filter((statement) => {
    const command = statement.kind === 'Pipeline' ? soleCommand(statement) : undefined;
    return !command || command.redirections.length > 0 || !writesAside(wellKnownName(command));
  });
}
