// The steps that make and run script blocks.
import type { Action, Plan, RunStep } from '../summary/plan.ts';
import type { Span } from '../text/span.ts';
import type { BlockRun } from '../values/blocks.ts';
import { noteLost, setParameters } from './enter.ts';
import { moduleNamed } from './module-names.ts';
import { locate } from './locate.ts';
import { frameLike, perhaps, placeIn, type Frame } from './run.ts';
import { Scope, type Thing } from './scopes.ts';
import type { Unit } from './units.ts';
import { mayVisit } from './visits.ts';
import { workOut, workOutNames } from './work-out.ts';

interface PlannedBlock {
  unit: Unit;
  plan: number;
}

export function runBlocks(step: RunStep, frame: Frame): void {
  const { blocks } = step;
  // Nearly always the block is written in place, and there is nothing to work out.
  if (typeof blocks !== 'string' && blocks.op === 'block')
    return runAs(step, { unit: frame.unit, plan: blocks.body }, frame);
  for (const thing of workOut(blocks, frame).things) {
    if (isBlock(thing)) runAs(step, thing, frame);
    else if (typeof thing !== 'string' && step.run !== 'isolated') noteUnfollowed(thing, frame);
  }
}

/** What is read from a file and run in a scope of its own may be any script, or name one. */
export function noteUnfollowed({ file }: { file: string | null }, { seen, scope, run }: Frame): void {
  if (file !== null) seen.dispatchers.set(scope, run);
}

function runAs(step: RunStep, block: PlannedBlock, frame: Frame): void {
  if (step.run === 'isolated') runIsolated(block, step, frame);
  else if (step.run === 'module') runInModule(block, step, frame);
  else runBlock(block, step.run, step, frame);
}

export function runBlock(block: PlannedBlock, run: BlockRun, span: Span, frame: Frame): void {
  const isInline = run === 'inline' || run === 'before' || run === 'after';
  if (isInline) return playBlock(block, frame);
  const scope = new Scope(frame.scope);
  const inner = frameLike(frame, { scope });
  if (run === 'unknown') {
    if (frame.mode === 'sure') inner.mode = 'maybe';
    perhaps(inner, (branch) => playBlock(block, branch));
    // What takes a block may dot-source it.
    frame.scope.isOpen ||= scope.isOpen;
  } else {
    playBlock(block, inner);
  }
  if (!scope.own('function')) return;
  // Its functions may then stay too, and Pester shares a container's functions in ways that differ by version.
  if (run === 'child') noteLost(scope, 'ended', span, frame);
  else for (const key of scope.own('function')?.keys() ?? []) frame.run.handedOn.add(key);
}

/** A block that is kept for later is played last, if nothing runs it. */
export function store(step: Action & { do: 'store' }, frame: Frame): void {
  const { unit, scope, run, trail } = frame;
  const plan = unit.summary.plans[step.body] as Plan;
  run.waiting.push({ unit, plan, scope, trail });
  for (const inner of plan.steps) {
    const member = typeof inner !== 'number' && inner.do === 'define' ? unit.members[inner.definition] : undefined;
    if (member && !step.idle) run.handedOn.add(member.key);
    else if (member) run.lost.set(member.key, { member, cause: { kind: 'not-run', at: placeIn(frame, step) } });
  }
}

export function playLaunch({ body, directory }: Action & { do: 'launch' }, frame: Frame): void {
  const { run, unit } = frame;
  const { location } = run;
  if (directory !== null) locate({ to: directory, pushes: false }, frame);
  playBlock({ unit, plan: body }, frameLike(frame, { scope: new Scope(null), guard: null, isLaunch: true }));
  run.location = location;
}

function runIsolated(block: PlannedBlock, step: RunStep, frame: Frame): void {
  const scope = new Scope(null);
  scope.starter = { scope: frame.scope, at: placeIn(frame, step) };
  // Whenever it is started, it starts with nothing.
  const inner = frameLike(frame, { scope, guard: null, mode: 'sure' });
  for (const first of step.with === null ? [] : workOut(step.with, frame).things) {
    if (isBlock(first)) playBlock(first, inner);
    else scope.isOpen = true;
  }
  playBlock(block, inner);
}

function runInModule(block: PlannedBlock, step: RunStep, frame: Frame): void {
  const [name] = (step.with === null ? null : workOutNames(step.with, frame)) ?? [];
  const module = moduleNamed(name, frame);
  // A scope of its own keeps what the block defines from other scripts that import the module.
  const scope = new Scope(module?.scope ?? frame.scope, 'script');
  scope.isOpen = true;
  playBlock(block, frameLike(frame, { scope }));
}

function playBlock({ unit, plan: index }: PlannedBlock, frame: Frame): void {
  const plan = unit.summary.plans[index] as Plan;
  if (!mayVisit(plan, true, frame.run, frame.scope.version)) return;
  const inner = unit === frame.unit ? frame : frameLike(frame, { unit });
  setParameters(plan, null, inner);
  frame.play(plan, inner);
}

function isBlock(thing: Thing): thing is PlannedBlock {
  return typeof thing !== 'string' && 'plan' in thing;
}
