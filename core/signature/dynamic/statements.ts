import type { Block, Command, If, Node, Pipeline, Statement, Switch } from '../../syntax/tree.ts';
import { abridge } from '../../text/words.ts';
import { wellKnownName } from '../../values/well-known.ts';
import { textAt } from '../nodes.ts';
import { callCommand } from './calls.ts';
import { truthOfThing } from './expressions.ts';
import { isImpliedBy, itemsOf, UNKNOWN_THING, type Item, type Reader } from './things.ts';
import { assignVariable, forgetChangedBy, lose, loseMentioned } from './variables.ts';

/** The keyword that ended a run of statements early. */
type Exit = 'return' | 'throw' | 'exit' | 'break' | 'continue' | null;

const LONGEST_TEST = 120;

export function runStatements(statements: readonly Statement[], output: Item[], reader: Reader): Exit {
  for (const statement of statements) {
    const exit = runStatement(statement, output, reader);
    if (exit) return exit;
  }
  return null;
}

function runStatement(node: Statement, output: Item[], reader: Reader): Exit {
  const run = ({ statements }: Block) => runStatements(statements, output, reader);
  switch (node.kind) {
    case 'Function':
    case 'Class':
    case 'Enum':
    case 'Trap':
      return null;
    case 'Flow':
      if (node.keyword === 'return' && node.value) runStatement(node.value, output, reader);
      return node.keyword;
    case 'If':
      return runIf(node, run, reader);
    case 'Switch':
      runSwitch(node, run, reader);
      return null;
    case 'ForEach': {
      const items = itemsOf(reader.evaluate(node.collection), reader.path);
      return runLoop(items, node.variable.key, node.body, () => run(node.body), reader);
    }
    case 'For':
    case 'While':
      forgetChangedBy(node, reader);
      runBranch(`in the loop ${testText(node.condition ?? node, reader)}`, () => pastBreak(run(node.body)), reader);
      return null;
    case 'Try': {
      const exit = run(node.body);
      for (const { body } of node.catches) {
        // Errors are rare, so a `return` here is not made a condition of what comes after.
        const runCatch = () => {
          run(body);
          return null;
        };
        runBranch('after an error', runCatch, reader);
      }
      return (node.finally && run(node.finally)) ?? exit;
    }
    case 'Pipeline':
      for (const item of runPipeline(node, reader)) output.push(item);
      return null;
    default: {
      const thing = reader.evaluate(node);
      const isSilent = node.kind === 'Assignment' || (node.kind === 'Unary' && /^(?:\+\+|--)$/.test(node.operator));
      if (!isSilent) for (const item of itemsOf(thing, reader.path)) output.push(item);
      return null;
    }
  }
}

function testText(node: Statement, { script }: Reader): string {
  return abridge(textAt(script, node), LONGEST_TEST);
}

/** Follows code that runs only if a test holds. If it jumps, what comes after runs only if the test fails. */
function runBranch(text: string, follow: () => Exit, reader: Reader): void {
  const before = reader.path;
  reader.path = [...before, { text }];
  const exit = follow();
  const mayLeave = reader.path.length > before.length + 1;
  const after = mayLeave ? `not returned early under ${text}` : negated(text);
  const jumps = exit === 'return' || exit === 'continue' || exit === 'break';
  reader.path = mayLeave || jumps ? [...before, { text: after }] : before;
}

/** What follows a loop or a switch runs whether or not `break` ended it. */
function pastBreak(exit: Exit): Exit {
  return exit === 'break' ? null : exit;
}

function negated(text: string): string {
  return /^-not \$[\w.:]+$/i.test(text) ? text.slice('-not '.length) : `-not (${text})`;
}

function runIf({ clauses, otherwise }: If, run: (block: Block) => Exit, reader: Reader): Exit {
  const failed: string[] = [];
  for (const { condition, body } of [...clauses, ...(otherwise ? [{ condition: null, body: otherwise }] : [])]) {
    const truth = condition ? truthOfThing(reader.evaluate(condition)) : true;
    if (truth === false) continue;
    if (truth && failed.length === 0) return run(body);
    const text = condition && !truth ? testText(condition, reader) : failed.map(negated).join(' -and ');
    runBranch(abridge(text, LONGEST_TEST), () => run(body), reader);
    if (truth) break;
    failed.push(text);
  }
  return null;
}

function runSwitch({ subject, clauses, otherwise, flags }: Switch, run: (block: Block) => Exit, reader: Reader): void {
  const operator = flags.includes('regex') ? '-match' : flags.includes('wildcard') ? '-like' : '-eq';
  const text = testText(subject, reader);
  assignVariable('_', UNKNOWN_THING, reader);
  for (const { condition, body } of clauses) {
    runBranch(`${text} ${operator} ${testText(condition, reader)}`, () => pastBreak(run(body)), reader);
  }
  if (otherwise) runBranch(`any other ${text}`, () => pastBreak(run(otherwise)), reader);
}

/** Follows the body once for each item. An unknown item stands for any number of them. */
function runLoop(items: readonly Item[], key: string, body: Node, runBody: () => Exit, reader: Reader): Exit {
  if (items.some(({ thing }) => thing.kind === 'unknown')) forgetChangedBy(body, reader);
  for (const { thing, when } of items) {
    const turn = () => {
      assignVariable(key, thing, reader);
      if (key === '_') assignVariable('psitem', thing, reader);
      return runBody();
    };
    if (thing.kind === 'unknown' || !isImpliedBy(when, reader.path)) {
      runBranch(`for each $${key}`, turn, reader);
      continue;
    }
    const exit = turn();
    if (exit === 'break') break;
    if (exit && exit !== 'continue') return exit;
  }
  return null;
}

function runPipeline({ elements, redirections }: Pipeline, reader: Reader): Item[] {
  let items: Item[] = [];
  for (const element of elements) {
    if (element.kind !== 'Command') items = itemsOf(reader.evaluate(element), reader.path);
    else items = element === elements[0] ? callCommand(element, reader) : pipeInto(element, items, reader);
  }
  return redirections.length > 0 ? [] : items;
}

function pipeInto(command: Command, input: readonly Item[], reader: Reader): Item[] {
  const key = wellKnownName(command);
  if (key === 'out-null') return [];
  const values = command.elements.filter(({ kind }) => kind !== 'CommandParameter');
  const [block] = values;
  if (key === 'foreach-object' && values.length === 1 && block?.kind === 'ScriptBlock') {
    const output: Item[] = [];
    const turn = () => {
      for (const { statements } of block.blocks) for (const item of reader.run(statements)) output.push(item);
      return null;
    };
    runLoop(input, '_', block, turn, reader);
    return output;
  }
  for (const { thing } of input) lose(thing, reader);
  loseMentioned(command, reader);
  return [{ thing: UNKNOWN_THING, when: reader.path }];
}
