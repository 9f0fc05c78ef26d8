// Turns an expression into a formula.
import type { Outline } from '../summary/outline.ts';
import type { Binary, If, Statement, Switch } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { columnOf } from './columns.ts';
import { branchesOf, endsInReturn } from './control.ts';
import { formulaOfPipeline } from './formula-commands.ts';
import { chosenBy, comparison } from './formula-conditions.ts';
import { filteredBy } from './formula-filters.ts';
import { formulaOfMember, formulaOfMethod } from './formula-members.ts';
import {
  concatOf,
  eitherOf,
  formatOf,
  gatheredFrom,
  holdsAllAtOnce,
  joinOf,
  listOfFormulas,
  NOTHING,
  splitOf,
  sumOf,
  typedAs,
} from './formula-operators.ts';
import { formulaOfItem } from './formula-tables.ts';
import { VariableFormulas } from './formula-variables.ts';
import { Scales } from './formula-weights.ts';
import { eachOf, HOLE, ITEM, ROOT, segmentsIn, type Formula, type Formulas } from './formula.ts';
import { Tables } from './tables.ts';
import type { Variables } from './variables.ts';
import { bareTypeKey, itemsOf, wellKnownName, writesAside } from './well-known.ts';

const MOST_DEPTH = 50;

export class FormulaReader implements Formulas {
  readonly path: string;
  readonly folder: string;
  readonly ofVariables: VariableFormulas;
  /** Gives `${outer:N}` in embedded code its formula. */
  outer: (index: number) => Formula = () => HOLE;
  /** Where embedded code's plans and calls start among its file's. */
  firstPlan = 0;
  firstCall = 0;
  readonly outline: Outline;
  readonly tables: Tables;
  readonly #variables: Variables;
  readonly #scales = new Scales();
  /** Each `$_` leads back to the stages before it, so reading a node more than once would double the work with each. */
  readonly #known = new Map<Statement, Formula>();
  #depth = 0;

