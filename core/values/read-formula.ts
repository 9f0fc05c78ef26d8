// Turns an expression into a formula, following the variables that the file sets itself.
import type { Body, Outline } from '../summary/outline.ts';
import type { Binary, Expression, Node, Statement, Variable } from '../syntax/tree.ts';
import { variableSetBy } from '../syntax/walk.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import { runOf } from './blocks.ts';
import type { Change } from './changes.ts';
import { columnOf } from './columns.ts';
import { branchesOf, endsInReturn } from './control.ts';
import { stateAt, surelySets, type Domain } from './flow.ts';
import {
  concatOf,
  eitherOf,
  gatheredFrom,
  joinOf,
  listOfFormulas,
  NOTHING,
  sumOf,
  typedAs,
} from './formula-operators.ts';
import { formulaOfPipedItem, formulaOfPipeline } from './formula-commands.ts';
import { formulaOfMember, formulaOfMethod } from './formula-members.ts';
import { CURRENT, eachOf, HOLE, partsOf, ROOT, segmentsIn, type Formula, type Formulas } from './formula.ts';
import { isOrdinaryVariable, type Variables } from './variables.ts';
import { bareTypeKey, unwrap, wellKnownName } from './well-known.ts';

/** Formulas share their parts, so one that doubles is small to hold and huge to work out. This bounds the latter. */
const MOST_WEIGHT = 4000;
/** Each level of nesting weighs this much more, which bounds the depth too. */
const NESTING_COST = 1.2;
const MOST_DEPTH = 50;
const MOST_ASSIGNMENTS = 16;
const SILENT_COMMAND = /^(?:write-(?:host|verbose|debug|warning|error|information|progress)|out-(?:null|host))$/;

export class FormulaReader implements Formulas {
  readonly path: string;
  readonly folder: string;
  /** The parameters that the formulas read so far depend on. */
  readonly parametersRead = new Set<Variable>();
  /** The variables that they leave to linking. */
  readonly freeKeys = new Set<string>();
  /** Gives `${outer:N}` in embedded code its formula. */
  outer: (index: number) => Formula = () => HOLE;
  /** Where embedded code's plans start among its file's. */
  firstPlan = 0;
  readonly outline: Outline;
  readonly #variables: Variables;
  readonly #formulas = new Map<Variable, Formula>();
  readonly #writes = new Map<readonly Change[], Change[]>();
  readonly #weights = new Map<Formula, number>();
  #depth = 0;

  constructor(path: string, outline: Outline, variables: Variables) {
    this.path = `${ROOT}/${path}`;
    this.folder = this.path.slice(0, this.path.lastIndexOf('/'));
    this.outline = outline;
    this.#variables = variables;
  }

