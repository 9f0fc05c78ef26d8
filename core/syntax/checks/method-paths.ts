// The paths through a method, as PowerShell sees them: it looks at no condition's value, so even `while ($true)` may be
// skipped, and so may every case of a switch. Nor does it look inside a chain of `&&` or `||`.
import type { Scanner } from '../scanner.ts';
import { isAndOr } from '../operators.ts';
import type { Assignment, Flow, For, ForEach, If, Node, ScriptBlock, Switch, Try, Variable, While } from '../tree.ts';
import { forEachChild } from '../walk.ts';
import { isLoopOf } from './jumps.ts';

export interface MethodPaths {
  reachesEnd: boolean;
  /** The method's own variables, wherever a path reaches them. */
  variables: { variable: Variable; isTarget: boolean }[];
  /** For each variable, the first place where some path reads it before it has a value. */
  unassigned: Variable[];
}

/** A bit for each variable that every path to some point has assigned. Where paths join, theirs are combined with `&`. */
type Assigned = bigint;

/** Every bit is set, so joining it to a path changes nothing. */
const UNREACHABLE: Assigned = -1n;

/** Further ones get no bit, and so count as assigned. Time would otherwise grow with the square of a method's size. */
const MOST_VARIABLES = 1000;

const LOCAL_PREFIXES = new Set([null, 'local', 'private', 'variable']);

interface Loop {
  node: Node;
  atBreak: Assigned;
  atContinue: Assigned;
}

export function followMethod(s: Scanner, body: ScriptBlock): MethodPaths {
  return new PathFollower(s).followMethod(body);
}

class PathFollower {
  readonly #scanner: Scanner;
  readonly #bits = new Map<string, bigint>();
  readonly #loops: Loop[] = [];
  readonly #variables: MethodPaths['variables'] = [];
  readonly #unassigned = new Map<string, Variable>();

  constructor(s: Scanner) {
    this.#scanner = s;
  }

