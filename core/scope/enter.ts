// Going into a function, a script or a block.
import type { Plan } from '../summary/plan.ts';
import type { Place, Span } from '../text/span.ts';
import { noteOverwritten } from './declare.ts';
import { givenTo, type Calling } from './given.ts';
import type { Cause } from './mishaps.ts';
import { frameLike, nameIn, perhaps, placeIn, type Frame } from './run.ts';
import { NOT_WORKED_OUT, Scope, type Worked } from './scopes.ts';
import { scriptOf, topOf, type Member, type Unit } from './units.ts';
import { mayVisit, mayVisitWith } from './visits.ts';
import { workOut, workOutVariable } from './work-out.ts';

/** How often a file is dot-sourced into one scope. Again, it changes only which definition is the latest. */
const MOST_SOURCINGS = 8;

/** Calls a function, in a scope of its own or, with the dot operator, in the caller's. */
export function enterFunction(member: Member, home: Scope | null, calling: Calling, frame: Frame): void {
  const { plan, unit } = member;
  const isForeign = home !== frame.scope.module;
  const isDotted = calling.site.operator === '.';
  const isLoader =
    isDotted || (frame.seen.world.loaders.members.has(member) && (calling.passed.length > 0 || !isForeign));
  // A module that was played by itself has had its functions played with it.
  const isPlayed = !!home && (frame.seen.runOf.get(home) ?? frame.run) !== frame.run;
  if (isPlayed && !isLoader) return;
  // A function runs among the scopes of its own module, or of the script, where that last left off.
  const left = isForeign ? [frame.scope, ...frame.left] : frame.left;
  const resumed = isForeign
    ? left.find(({ module, global }) => module === home && global === frame.scope.global)
    : frame.scope;
  const parent = resumed ?? home ?? frame.scope.global;
  if (!mayVisit(plan, isLoader, frame.run, Math.max(parent.version, frame.scope.version))) return;
  const given = isLoader ? givenIn(frame, member, calling) : null;
  if (given && !isDotted && !mayVisitWith(given, plan, frame.run)) return;
  const scope = isDotted && parent.global === frame.scope.global ? parent : new Scope(parent);
  const enter = (outer: Frame) => {
    const inner = frameLike(outer, { unit, scope, left, isLaunch: false });
    setParameters(plan, given, inner);
    frame.play(plan, inner);
  };
  // A plain call has no steps that mark its branch.
  if (calling.site.isConditional && !isDotted) perhaps(frame, enter);
  else enter(frame);
  if (scope !== parent) noteLost(scope, 'returned', calling.site, frame);
}

export function callScript(unit: Unit, calling: Calling, frame: Frame): void {
  const plan = topOf(unit);
  if (!mayVisit(plan, false, frame.run, frame.scope.version)) return;
  // Under -File, a script's top level is the global scope.
  const scope = frame.isLaunch ? frame.scope : new Scope(frame.scope, 'script');
  const inner = frameIn(unit, placeIn(frame, calling.site), frameLike(frame, { scope }));
  setParameters(plan, givenIn(frame, scriptOf(unit), calling), inner);
  frame.play(plan, inner);
  noteLost(scope, 'called', calling.site, frame);
}

export function dotSource(unit: Unit, at: Place, calling: Calling | null, frame: Frame): void {
  const { scope, run } = frame;
  const count = (scope.sourced ??= new Map()).get(unit) ?? 0;
  if (count >= MOST_SOURCINGS || run.sourcing.has(unit)) return;
  scope.sourced.set(unit, count + 1);
  const plan = topOf(unit);
  const inner = frameIn(unit, at, frame);
  const given = calling ? givenIn(frame, scriptOf(unit), calling) : new Map<string, Worked>();
  noteOverwritten(plan, new Set(given.keys()), at, inner);
  setParameters(plan, given, inner);
  run.sourcing.add(unit);
  frame.play(plan, inner);
  run.sourcing.delete(unit);
}

/** With null, nothing is known of the arguments. */
export function setParameters(plan: Plan, given: ReadonlyMap<string, Worked> | null, frame: Frame): void {
  plan.parameters.forEach((parameter) => {
    const key = parameter.name.toLowerCase();
    const value = given ? (given.get(key) ?? workOutVariable(key, parameter.fallback, frame)) : NOT_WORKED_OUT;
    frame.scope.put('variable', key, nameIn(frame, parameter.name, value, parameter));
  });
}

/** Remembers the functions that end with a scope, in case one is called later. */
export function noteLost(scope: Scope, kind: Cause['kind'], span: Span, frame: Frame): void {
  for (const [key, { meaning }] of scope.own('function') ?? []) {
    const { member, home } = meaning ?? {};
    // What another PowerShell imports for itself was never meant for the one that started it.
    if (frame.isLaunch && home) continue;
    const earlier = frame.run.lost.get(key);
    // Where a script is both dot-sourced in vain and called, the first was meant to bring its functions.
    if (!member || (kind === 'called' && earlier?.member === member && earlier.cause.kind === 'returned')) continue;
    frame.run.lost.set(key, { member, cause: { kind, at: placeIn(frame, span) } });
  }
}

function frameIn(unit: Unit, at: Place, frame: Frame): Frame {
  frame.run.units.add(unit);
  return frameLike(frame, { unit, trail: { at, outer: frame.trail }, isLaunch: false });
}

function givenIn(frame: Frame, member: Member | undefined, calling: Calling): Map<string, Worked> {
  return givenTo(member, calling, (formula) => workOut(formula, frame));
}
