// The conditions that decide whether a call is reached. A rule that can't follow one stays silent about what it tests.
import { textAt } from '../../signature/nodes.ts';
import type { Script } from '../../summary/script.ts';
import { isConstantVariable } from '../../syntax/checks/constants.ts';
import type { Block, If, Node, Statement, Switch, Variable } from '../../syntax/tree.ts';
import { countWhile, startingIn } from '../../text/search.ts';
import type { Span } from '../../text/span.ts';
import { plainlySpelled } from '../../text/spelling.ts';
import { branchesOf, seemsToStop } from '../../values/control.ts';

/** How many statements or clauses before a node are looked at. */
const MOST_EARLIER = 200;
const LONGEST_TEST = 500;

/** Each condition around a node, or before it with a way out. */
export function guardsOf(node: Node): Node[] {
  const guards: Node[] = [];
  const addConditions = (statement: Node) => {
    if (statement.kind === 'If') for (const { condition } of clausesUpTo(node, statement)) guards.push(condition);
    if (statement.kind === 'While' || statement.kind === 'Ternary') guards.push(statement.condition);
    if (statement.kind !== 'Switch') return;
    guards.push(statement.subject);
    for (const { condition } of clausesUpTo(node, statement)) if (condition.kind !== 'String') guards.push(condition);
  };
  for (let inner = node, outer = node.parent; outer && outer.kind !== 'Function'; inner = outer, outer = outer.parent) {
    addConditions(outer);
    if (outer.kind === 'ScriptBlock') {
      for (const block of outer.blocks)
        if (block.name === 'begin' && block !== inner) block.statements.filter(mayLeave).forEach(addConditions);
    }
    if (outer.kind !== 'Block' && outer.kind !== 'NamedBlock') continue;
    earlierIn(outer, inner).filter(mayLeave).forEach(addConditions);
  }
  return guards;
}

/** The source of its tests, in lower case and plainly spelled. A `switch`'s subject is followed by the `-eq` that it implies. */
export function textOfGuard(guard: Node, script: Script): string {
  const source = testsIn(guard, script).map((test) => textAt(script, test));
  const isSubject = guard.parent?.kind === 'Switch' && guard.parent.subject === guard;
  return plainlySpelled(source.join(' ')).toLowerCase() + (isSubject ? ' -eq' : '');
}

/** A condition and, where it is one flag that is set once, the test that the flag was set to. */
export function testsIn(condition: Node, { variables }: Script): Node[] {
  const flag = condition.kind === 'Unary' ? condition.operand : condition;
  const source = flag.kind === 'Variable' ? variables.sourceOf(flag) : flag;
  return source === flag || source.end - source.start > LONGEST_TEST ? [condition] : [condition, source];
}

/** The statements of a block that end before a node. */
export function earlierIn({ statements }: Pick<Block, 'statements'>, node: Node): Statement[] {
  const place = countWhile(statements, ({ end }) => end <= node.start);
  return statements.slice(Math.max(0, place - MOST_EARLIER), place);
}

/** The clauses whose conditions are tested before a node is reached. */
function clausesUpTo(node: Node, { clauses }: If | Switch): { condition: Node }[] {
  const count = countWhile<{ condition: Node }>(clauses, ({ condition }) => condition.end <= node.start);
  return clauses.slice(Math.max(0, count - MOST_EARLIER), count);
}

export function wordsIn(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap((text) => text.match(/[\p{L}\d_]+/gu) ?? []))];
}

function mayLeave(statement: Statement): boolean {
  if (statement.kind !== 'If' && statement.kind !== 'Switch') return false;
  return branchesOf(statement).some(hasWayOut);
}

function hasWayOut({ statements }: Block): boolean {
  return statements.some((statement) => statement.kind === 'Flow' || mayLeave(statement) || seemsToStop(statement));
}

export function variablesIn(span: Span, { outline }: Script): Variable[] {
  return startingIn(span, outline.all('Variable')).filter((variable) => !isConstantVariable(variable));
}
