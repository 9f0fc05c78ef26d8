// Puts steps in the order in which they run, and marks those that may be skipped.
import type { Flow, Node, Try } from '../syntax/tree.ts';
import { append } from '../text/groups.ts';
import type { Span } from '../text/span.ts';
import type { BlockRun } from '../values/blocks.ts';
import { notesOutcome } from '../values/control.ts';
import { branchAround, returnerBefore, type Effect } from './branches.ts';
import type { Body, Outline } from './outline.ts';
import type { Action, Step } from './plan.ts';

/** The parts of a body in running order. Parameters' defaults come before them, and traps last. */
const PHASES = ['parameters', 'dynamicparam', 'begin', 'process', 'end', 'clean', 'trap'];
const PHASE_LENGTH = 2 ** 32;
const TRAP_TIME = PHASES.indexOf('trap') * PHASE_LENGTH;

const EFFECTS = new Map<Action['do'], Effect>([
  ['define', 'changes'],
  ['conjure', 'changes'],
  ['import', 'loads'],
  ['alias', 'changes'],
  ['locate', 'changes'],
]);

interface Timed {
  time: number;
  step: Step;
}

export class Timeline {
  readonly #outline: Outline;
  readonly #steps: Timed[][];
  readonly #marked = new Set<Node>();
  readonly #withTests = new Set<Body>();
  readonly #hasTraps: boolean;
  #returns: Map<Body, Flow[]> | undefined;

  constructor(outline: Outline) {
    this.#outline = outline;
    this.#steps = outline.bodies.map(() => []);
    const withTraps = new Set(outline.all('Trap').map((trap) => outline.bodyOf(trap).node));
    for (const node of withTraps) this.#markAttempt(node, -Infinity, TRAP_TIME, Infinity);
    this.#hasTraps = withTraps.size > 0;
    outline.all('Try').forEach((node) => this.#markTry(node));
  }

  /** A step happens as its node ends, so that arguments come before their command. */
  add(node: Node, step: Step, offset = node.end): void {
    const body = this.#outline.bodyOf(node);
    const steps = this.#steps[body.index] as Timed[];
    const phase = this.#phaseOf(node, body) * PHASE_LENGTH;
    steps.push({ time: phase + offset, step });
    const isDotted = node.kind === 'Command' && node.operator === '.';
    if (typeof step === 'number' ? !isDotted : step.do === 'read') return;
    const effect = isDotted ? 'loads' : (EFFECTS.get((step as Action).do) ?? 'none');
    if (runOfStep(step) === 'test') this.#withTests.add(body);
    const arm = branchAround(node, effect);
    if (arm) this.#mark(arm, arm, steps, phase);
    if (effect === 'none') return;
    const returner = returnerBefore(node, this.#returnsIn(body));
    // The block may end where its last step does, and must not close before that.
    if (returner?.parent) this.#mark(returner, { start: returner.end, end: returner.parent.end }, steps, phase, 0.25);
  }

  #returnsIn(body: Body): readonly Flow[] {
    if (!this.#returns) {
      this.#returns = new Map();
      for (const flow of this.#outline.all('Flow'))
        if (flow.keyword === 'return') append(this.#returns, this.#outline.bodyOf(flow), flow);
    }
    return this.#returns.get(body) ?? [];
  }

  /** Once for each cause. */
  #mark(cause: Node, { start, end }: Span, steps: Timed[], phase: number, delay = 0): void {
    if (this.#marked.has(cause)) return;
    this.#marked.add(cause);
    steps.push({ time: phase + start + 0.5, step: { do: 'enter', start, end: start } });
    steps.push({ time: phase + end + delay, step: { do: 'leave', start: end, end } });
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