  constructor(path: string, outline: Outline, variables: Variables) {
    this.path = `${ROOT}/${path}`;
    this.folder = this.path.slice(0, this.path.lastIndexOf('/'));
    this.outline = outline;
    this.tables = new Tables(outline, variables);
    this.#variables = variables;
    this.ofVariables = new VariableFormulas(this, variables, this.#scales);
  }

  read = (node: Statement | null | undefined): Formula => {
    if (!node || this.#depth >= MOST_DEPTH) return HOLE;
    return cached(this.#known, node, this.#readDeeper);
  };

  outputOf(statements: readonly Statement[]): Formula {
    const emitting = statements.filter((statement) => !isSilent(statement));
    if (emitting.length <= 1) return emitting[0] ? this.read(emitting[0]) : NOTHING;
    // After a branch that returns, what follows is emitted in its place.
    const isChoice = emitting
      .slice(0, -1)
      .some((statement) => statement.kind === 'If' && branchesOf(statement).some(endsInReturn));
    return { op: isChoice ? 'either' : 'list', parts: emitting.map(this.read) };
  }

  sourceOf = (node: Statement): Statement => this.#variables.sourceOf(node);

  readonly #readDeeper = (node: Statement): Formula => {
    // Each use of a table leads back to its entries, which may use other tables, or the same entry.
    if (mayBeEntry(node)) this.#known.set(node, HOLE);
    this.#depth++;
    const formula = this.#read(node);
    this.#depth--;
    return this.#scales.isTooHeavy(formula) ? HOLE : formula;
  };

  #read(node: Statement): Formula {
    switch (node.kind) {
      case 'String':
        return node.value;
      case 'Number': {
        // As an argument, `1.0` or `01` keeps its spelling.
        const text = String(node.value);
        return text.length === node.end - node.start ? text : HOLE;
      }
      case 'ExpandableString':
        return concatOf(node.parts.map((part) => (typeof part === 'string' ? part : this.read(part))));
      case 'Variable':
        return node.prefix === 'outer' ? this.outer(Number(node.key)) : this.ofVariables.read(node);
      case 'Paren':
        return this.read(node.inner);
      case 'SubExpression':
        return this.outputOf(node.statements);
      case 'ArrayExpression':
        return listOfFormulas([this.outputOf(node.statements)]);
      case 'ArrayLiteral':
        return listOfFormulas(node.items.map(this.read));
      case 'ScriptBlock':
        return { op: 'block', body: this.firstPlan + this.outline.bodyOf(node).index };
      case 'Cast': {
        const operand = this.read(node.operand);
        if (node.attribute.kind !== 'TypeConstraint') return operand;
        const { type } = node.attribute;
        return operand === HOLE && bareTypeKey(type) === 'scriptblock' ? { op: 'code' } : typedAs(type, operand);
      }
      case 'Unary':
        return node.operator === '-join' ? joinOf(segmentsIn(this.read(node.operand)), '') : HOLE;
      case 'Binary':
        return this.#readBinary(node);
      case 'Ternary':
        return this.#readChoice(node.condition, node.whenTrue, node.whenFalse);
      case 'If':
      case 'Switch':
        return this.#readBranches(node);
      case 'ForEach':
        return gatheredFrom(this.outputOf(node.body.statements));
      case 'Try':
        return this.outputOf(node.body.statements);
      case 'Assignment':
        return node.operator === '=' ? this.read(node.value) : HOLE;
      case 'Flow':
        return node.keyword === 'return' && node.value ? this.read(node.value) : NOTHING;
      case 'Member': {
        const column = columnOf(node, this.#variables);
        return column ? eachOf(listOfFormulas(column.map(this.read))) : formulaOfMember(node, this);
      }
      case 'Invoke':
        return formulaOfMethod(node, this);
      case 'Index':
        return formulaOfItem(node.target, node.index, this);
      case 'Pipeline':
        return formulaOfPipeline(node.elements, this);
      default:
        return HOLE;
    }
  }

  #readChoice(condition: Statement, whenTrue: Statement, whenFalse: Statement): Formula {
    const [taken, other] = [this.read(whenTrue), this.read(whenFalse)];
    return chosenBy(condition, taken, other, this) ?? eitherOf(taken, other);
  }

  #readBranches(node: If | Switch): Formula {
    const oneOf = (parts: Formula[]): Formula => (parts.length > 1 ? { op: 'either', parts } : (parts[0] ?? NOTHING));
    const outputs = branchesOf(node).map(({ statements }) => this.outputOf(statements));
    const [first = NOTHING, ...others] = node.otherwise ? outputs : [...outputs, NOTHING];
    const condition = node.kind === 'If' ? node.clauses[0]?.condition : undefined;
    const chosen = condition && chosenBy(condition, first, oneOf([...new Set(others)]), this);
    return chosen ?? oneOf([...new Set([first, ...others])]);
  }

  #readBinary({ operator, left, right }: Binary): Formula {
    const [first, second] = itemsOf(right);
    switch (operator) {
      case '+':
        return sumOf(this.read(left), this.read(right));
      case '??':
        return this.#readChoice(left, left, right);
      case '-replace':
        return {
          op: 'replace',
          of: this.read(left),
          pattern: this.read(first),
          by: second ? this.read(second) : '',
          isRegex: true,
        };
      case '-join':
        return joinOf(segmentsIn(this.read(left)), this.read(right));
      case '-split':
        return second ? HOLE : splitOf(this.read(left), this.read(first));
      case '-f':
        return formatOf(this.read(left), (index) => this.read(itemsOf(right)[index]));
      case '-like':
      case '-notlike':
      case '-match':
      case '-notmatch':
      case '-ne': {
        const items = this.read(left);
        return holdsAllAtOnce(items) ? filteredBy(items, comparison(ITEM, operator, this.read(right))) : HOLE;
      }
      default:
        return HOLE;
    }
  }
}

function mayBeEntry(node: Statement): boolean {
  const { parent } = node;
  if (parent?.kind === 'Assignment') return parent.target.kind === 'Member' || parent.target.kind === 'Index';
  return parent?.kind === 'Hashtable' || (parent?.kind === 'Invoke' && parent.arguments[1] === node);
}

function isSilent(statement: Statement): boolean {
  if (statement.kind === 'Flow') return statement.keyword !== 'return';
  const last = statement.kind === 'Pipeline' ? statement.elements.at(-1) : undefined;
  if (last?.kind === 'Command')
    return writesAside(wellKnownName(last)) || /^out-(?:null|host)$/.test(wellKnownName(last));
  return statement.kind === 'Assignment' || statement.kind === 'Function';
}
