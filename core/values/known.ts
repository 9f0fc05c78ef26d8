// What is known of a variable's value where it is read.
import { ALL_SETS, type Signature } from '../signature/signature.ts';
import type { Body, Outline } from '../summary/outline.ts';
import type { Expression, Node, Statement, Variable } from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';
import { contains } from '../text/span.ts';
import { runOf } from './blocks.ts';
import { addsMember, isWrite, type Change } from './changes.ts';
import { Constraints } from './constraints.ts';
import { castTo, Evaluator } from './evaluate.ts';
import { isTestedSince, stateAt, surelySets, type Domain } from './flow.ts';
import {
  afterEscape,
  either,
  extended,
  holdsKeyed,
  isKeyed,
  isOrHoldsKeyed,
  opened,
  withEntry,
  withoutEntry,
} from './merge.ts';
import { applyBinary, constantText } from './operators.ts';
import { afterChange, Sharing } from './sharing.ts';
import type { StandingTables } from './standing-tables.ts';
import { FALSE, isEmpty, NULL, TRUE, UNKNOWN, UNKNOWN_STRING, type Entry, type Value } from './value.ts';
import type { Variables } from './variables.ts';
import { memberKey } from './well-known.ts';

const CONSTANTS = new Map<string, Value>([
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
  ['psscriptroot', UNKNOWN_STRING],
  ['pscommandpath', UNKNOWN_STRING],
]);

/** PowerShell sets these itself, whatever a script assigned. */
const VOLATILE = new Set(['_', 'psitem', 'matches', 'lastexitcode', 'input', 'this', 'error', 'foreach', 'switch']);

const BOUND_PARAMETERS = 'psboundparameters';

export class KnownValues {
  readonly #outline: Outline;
  readonly #variables: Variables;
  readonly #standing: StandingTables;
  readonly #signatureOf: (body: Body) => Signature;
  readonly #outer: ((place: number) => Value) | undefined;
  readonly #evaluator = new Evaluator((variable) => this.#read(variable));
  readonly #constraints = new Constraints();
  #aliases: Node[] | undefined;
  readonly #values = new Map<Variable, Value>();
  readonly #sharing: Sharing;

  constructor(
    outline: Outline,
    variables: Variables,
    standing: StandingTables,
    signatureOf: (body: Body) => Signature,
    outer?: (place: number) => Value,
  ) {
    this.#outer = outer;
    this.#outline = outline;
    this.#variables = variables;
    this.#sharing = new Sharing(outline, variables);
    this.#standing = standing;
    this.#signatureOf = signatureOf;
  }

  valueOf = (node: Statement): Value => this.#evaluator.valueOf(node);

  #read(variable: Variable): Value {
    const { key, prefix } = variable;
    if (prefix === 'outer' && this.#outer) return this.#outer(Number(key));
    if (prefix === 'env') return UNKNOWN_STRING;
    if (prefix !== null && prefix !== 'local' && prefix !== 'private' && prefix !== 'script') return UNKNOWN;
    const known = CONSTANTS.get(key) ?? this.#values.get(variable);
    if (known) return known;
    if (VOLATILE.has(key)) return UNKNOWN;
    // Marked first, so that a value which depends on itself round a loop is unknown.
    this.#values.set(variable, UNKNOWN);
    let value = prefix === 'script' ? UNKNOWN : this.#valueAt(variable, variable, this.#variables.scopeOf(variable));
    const table = variable.splatted && value.kind === 'unknown' && this.#standing.splattedBy(variable);
    if (table) value = this.valueOf(table);
    this.#values.set(variable, value);
    return value;
  }