  read = (node: Statement | null | undefined): Formula => {
    if (!node || this.#depth >= MOST_DEPTH) return HOLE;
    this.#depth++;
    const formula = this.#read(node);
    this.#depth--;
    return this.#isTooHeavy(formula) ? HOLE : formula;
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

  /** The lower-case names of all the variables that the formulas read so far take from the scope. */
  get keysRead(): string[] {
    return [...this.freeKeys, ...Array.from(this.parametersRead, ({ key }) => key)];
  }

  readItems(node: Expression): Formula[] {
    const formula = this.read(node);
    return typeof formula !== 'string' && formula.op === 'list' ? segmentsIn(formula) : [formula];
  }

  sourceOf = (node: Statement): Statement => this.#variables.sourceOf(node);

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
        return this.#readVariable(node);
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
        return node.operator === '-join' ? joinOf(this.readItems(node.operand), '') : HOLE;
      case 'Binary':
        return this.#readBinary(node);
      case 'Ternary':
        return eitherOf(this.read(node.whenTrue), this.read(node.whenFalse));
      case 'If':
      case 'Switch': {
        const chosen = branchesOf(node)
          .map(({ statements }) => this.outputOf(statements))
          .reduce(eitherOf);
        return node.otherwise ? chosen : eitherOf(chosen, NOTHING);
      }
      case 'ForEach':
        return gatheredFrom(this.outputOf(node.body.statements));
      case 'Try':
        return this.outputOf(node.body.statements);
      case 'Flow':
        return node.keyword === 'return' && node.value ? this.read(node.value) : NOTHING;
      case 'Member': {
        const column = columnOf(node, this.#variables);
        return column ? eachOf(listOfFormulas(column.map(this.read))) : formulaOfMember(node, this);
      }
      case 'Invoke':
        return formulaOfMethod(node, this);
      case 'Index': {
        const of = this.read(node.target);
        return typeof of !== 'string' && (of.op === 'list' || of.op === 'listing') ? { op: 'some', of } : HOLE;
      }
      case 'Pipeline':
        return formulaOfPipeline(node.elements, this);
      default:
        return HOLE;
    }
  }

  #readBinary({ operator, left, right }: Binary): Formula {
    const [first, second] = itemsOf(right);
    switch (operator) {
      case '+':
        return sumOf(this.read(left), this.read(right));
      case '??':
        return eitherOf(this.read(left), this.read(right));
      case '-replace':
      case '-ireplace':
      case '-creplace':
        return {
          op: 'replace',
          of: this.read(left),
          pattern: this.read(first),
          by: second ? this.read(second) : '',
          isRegex: true,
        };
      case '-join':
        return joinOf(this.readItems(left), this.read(right));
      case '-f': {
        const template = this.read(left);
        if (typeof template !== 'string') return HOLE;
        const pieces = template.replace(/\{\d+[,:][^{}]*\}/g, HOLE).split(/\{(\d+)\}/);
        return concatOf(pieces.map((piece, index) => (index % 2 ? this.read(itemsOf(right)[Number(piece)]) : piece)));
      }
      default:
        return HOLE;
    }
  }

  #readVariable(variable: Variable): Formula {
    const { key, prefix } = variable;
    if (prefix === 'outer') return this.outer(Number(key));
    if (!isOrdinaryVariable(variable) && prefix !== 'using') return HOLE;
    if (key === '_' || key === 'psitem') return formulaOfPipedItem(variable, this);
    if (key === 'pwd') return CURRENT;
    if (key === 'null') return NOTHING;
    if (key === 'psscriptroot') return this.#scriptRootAt(variable);
    if (key === 'pscommandpath') return this.path;