  followMethod({ paramBlock, blocks }: ScriptBlock): MethodPaths {
    let assigned = 0n;
    for (const { variable } of paramBlock?.parameters ?? []) assigned |= this.#bitOf(variable.key);
    for (const block of blocks) assigned = this.#follow(block, assigned);
    // For a private variable, PowerShell is content with an assignment on any path.
    const targets = new Set(this.#variables.flatMap(({ variable, isTarget }) => (isTarget ? variable.key : [])));
    const unassigned = [...this.#unassigned.values()].filter(
      ({ prefix, key }) => prefix !== 'private' || !targets.has(key),
    );
    return { reachesEnd: assigned !== UNREACHABLE, variables: this.#variables, unassigned };
  }

  /** Returns what is assigned after the node. */
  #follow(node: Node | null, before: Assigned): Assigned {
    if (!node || before === UNREACHABLE) return before;
    switch (node.kind) {
      case 'ScriptBlock':
      case 'Trap':
      case 'Class':
      case 'PipelineChain':
        return before;
      case 'Variable':
        return this.#read(node, before);
      case 'Assignment':
        return this.#followAssignment(node, before);
      case 'Data':
        return node.variable === null ? before : before | this.#bitOf(node.variable.toLowerCase());
      case 'Flow':
        return this.#followJump(node, before);
      case 'If':
        return this.#followIf(node, before);
      case 'Try':
        return this.#followTry(node, before);
      case 'For':
      case 'ForEach':
      case 'Switch':
      case 'While':
        return this.#followLoop(node, before);
      case 'Ternary': {
        const tested = this.#follow(node.condition, before);
        return this.#follow(node.whenTrue, tested) & this.#follow(node.whenFalse, tested);
      }
      case 'Binary': {
        const afterLeft = this.#follow(node.left, before);
        const afterRight = this.#follow(node.right, afterLeft);
        return isAndOr(node.operator) ? afterLeft : afterRight;
      }
      default: {
        let assigned = before;
        forEachChild(node, (child) => (assigned = this.#follow(child, assigned)));
        return assigned;
      }
    }
  }

  #read(variable: Variable, assigned: Assigned): Assigned {
    if (!LOCAL_PREFIXES.has(variable.prefix)) return assigned;
    const { key } = variable;
    this.#variables.push({ variable, isTarget: false });
    const isUnassigned = (this.#bitOf(key) & ~assigned) !== 0n;
    if (isUnassigned && !this.#unassigned.has(key)) this.#unassigned.set(key, variable);
    return assigned;
  }

  #followAssignment({ target, value }: Assignment, before: Assigned): Assigned {
    return this.#assign(target, this.#follow(value, before));
  }

  #assign(target: Node, before: Assigned): Assigned {
    if (before === UNREACHABLE) return before;
    switch (target.kind) {
      case 'Variable':
        if (!LOCAL_PREFIXES.has(target.prefix)) return before;
        this.#variables.push({ variable: target, isTarget: true });
        return before | this.#bitOf(target.key);
      case 'Cast':
        return this.#assign(target.operand, before);
      case 'Paren':
        return this.#assign(target.inner, before);
      case 'ArrayLiteral':
        return target.items.reduce((assigned, item) => this.#assign(item, assigned), before);
      default:
        return this.#follow(target, before);
    }
  }

  #followJump(jump: Flow, before: Assigned): Assigned {
    const assigned = this.#follow(jump.value, before);
    const loop = this.#loops.findLast(({ node }) => isLoopOf(this.#scanner, node, jump));
    if (loop) loop[jump.keyword === 'break' ? 'atBreak' : 'atContinue'] &= assigned;
    return UNREACHABLE;
  }

  #followIf({ clauses, otherwise }: If, before: Assigned): Assigned {
    let tested = before;
    let after = UNREACHABLE;
    for (const { condition, body } of clauses) {
      tested = this.#follow(condition, tested);
      after &= this.#follow(body, tested);
    }
    return after & this.#follow(otherwise, tested);
  }

  /** Any statement of the body may throw, so what handles the error can count on none of it. */
  #followTry(node: Try, before: Assigned): Assigned {
    let after = this.#follow(node.body, before);
    for (const { body } of node.catches) after &= this.#follow(body, before);
    const catchesAll = node.catches.some(({ types }) => types.length === 0);
    return after | this.#follow(node.finally, catchesAll ? after : before);
  }

  #followLoop(node: For | ForEach | Switch | While, before: Assigned): Assigned {
    const loop = { node, atBreak: UNREACHABLE, atContinue: UNREACHABLE };
    const followBody = (body: Node | null, assigned: Assigned): Assigned => {
      this.#loops.push(loop);
      const after = this.#follow(body, assigned);
      this.#loops.pop();
      return after & loop.atContinue;
    };
    switch (node.kind) {
      case 'For': {
        const tested = this.#follow(node.condition, this.#follow(node.initializer, before));
        this.#follow(node.iterator, followBody(node.body, tested));
        return node.condition ? tested : loop.atBreak;
      }
      case 'ForEach': {
        const started = this.#follow(node.collection, before) | this.#bitOf(node.variable.key);
        followBody(node.body, started);
        return started;
      }
      case 'Switch': {
        const started = this.#follow(node.subject, before);
        let tested = started;
        for (const { condition, body } of node.clauses) followBody(body, (tested = this.#follow(condition, tested)));
        followBody(node.otherwise, tested);
        return started;
      }
      case 'While': {
        if (node.form !== 'while') return this.#follow(node.condition, followBody(node.body, before)) & loop.atBreak;
        const tested = this.#follow(node.condition, before);
        followBody(node.body, tested);
        return tested;
      }
    }
  }

  #bitOf(key: string): bigint {
    const { size } = this.#bits;
    if (!this.#bits.has(key) && size < MOST_VARIABLES) this.#bits.set(key, 1n << BigInt(size));
    return this.#bits.get(key) ?? 0n;
  }
}
