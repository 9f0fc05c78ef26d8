// Formulas for the variables that a file sets itself. The others are left to linking.
import type { Body } from '../summary/outline.ts';
import type { ForEach, Node, Statement, Variable } from '../syntax/tree.ts';
import { variableSetBy } from '../syntax/walk.ts';
import { cached } from '../text/groups.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { isPipedItem } from './automatic.ts';
import { passedTo, runOf } from './blocks.ts';
import { changeBy, type Change } from './changes.ts';
import { runsForWrittenItems } from './control.ts';
import { stateAt, surelySets, type Domain } from './flow.ts';
import { chosenBy } from './formula-conditions.ts';
import { endsLoop, guarded, isUnderTest } from './formula-guards.ts';
import { formulaOfPipedItem } from './formula-items.ts';
import { eitherOf, holdsAllAtOnce, isList, listOfFormulas, NOTHING, sumOf, typedAs } from './formula-operators.ts';
import type { Scales } from './formula-weights.ts';
import { CURRENT, eachOf, HOLE, isPathLike, someOfSeveral, type Formula, type Formulas } from './formula.ts';
import { isOrdinaryVariable, type Variables } from './variables.ts';
import { bareTypeKey, memberKey } from './well-known.ts';

const MOST_ASSIGNMENTS = 16;

export class VariableFormulas {
  /** The parameters that the formulas read so far depend on. */
  readonly parametersRead = new Set<Variable>();
  /** The variables that they leave to linking. */
  readonly freeKeys = new Set<string>();
  readonly #reader: Formulas;
  readonly #variables: Variables;
  readonly #scales: Scales;
  readonly #formulas = new Map<Variable, Formula>();
  readonly #assigned = new Map<Change, Formula>();
  readonly #writes = new Map<readonly Change[], Change[]>();

  constructor(reader: Formulas, variables: Variables, scales: Scales) {
    this.#reader = reader;
    this.#variables = variables;
    this.#scales = scales;
  }

