// Conditions on paths and names: those that filter a list, and those that choose between two paths.
import { isVariableNamed } from '../signature/nodes.ts';
import { isAndOr } from '../syntax/operators.ts';
import type { Binary, Command, Invoke, Statement } from '../syntax/tree.ts';
import { eitherOf, holdsAllAtOnce, listOfFormulas } from './formula-operators.ts';
import { HOLE, isPathLike, ROOT, type Condition, type Formula, type Formulas } from './formula.ts';
import { bareTypeKey, given, memberKey, soleCommand, unwrap, wellKnownName, type Shape } from './well-known.ts';

const COMPARISON = /^-?i?(not|n(?=e$))?(like|match|eq?|in|contains)$/;
const WILDCARDS = new Map([
  ['contains', ['*', '*']],
  ['endswith', ['*', '']],
  ['startswith', ['', '*']],
]);
const TEST_PATH: Shape = { positional: ['path'], named: ['literalpath', 'pathtype', 'erroraction', 'ea'] };
const MOST_DEPTH = 6;

/** `HOLE` for one that is not followed. */
export function conditionOf(written: Statement, formulas: Formulas, depth = 0): Formula {
  if (depth > MOST_DEPTH) return HOLE;
  const node = unwrap(written);
  switch (node.kind) {
    case 'Unary':
      return node.operator === '-not' ? negation(conditionOf(node.operand, formulas, depth + 1)) : HOLE;
    case 'Binary':
      return conditionOfBinary(node, formulas, depth);
    case 'Invoke':
      return conditionOfMethod(node, formulas);
    case 'Member':
      if (memberKey(node) === 'psiscontainer') return asking('folder', formulas.read(node.target));
      return asking('set', formulas.read(node));
    case 'Variable':
      return asking('set', formulas.read(node));
    default: {
      const command = soleCommand(node);
      return command && wellKnownName(command) === 'test-path' ? conditionOfTestPath(command, formulas) : HOLE;
    }
  }
}

export function comparison(left: Formula, operator: string, right: Formula): Formula {
  const [, not, word] = COMPARISON.exec(operator.toLowerCase()) ?? [];
  if (!word) return HOLE;
  const condition =
    word === 'contains'
      ? asking('in', right, left)
      : asking(word === 'like' || word === 'match' || word === 'in' ? word : 'eq', left, right);
  return not ? negation(condition) : condition;
}

export function negation(condition: Formula): Formula {
  return isCondition(condition, 'not') ? (condition.parts[0] ?? HOLE) : asking('not', condition);
}

/**
 * One of two paths. Only a condition that is the same for every run chooses: that a place in the folder is set, or is
 * there. Undefined for any other.
 */
export function chosenBy(written: Statement, taken: Formula, other: Formula, formulas: Formulas): Formula | undefined {
  if (!isPathLike(taken) && !isPathLike(other)) return undefined;
  const read = conditionOf(written, formulas);
  const isNegated = isCondition(read, 'not');
  const condition = isNegated ? negation(read) : read;
  if (!isCondition(condition, 'set', 'exists', 'file', 'folder')) return undefined;
  const subject = condition.parts[0] ?? HOLE;
  if (!isPathLike(subject)) return undefined;
  const [whenTrue, whenFalse] = isNegated ? [other, taken] : [taken, other];
  if (condition.asks === 'set' && typeof subject === 'string' && subject.startsWith(ROOT)) return whenTrue;
  return eitherOf(whenFalse, whenTrue, condition);
}

function conditionOfBinary({ operator, left, right }: Binary, formulas: Formulas, depth: number): Formula {
  const inner = (node: Statement) => conditionOf(node, formulas, depth + 1);
  if (isAndOr(operator)) {
    const parts = [inner(left), inner(right)];
    const asks = operator === '-and' ? 'all' : 'any';
    return parts.every((part) => part === HOLE) ? HOLE : { op: 'condition', asks, parts };
  }
  if (operator === '-is' && right.kind === 'TypeLiteral') {
    const type = bareTypeKey(right.type);
    const isFolder = asking('folder', formulas.read(left));
    return type === 'directoryinfo' ? isFolder : type === 'fileinfo' ? negation(isFolder) : HOLE;
  }
  const [constant, subject] = isConstant(left) ? [left, right] : [right, left];
  if ((operator === '-eq' || operator === '-ne') && isConstant(constant))
    return isVariableNamed(constant, 'true') === (operator === '-eq') ? inner(subject) : negation(inner(subject));
  return COMPARISON.test(operator) ? comparison(formulas.read(left), operator, formulas.read(right)) : HOLE;
}

function isConstant(node: Statement): boolean {
  return ['true', 'false', 'null'].some((name) => isVariableNamed(node, name));
}

function conditionOfMethod(node: Invoke, { read }: Formulas): Formula {
  const method = memberKey(node);
  const [first] = node.arguments;
  if (node.isStatic) {
    const type = node.target.kind === 'TypeLiteral' ? bareTypeKey(node.target.type) : '';
    if (method === 'exists')
      return asking(type === 'file' ? 'file' : type === 'directory' ? 'folder' : 'exists', read(first));
    return method.startsWith('isnullor') ? negation(asking('set', read(first))) : HOLE;
  }
  const [before, after] = WILDCARDS.get(method) ?? [];
  if (before === undefined || after === undefined) return HOLE;
  const target = read(node.target);
  return method === 'contains' && holdsAllAtOnce(target)
    ? asking('in', read(first), listOfFormulas([target]))
    : asking('like', target, { op: 'concat', parts: [before, read(first), after] });
}

function conditionOfTestPath(command: Command, { read }: Formulas): Formula {
  const { values } = given(command, TEST_PATH);
  if ([...values.keys()].some((name) => name !== 'path' && !TEST_PATH.named?.includes(name))) return HOLE;
  const path = read(values.get('path') ?? values.get('literalpath'));
  const type = values.has('pathtype') ? read(values.get('pathtype')) : null;
  if (type === null) return asking('exists', path);
  const isFile = typeof type === 'string' && /^leaf$/i.test(type);
  const isFolder = typeof type === 'string' && /^container$/i.test(type);
  return isFile || isFolder ? asking(isFile ? 'file' : 'folder', path) : HOLE;
}

function asking(asks: Condition['asks'], ...parts: Formula[]): Formula {
  return parts.includes(HOLE) ? HOLE : { op: 'condition', asks, parts };
}

function isCondition(formula: Formula, ...asks: Condition['asks'][]): formula is Condition {
  return typeof formula !== 'string' && formula.op === 'condition' && asks.includes(formula.asks);
}
