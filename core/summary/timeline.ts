// Puts steps in the order in which they run, and marks those that may be skipped.
import type { Block, Node, Try } from '../syntax/tree.ts';
import { closest, isLoop } from '../syntax/walk.ts';
import { encloses, type Span } from '../text/span.ts';
import type { BlockRun } from '../values/blocks.ts';
import { leaves, mayHaveNoRound, notesOutcome } from '../values/control.ts';
import type { Body, Outline } from './outline.ts';
import type { Step } from './plan.ts';

/** The parts of a body in running order. Parameters' defaults come before them, and traps last. */
const PHASES = ['parameters', 'dynamicparam', 'begin', 'process', 'end', 'clean', 'trap'];
const PHASE_LENGTH = 2 ** 32;
const TRAP_TIME = PHASES.indexOf('trap') * PHASE_LENGTH;

const MOST_SKIPPING = 8;

interface Timed {
  time: number;
  step: Step;
}

export class Timeline {
  readonly #outline: Outline;
  readonly #steps: Timed[][];
  readonly #marked = new Set<Span>();
  readonly #withTests = new Set<Body>();
  readonly #hasTraps: boolean;
  readonly #afterReturn: Span | null;

  constructor(outline: Outline) {
    this.#outline = outline;
    this.#steps = outline.bodies.map(() => []);
    const withTraps = new Set(outline.all('Trap').map((trap) => outline.bodyOf(trap).node));
    for (const node of withTraps) this.#markAttempt(node, -Infinity, TRAP_TIME, Infinity);
    this.#hasTraps = withTraps.size > 0;
    outline.all('Try').forEach((node) => this.#markTry(node));
    this.#afterReturn = restAfterReturn(outline);
  }

  /** A step happens as its node ends, so that arguments come before their command. */
  add(node: Node, step: Step, offset = node.end): void {
    const body = this.#outline.bodyOf(node);
    const steps = this.#steps[body.index] as Timed[];
    const phase = this.#phaseOf(node, body) * PHASE_LENGTH;
    steps.push({ time: phase + offset, step });
    if (typeof step === 'number' ? !isDotted(node) : step.do === 'read') return;
    if (runOfStep(step) === 'test') this.#withTests.add(body);
    const arm = conditionalAround(node, body);
    if (arm) this.#mark(arm, steps, phase, arm.end);
    const rest = body.parent ? null : this.#afterReturn;
    if (rest && encloses(rest, node) && (node.kind === 'Function' || isDotted(node)))
      this.#mark(rest, steps, phase, PHASE_LENGTH - 1);
  }

  #mark(branch: Span, steps: Timed[], phase: number, closing: number): void {
    if (this.#marked.has(branch)) return;
    this.#marked.add(branch);
    const { start, end } = branch;
    steps.push({ time: phase + start + 0.5, step: { do: 'enter', start, end: start } });
    steps.push({ time: phase + closing, step: { do: 'leave', start: end, end } });
  }

  #markTry(node: Try): void {
    const phase = this.#phaseOf(node, this.#outline.bodyOf(node)) * PHASE_LENGTH;
    this.#markAttempt(node, phase + node.body.start + 0.5, phase + node.body.end, phase + node.end);
  }

  #markAttempt(node: Node, begins: number, handles: number, ends: number): void {
    const isNoted = node.kind === 'Try' && notesOutcome(node);
    const attempt = { do: 'attempt', isNoted, start: node.start, end: node.start } as const;
    this.#steps[this.#outline.bodyOf(node).index]?.push(
      { time: begins, step: { ...attempt, stage: 'begin' } },
      { time: handles, step: { ...attempt, stage: 'handle' } },
      { time: ends, step: { ...attempt, stage: 'end' } },
    );
  }

  /** Before anything in the file. */
  addFirst(step: Step): void {
    this.#steps[0]?.push({ time: -1, step });
  }

  stepsOf(body: Body): Step[] {
    const timed = this.#steps[body.index] as Timed[];
    if (timed.length > 1) timed.sort((a, b) => a.time - b.time);
    const steps = timed.map(({ step }) => step);
    return this.#withTests.has(body) ? inPesterOrder(steps) : steps;
  }

  #phaseOf(node: Node, { node: { blocks } }: Body): number {
    if (blocks.length <= 1 && !this.#hasTraps) return 0;
    for (let at: Node | null = node; at && at.kind !== 'ScriptBlock'; at = at.parent) {
      if (at.kind === 'Trap') return PHASES.length - 1;
      if (at.kind === 'NamedBlock') return PHASES.indexOf(at.name);
    }
    return 0;
  }
}

/**
 * The innermost branch, `catch`, or what follows `&&`, `-and` or their like. A `try` block is taken to run, and so is a
 * loop, unless it may have no round and a function is written in it, or may skip a load.
 */
function conditionalAround(node: Node, body: Body): Node | null {
  for (let at = node.parent; at && at !== body.node; at = at.parent) {
    const { parent } = at;
    if (parent?.kind === 'PipelineChain' && parent.pipelines[0] !== at) return at;
    if (parent?.kind === 'Ternary' ? parent.condition !== at : isRightOfLogical(at)) return at;
    if (at.kind !== 'Block') continue;
    if (isDotted(node) && parent && isLoop(parent) && maySkip(at, node)) return at;
    if (parent?.kind === 'If' || parent?.kind === 'Switch') return at;
    if (node.kind === 'Function' && parent && mayHaveNoRound(parent)) return at;
    if (parent?.kind === 'Try' && parent.body !== at && parent.finally !== at) return at;
  }
  return null;
}

function isRightOfLogical(node: Node): boolean {
  const { parent } = node;
  return (
    parent?.kind === 'Binary' && parent.right === node && (parent.operator === '-and' || parent.operator === '-or')
  );
}

/** One of the block's first statements is an `if` that leaves it before the node. */
function maySkip({ statements }: Block, { start }: Node): boolean {
  return statements
    .slice(0, MOST_SKIPPING)
    .some((each) => each.end <= start && each.kind === 'If' && each.clauses.some(({ body }) => leaves(body)));
}

function isDotted(node: Node): boolean {
  return node.kind === 'Command' && node.operator === '.';
}

/** What follows the first statement that may return from a file. It is as good as that statement's `else`. */
function restAfterReturn(outline: Outline): Span | null {
  const first = outline.all('Flow').find((flow) => flow.keyword === 'return' && !outline.bodyOf(flow).parent);
  const block = first && closest(first, 'NamedBlock');
  const holder = block?.statements.find((statement) => first && encloses(statement, first));
  return block && holder && holder !== first ? { start: holder.end, end: block.end } : null;
}

/** Wherever they are written, set-up blocks run before the first test, and tear-down blocks after the last. */
function inPesterOrder(steps: Step[]): Step[] {
  const setUp: Step[] = [];
  const tests: Step[] = [];
  const tearDown: Step[] = [];
  steps.forEach((step) => {
    const run = runOfStep(step);
    const isAmongTests = run === 'test' || (tests.length > 0 && run !== 'before');
    (run === 'after' ? tearDown : isAmongTests ? tests : setUp).push(step);
  });
  return setUp.concat(tests, tearDown);
}

function runOfStep(step: Step): BlockRun | undefined {
  return typeof step !== 'number' && step.do === 'run' ? step.run : undefined;
}