    const known = this.#formulas.get(variable);
    if (known !== undefined) return known;
    this.#formulas.set(variable, HOLE);
    const scope = this.#variables.scopeOf(variable);
    const isShared = prefix === 'script' || prefix === 'global';
    const formula = isShared && scope.parent ? this.#outside(variable, scope) : this.#at(variable, variable, scope);
    this.#formulas.set(variable, formula);
    return formula;
  }

  /** Scripts for PowerShell 2 assign it themselves, to the same effect, so it is the folder unless it is surely another. */
  #scriptRootAt(variable: Variable): Formula {
    const writes = this.#variables.writesIn(this.#variables.scopeOf(variable), variable.key);
    const last = writes[countWhile(writes, ({ at }) => at <= variable.start) - 1];
    // Each script block starts with its own.
    const isOwn = last && this.outline.bodyOf(last.node) === this.outline.bodyOf(variable);
    if (!isOwn || !surelySets(last, variable)) return this.folder;
    if (last.kind === 'parameter') return HOLE;
    const assigned = cached(this.#formulas, variable, () => this.#apply(HOLE, last));
    return assigned === HOLE ? this.folder : assigned;
  }

  #at(variable: Variable, use: Node, scope: Body): Formula {
    const all = this.#variables.changesIn(scope, variable.key);
    const changes = cached(this.#writes, all, () => all.filter(({ kind }) => kind !== 'escape'));
    const reach = this.#variables.changesReaching(changes, use, scope);
    if (!reach) return HOLE;
    const domain: Domain<Formula> = {
      unknown: HOLE,
      either: eitherOf,
      initial: () => this.#outside(variable, scope, this.#assignmentsIn(scope, variable.key)),
      apply: (state, change) => this.#apply(state, change),
    };
    const formula = stateAt(reach, use, domain);
    const { base, since } = reach;
    if (scope.parent || use !== variable || formula === HOLE || base?.kind !== 'assign' || since.length > 0)
      return formula;
    // A function may have set it since as `$script:`. A file that the script dot-sources may have replaced a default.
    const mayBeOverridden =
      this.#variables.isDisturbed(scope, variable.key) ||
      (typeof formula === 'string' && this.#variables.hasBarrierBetween(scope, base.at, variable.start));
    return mayBeOverridden ? eitherOf(formula, this.#outside(variable, scope)) : formula;
  }

  /** A block has the variables around it, where it stands. A function gets its caller's, so they wait for linking. */
  #outside(variable: Variable, scope: Body, apartFrom: readonly number[] = []): Formula {
    const { key, prefix } = variable;
    const isLexical = !scope.definition && (prefix === 'using' || (prefix === null && runOf(scope.node) === 'child'));
    if (scope.parent && isLexical) return this.#at(variable, scope.node, this.#variables.scopeOf(scope.parent.node));
    this.freeKeys.add(key);
    return { op: 'variable', key, prefix: prefix === 'script' || prefix === 'global' ? prefix : null, apartFrom };
  }

  /** Where the variable stands in each. */
  #assignmentsIn(scope: Body, key: string): readonly number[] {
    return this.#variables
      .writesIn(scope, key)
      .slice(0, MOST_ASSIGNMENTS)
      .flatMap(({ node }) => (node.kind === 'Assignment' ? (variableSetBy(node)?.start ?? []) : []));
  }

  #apply(state: Formula, change: Change): Formula {
    switch (change.kind) {
      case 'parameter': {
        const { variable, attributes } = change.node;
        this.parametersRead.add(variable);
        const apartFrom = this.#assignmentsIn(this.#variables.scopeOf(variable), variable.key);
        const parameter: Formula = { op: 'variable', key: variable.key, prefix: null, apartFrom };
        const isCode = attributes.some((a) => a.kind === 'TypeConstraint' && /^scriptblock/.test(bareTypeKey(a.type)));
        return isCode ? { op: 'code' } : parameter;
      }
      case 'assign': {
        const value = this.read(change.node.value);
        return change.type ? typedAs(change.type, value) : value;
      }
      case 'add':
        // Each addition in a branch doubles the weight. What is too heavy will be dropped, and must not be looked through.
        return this.#isTooHeavy(state) ? state : sumOf(state, this.read(change.node.value));
      case 'iterate':
        return eachOf(this.read(change.node.collection));
      default:
        return HOLE;
    }
  }

  #isTooHeavy(formula: Formula): boolean {
    return this.#weigh(formula) > MOST_WEIGHT;
  }

  #weigh(formula: Formula): number {
    if (typeof formula === 'string') return 1 + (formula.length >> 6);
    let weight = this.#weights.get(formula);
    if (weight === undefined) {
      weight = partsOf(formula).reduce(
        (sum: number, part) => sum + this.#weigh(part) * (typeof part === 'string' ? 1 : NESTING_COST),
        1,
      );
      this.#weights.set(formula, weight);
    }
    return weight;
  }
}

function isSilent(statement: Statement): boolean {
  if (statement.kind === 'Flow') return statement.keyword !== 'return';
  const last = statement.kind === 'Pipeline' ? statement.elements.at(-1) : undefined;
  if (last?.kind === 'Command') return SILENT_COMMAND.test(wellKnownName(last));
  return statement.kind === 'Assignment' || statement.kind === 'Function';
}

function itemsOf(node: Expression): readonly Expression[] {
  const inner = unwrap(node);
  if (inner.kind === 'ArrayExpression' && inner.statements[0]?.kind === 'ArrayLiteral')
    return inner.statements[0].items;
  return inner.kind === 'ArrayLiteral' ? inner.items : [node];
}