  /** `use` is the variable itself or, for a scope further out, the block that holds it. */
  #valueAt(variable: Variable, use: Node, scope: Body): Value {
    const { key } = variable;
    if (!hasUsualOrder(scope)) return UNKNOWN;
    const writes = this.#variables.writesIn(scope, key);
    const unknown = key === BOUND_PARAMETERS ? undefined : this.#plainlyUnknown(writes, variable, use, scope);
    if (unknown) return unknown === UNKNOWN || this.#keepsType(key, writes, use, scope) ? unknown : UNKNOWN;
    const reach = this.#variables.changesReaching(this.#variables.changesIn(scope, key), use, scope);
    if (!reach) return UNKNOWN;
    const value = stateAt(reach, use, this.#domain(variable, scope, writes));
    if (value.kind === 'unknown')
      return value === UNKNOWN || this.#keepsType(key, writes, use, scope) ? value : UNKNOWN;
    const since = reach.base?.at ?? scope.node.start;
    const isUnsure =
      this.#variables.isDisturbed(scope, key) ||
      (key !== BOUND_PARAMETERS && this.#variables.hasBarrierBetween(scope, since, reach.loop?.end ?? use.start)) ||
      (!scope.parent && this.#awaitsFilling(value, since, use)) ||
      (!isKeyed(value) && isTestedSince(variable, since, this.#outline));
    if (isUnsure) return UNKNOWN;
    const isShared = this.#variables.isShared(scope, key) || (holdsKeyed(value) && this.#sharing.lendsItems(key));
    return isShared ? afterEscape(value) : value;
  }

  /**
   * Most variables were last given a value that is not known, and no change to the object in them can make it known.
   * That spares replaying the changes. Undefined where it is not so plain.
   */
  #plainlyUnknown(writes: readonly Change[], variable: Variable, use: Node, scope: Body) {
    if (writes.length === 0) return seesOuterScope(scope) ? undefined : UNKNOWN;
    const last = writes[writes.length - 1] as Change;
    if (last.at > use.start || last.kind === 'add') return undefined;
    const value = this.#apply(UNKNOWN, last, writes, variable);
    if (value.kind !== 'unknown') return undefined;
    const isNeverKnown = value === UNKNOWN && writes.length === 1 && !seesOuterScope(scope);
    return isNeverKnown || surelySets(last, use) ? value : undefined;
  }

  /** A declared type lasts until the variable is removed. Any other lasts only until other code may have set it. */
  #keepsType(key: string, writes: readonly Change[], use: Node, scope: Body): boolean {
    if (this.#constraints.at(use, writes)) return !this.#variables.mayBeRemoved(scope, key);
    return (
      !this.#variables.isDisturbed(scope, key) &&
      !this.#variables.hasBarrierBetween(scope, writes[0]?.at ?? 0, use.start)
    );
  }

  #domain(variable: Variable, scope: Body, writes: readonly Change[]): Domain<Value> {
    return {
      unknown: UNKNOWN,
      either,
      initial: () => {
        if (variable.key === BOUND_PARAMETERS) return this.#boundParameters(variable, scope);
        if (!scope.parent || !seesOuterScope(scope)) return UNKNOWN;
        // `+=` in a new scope may start from nothing, and not from the variable outside.
        if (writes[0]?.kind === 'add') return UNKNOWN;
        return this.#valueAt(variable, scope.node, this.#variables.scopeOf(scope.parent.node));
      },
      apply: (state, change) => this.#apply(state, change, writes, variable),
    };
  }

  #apply(state: Value, change: Change, writes: readonly Change[], use: Variable): Value {
    if (!isWrite(change)) return this.#mutate(state, change);
    const type = this.#constraints.on(change, writes);
    if (type === undefined) return UNKNOWN;
    const value = this.#written(state, change, use);
    return type === null ? value : castTo(type, value);
  }

  #written(state: Value, write: Change, use: Variable): Value {
    switch (write.kind) {
      case 'iterate':
        return itemOf(this.valueOf(write.node.collection));
      case 'assign':
        return this.#assigned(write.node.value, use);
      case 'add':
        return this.#sum(state, write.node.value, use);
      default:
        return UNKNOWN;
    }
  }

