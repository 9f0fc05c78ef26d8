// Going into a function, a script or a block.
import { bind } from '../binding/bind.ts';
import { NEWEST } from '../binding/versions.ts';
import type { InvokeStep, Plan } from '../summary/plan.ts';
import type { CallSite } from '../summary/summary.ts';
import { contains, type Place, type Span } from '../text/span.ts';
import { HOLE, ROOT } from '../values/formula.ts';
import { noteOverwritten } from './declare.ts';
import type { Cause } from './mishaps.ts';
import { frameInScope, frameLike, nameIn, placeIn, type Frame } from './run.ts';
import { Scope, type Thing } from './scopes.ts';
import { scriptOf, topOf, type Member, type Unit } from './units.ts';
import { mayVisit, mayVisitWith } from './visits.ts';
import { workOut, workOutVariable } from './work-out.ts';

/** How often a file is dot-sourced into one scope. Again, it changes only which definition is the latest. */
const MOST_SOURCINGS = 8;
/** For one argument, unless they are places in the folder. Recursion that builds on its argument would multiply them. */
const MOST_GIVEN_TEXTS = 100;

/** The call that leads in. */
export interface Calling {
  site: CallSite;
  passed: InvokeStep['passed'];
}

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
  const given = isLoader ? givenTo(member, calling, frame) : null;
  if (given && !isDotted && !mayVisitWith(given, plan, frame.run)) return;
  const scope = isDotted && parent.global === frame.scope.global ? parent : new Scope(parent);
  const inner = frameLike(frame, {
    unit,
    scope,
    left,
    guard: scope === frame.scope ? frame.guard : null,
    isLaunch: false,
  });
  setParameters(plan, given, inner);
  frame.play(plan, inner);
  if (scope !== parent) noteLost(scope, 'returned', calling.site, frame);
}

export function callScript(unit: Unit, calling: Calling, frame: Frame): void {
  const plan = topOf(unit);
  if (!mayVisit(plan, false, frame.run, frame.scope.version)) return;
  // Under -File, a script's top level is the global scope.
  const scope = frame.isLaunch ? frame.scope : new Scope(frame.scope, 'script');
  const inner = frameIn(unit, placeIn(frame, calling.site), frameInScope(frame, scope));
  setParameters(plan, givenTo(scriptOf(unit), calling, frame), inner);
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
  const given = calling ? givenTo(scriptOf(unit), calling, frame) : new Map<string, readonly Thing[]>();
  noteOverwritten(plan, new Set(given.keys()), at, inner);
  setParameters(plan, given, inner);
  run.sourcing.add(unit);
  frame.play(plan, inner);
  run.sourcing.delete(unit);
}

/** With null, nothing is known of the arguments. */
export function setParameters(plan: Plan, given: ReadonlyMap<string, readonly Thing[]> | null, frame: Frame): void {
  plan.parameters.forEach((parameter) => {
    const key = parameter.name.toLowerCase();
    const things = given ? (given.get(key) ?? workOutVariable(key, parameter.fallback, frame)) : [HOLE];
    frame.scope.put('variable', key, nameIn(frame, parameter.name, things, parameter));
  });
}

/** Remembers the functions that end with a scope, in case one is called later. */
export function noteLost(scope: Scope, kind: Cause['kind'], span: Span, frame: Frame): void {
  for (const [key, { meaning }] of scope.own('function') ?? []) {
    if (meaning?.member) frame.run.lost.set(key, { member: meaning.member, cause: { kind, at: placeIn(frame, span) } });
  }
}

function frameIn(unit: Unit, at: Place, frame: Frame): Frame {
  frame.run.units.add(unit);
  return frameLike(frame, { unit, trail: { at, outer: frame.trail }, isLaunch: false });
}

/** What the call gives each parameter that the callee works paths out from. */
function givenTo(member: Member | undefined, { site, passed }: Calling, frame: Frame): Map<string, readonly Thing[]> {
  const given = new Map<string, readonly Thing[]>();
  if (!member?.plan.parameters.length || (site.arguments.length === 0 && !site.input)) return given;
  const { definition } = member.command;
  const binding = bind(definition.signature, site, {
    command: definition.name,
    version: NEWEST,
    typeNamed: () => undefined,
    call: site,
  });
  if (binding.outcome !== 'binds')
    return new Map(member.plan.parameters.map(({ name }) => [name.toLowerCase(), [HOLE]]));
  for (const { parameter, by, value, start } of binding.bound) {
    const argument = site.arguments.find((candidate) => contains(candidate, start));
    const formula = passed.find((path) => path.start === (by === 'pipeline' ? -1 : argument?.start))?.value;
    const texts = (value.kind === 'array' && !value.open ? value.items : [value]).map((item) =>
      item.kind === 'string' ? item.value : HOLE,
    );
    given.set(
      parameter.name.toLowerCase(),
      formula === undefined ? texts : worthGiving(workOut(formula, frame).things),
    );
  }
  return given;
}

function worthGiving(things: readonly Thing[]): readonly Thing[] {
  const isPlace = (thing: Thing) => typeof thing === 'string' && thing.startsWith(ROOT) && !thing.includes(HOLE);
  return things.length <= MOST_GIVEN_TEXTS || things.every(isPlace) ? things : [HOLE];
}