  read(variable: Variable): Formula {
    const { key, prefix } = variable;
    if (prefix === 'env') return this.#environment(variable);
    if (!isOrdinaryVariable(variable) && prefix !== 'using') return HOLE;
    if (isPipedItem(variable)) return formulaOfPipedItem(variable, this.#reader);
    if (key === 'pwd') return CURRENT;
    if (key === 'null') return NOTHING;
    if (key === 'psscriptroot') return this.#scriptRootAt(variable);
    if (key === 'pscommandpath') return this.#reader.path;

    const known = this.#formulas.get(variable);
    if (known !== undefined) return known;
    this.#formulas.set(variable, HOLE);
    const scope = this.#variables.scopeOf(variable);
    const isShared = prefix === 'script' || prefix === 'global';
    const formula = isShared && scope.parent ? this.#outside(variable, scope) : this.#at(variable, variable, scope);
    this.#formulas.set(variable, formula);
    return formula;
  }

  /** What the file first sets it to, if it starts by setting it. Any code may have changed it since. */
  #environment(use: Variable): Formula {
    const [first] = this.#reader.outline.mentions(use.key);
    const change = first?.prefix === 'env' ? changeBy(first) : null;
    return change?.kind === 'assign' && change.at <= use.start ? eitherOf(this.#apply(HOLE, change), HOLE) : HOLE;
  }

  /** Scripts for PowerShell 2 assign it themselves, to the same effect, so it is the folder unless it is surely another. */
  #scriptRootAt(variable: Variable): Formula {
    const writes = this.#variables.writesIn(this.#variables.scopeOf(variable), variable.key);
    const last = writes[countWhile(writes, ({ at }) => at <= variable.start) - 1];
    // Each script block starts with its own.
    const isOwn = last && this.#reader.outline.bodyOf(last.node) === this.#reader.outline.bodyOf(variable);
    if (!isOwn || !surelySets(last, variable)) return this.#reader.folder;
    if (last.kind === 'parameter') return HOLE;
    const assigned = cached(this.#formulas, variable, () => this.#apply(HOLE, last));
    return assigned === HOLE ? this.#reader.folder : assigned;
  }

  #at(variable: Variable, use: Node, scope: Body): Formula {
    const all = this.#variables.changesIn(scope, variable.key);
    const changes = cached(this.#writes, all, () =>
      all.filter((change) => change.kind !== 'escape' || appendsTo(variable.key, change) || rearranges(change)),
    );
    const reach = this.#variables.changesReaching(changes, use, scope);
    if (!reach) return HOLE;
    const domain: Domain<Formula> = {
      unknown: HOLE,
      either: eitherOf,
      initial: () => this.#outside(variable, scope, this.#assignmentsIn(scope, variable.key)),
      apply: (state, change) => this.#apply(state, change),
      choose: this.#choose,
      trusts: this.#trusts,
    };
    const { base, since } = reach;
    const isItem = base?.kind === 'iterate' && since.length === 0 && reach.repeated.length === 0 && use === variable;
    const formula = isItem ? this.#itemOf(base.node, variable) : stateAt(reach, use, domain);
    // Linking plays `Set-Variable`, so it knows the value of a variable that nothing else here sets.
    const isLeftToLinking = changes.length === 0 && this.#variables.isOnlyDeclared(variable.key);
    if (formula !== HOLE && this.#variables.isSetByName(variable.key) && !isLeftToLinking)
      return eitherOf(formula, HOLE);
    if (scope.parent || use !== variable || formula === HOLE || base?.kind !== 'assign' || since.length > 0)
      return formula;
    // A function may have set it since as `$script:`. A file that the script dot-sources may have replaced a default.
    const mayBeOverridden =
      this.#variables.isDisturbed(scope, variable.key) ||
      (typeof formula === 'string' && this.#variables.hasBarrierBetween(scope, base.at, variable.start));
    return mayBeOverridden ? eitherOf(formula, this.#outside(variable, scope)) : formula;
  }

  readonly #choose = (condition: Statement, taken: Formula, other: Formula): Formula | undefined =>
    this.#scales.isTooHeavy(taken) || this.#scales.isTooHeavy(other)
      ? undefined
      : chosenBy(condition, taken, other, this.#reader);

  /** A `try` that gives a variable its first value runs to its end, and a loop that skips nothing adds all its items. */
  readonly #trusts = (arm: Node, changes: readonly Change[], before: Formula): boolean => {
    if (arm.parent?.kind === 'Try')
      return arm.parent.body === arm && typeof before !== 'string' && before.op === 'variable';
    if (this.#scales.isTooHeavy(before) || !isList(before)) return false;
    const addsAll = changes.every(({ kind }) => kind === 'add') && runsForWrittenItems(arm);
    return addsAll && startingIn(arm, this.#reader.outline.all('Flow')).length === 0;
  };

  #itemOf({ collection, body }: ForEach, variable: Variable): Formula {
    const { key } = variable;
    if (isUnderTest(variable, body)) return { op: 'item', key };
    const items = guarded(this.#reader.read(collection), variable, key, body, this.#reader);
    return eachOf(typeof items !== 'string' && endsLoop(variable, body) ? { op: 'some', of: items } : items);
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
        const passed = this.#reader.read(passedTo(change.node));
        if (isPathLike(passed) && !holdsAllAtOnce(passed)) return passed;
        this.parametersRead.add(variable);
        const apartFrom = this.#assignmentsIn(this.#variables.scopeOf(variable), variable.key);
        const parameter: Formula = { op: 'variable', key: variable.key, prefix: null, apartFrom };
        const isCode = attributes.some((a) => a.kind === 'TypeConstraint' && /^scriptblock/.test(bareTypeKey(a.type)));
        return isCode ? { op: 'code' } : parameter;
      }
      case 'assign':
        return cached(this.#assigned, change, () => {
          const value = this.#reader.read(change.node.value);
          return change.type ? typedAs(change.type, value) : value;
        });
      case 'add':
        // Each addition in a branch doubles the weight. What is too heavy will be dropped, and must not be looked through.
        return this.#scales.isTooHeavy(state) ? state : sumOf(state, this.#reader.read(change.node.value));
      case 'iterate':
        return eachOf(this.#reader.read(change.node.collection));
      case 'escape':
        if (change.node.kind !== 'Invoke' || this.#scales.isTooHeavy(state)) return HOLE;
        if (rearranges(change)) return typeof state === 'string' ? state : someOfSeveral(state);
        return listOfFormulas([state, { op: 'some', of: this.#reader.read(change.node.arguments[0]) }]);
      default:
        return HOLE;
    }
  }
}

/** It is `$list.Add($item)` or `$list.AddRange($items)`. */
function appendsTo(key: string, { node }: Change): boolean {
  const isOwn = node.kind === 'Invoke' && node.target.kind === 'Variable' && node.target.key === key;
  return isOwn && node.arguments.length === 1 && /^add(?:range)?$/.test(memberKey(node));
}

/** It is `$list.Remove($item)`, `[array]::Reverse($list)` or the like. */
function rearranges({ node }: Change): boolean {
  return node.kind === 'Invoke' && /^(?:remove(?:at|all|range)?|reverse|sort)$/.test(memberKey(node));
}
