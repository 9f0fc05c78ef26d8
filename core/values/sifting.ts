// Whether code in a loop is reached by some of the items only, in a way that no formula follows.
import { isAndOr } from '../syntax/operators.ts';
import type { Command, Flow, Node, Statement, Variable } from '../syntax/tree.ts';
import { closest, isLoop } from '../syntax/walk.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { encloses, type Span } from '../text/span.ts';
import { isPipedItem } from './automatic.ts';
import { changeBy, isWrite } from './changes.ts';
import { someOfSeveral, type Formula, type Formulas } from './formula.ts';
import { unwrap, wellKnownName } from './well-known.ts';

/** Of each kind of node that is looked at. */
const MOST_NODES = 8;
/** Of operators in a condition. Following a variable to its value counts for more, so that only one is followed. */
const MOST_DEPTH = 7;
const DEPTH_OF_VARIABLE = 4;
/** They ask whether a thing is there to be loaded, or is loaded already. Either way, each of the folder's is afterwards. */
const FORMALITIES = new Set(['test-path', 'get-module', 'get-command']);

/** What a command loads, allowing for the conditions that it meets after its path has been put in a variable. */
export function siftedFor(command: Command, paths: Formula, formulas: Formulas): Formula {
  const round = typeof paths === 'string' ? undefined : roundAround(command);
  if (!round) return paths;
  const writes = nodesIn(command, formulas.outline.all('Variable')).flatMap((variable) =>
    writesTo(variable, { start: withHead(round).start, end: command.start }, formulas),
  );
  // The conditions on a loop's own variable are part of its formula.
  const since = Math.max(-1, ...writes.flatMap((write) => (write.parent?.kind === 'ForEach' ? [] : write.start)));
  return since >= 0 && isSifted(command, round, ({ start }) => start < since, formulas) ? someOfSeveral(paths) : paths;
}

/** `round` is the body that runs for each item. Conditions that have been followed do not count. */
export function isSifted(
  use: Node,
  round: Node,
  isFollowed: (condition: Statement) => boolean,
  formulas: Formulas,
): boolean {
  const skips = nodesIn({ start: round.start, end: use.start }, formulas.outline.all('Flow'));
  return [use, ...skips.filter((flow) => endsRound(flow, round))]
    .flatMap((node) => conditionsFor(node, round))
    .some((condition) => !isFollowed(condition) && differsByItem(condition, use, round, formulas, 0));
}

/** A function is as good as a loop's body, since it may be given all the items of its caller's loop. */
function roundAround(node: Node): Node | undefined {
  for (let at = node.parent; at?.parent; at = at.parent) {
    if (at.kind === 'ScriptBlock' || (at.kind === 'Block' && at.parent.kind !== 'Switch' && isLoop(at.parent)))
      return at;
  }
  return undefined;
}

/** With the loop's variable, or the function's parameters. */
function withHead(round: Node): Span {
  return round.parent && (round.kind === 'Block' || round.parent.kind === 'Function') ? round.parent : round;
}

function endsRound(flow: Flow, round: Node): boolean {
  const { keyword, start, end } = flow;
  if (keyword === 'exit' || keyword === 'throw')
    return keyword === 'throw' && (closest(flow, 'Try')?.start ?? -1) > round.start;
  const goesFar = keyword === 'return' || end - start > keyword.length;
  for (let node = flow.parent; node && node !== round; node = node.parent)
    if (node.kind === 'ScriptBlock' || (isLoop(node) && !goesFar)) return false;
  return true;
}

/** What decides whether a node is reached, from the start of a round. */
function conditionsFor(node: Node, round: Node): Statement[] {
  const conditions: Statement[] = [];
  for (let at = node; at !== round && at.parent; at = at.parent) conditions.push(...decidersOf(at, at.parent));
  return conditions.slice(0, MOST_NODES);
}

function decidersOf(part: Node, whole: Node): Statement[] {
  switch (whole.kind) {
    case 'If':
      return whole.clauses
        .slice(0, MOST_NODES)
        .flatMap(({ condition }) => (condition.end <= part.start ? condition : []));
    case 'Switch':
      return part === whole.subject ? [] : [whole.subject];
    case 'Ternary':
      return part === whole.condition ? [] : [whole.condition];
    case 'Binary':
      return part === whole.right && isAndOr(whole.operator) ? [whole.left] : [];
    default:
      return [];
  }
}

function differsByItem(written: Statement, use: Node, round: Node, formulas: Formulas, depth: number): boolean {
  const condition = unwrap(written);
  const differs = (part: Statement, cost = 1) =>
    depth + cost > MOST_DEPTH || differsByItem(part, use, round, formulas, depth + cost);
  if (condition.kind === 'Unary' && condition.operator === '-not') return differs(condition.operand);
  if (condition.kind === 'Binary' && isAndOr(condition.operator))
    return differs(condition.left) || differs(condition.right);
  const { outline, sourceOf } = formulas;
  const variables = nodesIn(condition, outline.all('Variable'));
  const isPathItself = ({ key }: Variable) => nodesIn(use, outline.mentions(key)).length > 0;
  if (isFormality(condition, formulas) || (condition.kind === 'Variable' && isPathItself(condition))) return false;
  if (variables.length === 0) return nodesIn(condition, outline.all('Command')).length > 0;
  const isSetAnew = (variable: Variable) =>
    writesTo(variable, withHead(round), formulas).length > 0 &&
    (sourceOf(variable) === variable || differs(sourceOf(variable), DEPTH_OF_VARIABLE));
  return variables.some((variable) => isPipedItem(variable) || isSetAnew(variable));
}

/** It asks about a name or a path that is worked out, as the item's is. */
function isFormality(node: Node, { outline }: Formulas): boolean {
  return nodesIn(node, outline.all('Command')).some(
    (command) => FORMALITIES.has(wellKnownName(command)) && nodesIn(command, outline.all('Variable')).length > 0,
  );
}

function writesTo({ key }: Variable, span: Span, { outline }: Formulas): Variable[] {
  const mentions = outline.mentions(key);
  const first = countWhile(mentions, ({ start }) => start < span.start);
  return mentions.slice(first, first + MOST_NODES).filter((each) => encloses(span, each) && isWrite(changeBy(each)));
}

function nodesIn<Item extends Node>(span: Span, nodes: readonly Item[]): Item[] {
  return startingIn(span, nodes, MOST_NODES);
}