  #assigned(source: Statement, use: Variable): Value {
    const value = this.valueOf(source);
    if (value.kind === 'unknown') return value;
    // In `$b = $a = @{}`, or `Use ($a = @{})`, something else holds it too.
    const holder = source.parent?.parent;
    if (holder && holder.kind !== 'Block' && holder.kind !== 'NamedBlock') return afterEscape(value);
    return this.#sharing.leftOf(value, source, use);
  }

  #sum(state: Value, addend: Statement, use: Variable): Value {
    if (state.kind === 'unknown') return UNKNOWN;
    const added = this.valueOf(addend);
    const isShared = state.kind === 'array' && isOrHoldsKeyed(added);
    return applyBinary('+', state, isShared ? this.#sharing.leftOf(added, addend, use) : added);
  }

  #mutate(state: Value, change: Change): Value {
    // It gives properties even to a text or a table.
    if (state.kind !== 'object' && state.kind !== 'unknown' && addsMember(change)) return UNKNOWN;
    if (!isKeyed(state)) {
      const isIntact = change.kind === 'escape' || state.kind === 'string' || state.kind === 'unknown';
      return isIntact ? afterChange(state, change) : UNKNOWN;
    }
    if (change.kind === 'set') {
      const key = this.#keyOf(change.key);
      if (key === undefined) return extended(state);
      return withEntry(state, key, change.value ? this.#evaluator.heldValue(change.value) : UNKNOWN, change.key);
    }
    if (state.kind === 'table' && change.kind === 'clear') return { kind: 'table', entries: [], open: false };
    const removed = change.kind === 'remove' ? this.#keyOf(change.key) : undefined;
    return state.kind === 'table' && removed !== undefined ? withoutEntry(state, removed) : opened(state);
  }

  /** An ordered table takes a number for a position. */
  #keyOf(key: Expression): string | undefined {
    const value = this.valueOf(key);
    return value.kind === 'number' ? undefined : constantText(value);
  }

  /** Each script block has its own, so only a function's or script's own statements see its parameters there. */
  #boundParameters(variable: Variable, scope: Body): Value {
    if (this.#outline.bodyOf(variable) !== scope || (scope.parent && !scope.definition)) return UNKNOWN;
    // `$MyInvocation.BoundParameters` is the same dictionary, and a change through it is not followed.
    this.#aliases ??= this.#outline.all('Member').filter((node) => memberKey(node) === 'boundparameters');
    if (this.#aliases.some(({ start }) => contains(scope.node, start))) return UNKNOWN;
    const { parameters, open } = this.#signatureOf(scope);
    const entries = parameters.map(({ name, type, memberships, dynamic, start, end }): Entry => {
      const isRequired = memberships.every((m) => m.mandatory && !m.fromPipeline && !m.byPropertyName);
      const isInEverySet = memberships.some(({ set }) => set === ALL_SETS);
      const value: Value = type === null ? UNKNOWN : { kind: 'unknown', type };
      return { key: name, value, certain: isRequired && isInEverySet && !dynamic, forwarded: true, start, end };
    });
    return { kind: 'table', entries, open };
  }

  /** A script's empty variable is often there for a function in another file to fill. */
  #awaitsFilling(value: Value, since: number, use: Node): boolean {
    const holdsNothing = value.kind === 'table' ? value.entries.length === 0 && !value.open : isEmpty(value);
    if (!holdsNothing) return false;
    const commands = this.#outline.bodies[0].commands;
    const next = commands[countWhile(commands, ({ start }) => start < since)];
    return !!next && next.end <= use.start;
  }
}

/** A loop's variable over a list of texts or numbers. */
function itemOf(collection: Value): Value {
  const items = collection.kind === 'array' && !collection.open ? collection.items : [];
  return items.length && items.every(({ kind }) => kind === 'string' || kind === 'number')
    ? items.reduce(either)
    : UNKNOWN;
}

/** A block that runs there and then reads the variables around it. */
function seesOuterScope({ node, parent, definition }: Body): boolean {
  return !!parent && !definition && runOf(node) === 'child';
}

const BLOCK_ORDER = ['dynamicparam', 'begin', 'process', 'end', 'clean'];

/** The named blocks are written in the order in which they run. */
function hasUsualOrder({ node: { blocks } }: Body): boolean {
  let rank = -1;
  return blocks.length < 2 || blocks.every(({ name }) => rank < (rank = BLOCK_ORDER.indexOf(name)));
}
