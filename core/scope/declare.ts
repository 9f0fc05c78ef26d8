// The steps that put names in a scope, or take them out.
import type { Action, Plan } from '../summary/plan.ts';
import { testFolderOf } from '../summary/file-kinds.ts';
import { reachAndName, type Reach } from '../text/prefixes.ts';
import type { Place } from '../text/span.ts';
import { hasWildcard, matchesWildcard } from '../text/wildcards.ts';
import { sameName } from '../text/words.ts';
import type { Collision } from './mishaps.ts';
import { nameIn, placeIn, type Frame } from './run.ts';
import { isCertain, placesOn, unsure, type Callable, type Name, type Tables } from './scopes.ts';
import { isFacade, scriptOf, type Member, type Unit } from './units.ts';
import { workOutNames, workOutVariable } from './work-out.ts';

type ActionOf<Kind extends Action['do']> = Action & { do: Kind };

/** More modules than this do not have a function of one name by accident. */
const MOST_BY_ACCIDENT = 2;

export function define(step: ActionOf<'define'>, frame: Frame): void {
  const { unit, run, trail } = frame;
  const member = unit.members[step.definition] as Member;
  const name = nameIn(frame, member.command.definition.name, { member, home: frame.scope.module }, step);
  const { version } = frame.scope;
  const isPrivateHelper = isOnlyForItsParent(member, frame);
  putCommand('function', name, step.reach, frame);
  // It changes nothing for the bodies that have been played, so they need not be played again.
  if (isPrivateHelper) frame.scope.version = version;
  run.waiting.push({ unit, plan: member.plan, scope: frame.scope, trail });
}

export function declare(step: ActionOf<'conjure' | 'alias'>, frame: Frame): void {
  const names = workOutNames(step.names, frame);
  if (!names) frame.scope.reaching(step.reach).isOpen = true;
  const targets = step.do === 'alias' ? workOutNames(step.target, frame) : null;
  const target = targets?.length === 1 ? (targets[0] as string) : '';
  const meaning = /[\\/]/.test(target) ? target : target.toLowerCase();
  for (const written of names ?? []) {
    const { name: bare, reach: prefix } = reachAndName(written);
    const reach = bare === written ? step.reach : prefix;
    if (step.do === 'conjure')
      putCommand('function', nameIn(frame, bare, { member: null, home: null }, step), reach, frame);
    else putCommand('alias', nameIn(frame, bare, meaning, step), reach, frame);
  }
}

export function putCommand<Kind extends 'function' | 'alias'>(
  kind: Kind,
  name: Name<Tables[Kind]>,
  reach: Reach,
  frame: Frame,
  called = frame.seen.world.names.of(name.name),
): void {
  const { scope, seen } = frame;
  const target = scope.reaching(reach);
  name.isPrivate ||= reach === 'private';
  // Code that may never run can't be sure to change the scopes around it.
  if (target !== scope && frame.mode !== 'sure') name.guard = unsure();
  seen.defined.add(called);
  if (kind === 'alias') seen.aliased.add(called);
  scope.put(kind, called.key, name, target);
  frame.run.noteAttempted(name);
  if (kind === 'function' && name.previous && target === scope)
    noteCollision(name.previous as Name<Callable>, name as Name<Callable>, frame);
}

export function remove(step: ActionOf<'remove'>, frame: Frame): void {
  const { what } = step;
  for (const written of workOutNames(step.names, frame) ?? []) {
    const pattern = written.toLowerCase();
    for (const scope of frame.scope.chain()) {
      const matching = keysMatching(pattern, scope.own(what), frame);
      for (const key of matching) {
        const removed = nameIn<never>(frame, key, null, step);
        frame.scope.put(what, key, removed, scope);
        frame.run.noteAttempted(removed);
      }
      if (matching.length) break;
      // A built-in alias is in no table. This marks it as gone.
      if (what === 'alias' && !scope.parent)
        putCommand(what, nameIn<string>(frame, written, null, step), 'global', frame);
    }
  }
}

function keysMatching(pattern: string, names: ReadonlyMap<string, unknown> | undefined, { seen }: Frame): string[] {
  if (!hasWildcard(pattern)) return names?.has(pattern) ? [pattern] : [];
  if (!names || seen.isOverdrawn) return [];
  seen.fuel -= names.size;
  return [...names.keys()].filter((key) => matchesWildcard(key, pattern));
}

export function assign(step: ActionOf<'assign'>, frame: Frame): void {
  const { scope } = frame;
  const key = step.name.toLowerCase();
  const name = nameIn(frame, step.name, workOutVariable(key, step.value, frame), step);
  const target = scope.reaching(step.reach);
  if (target !== scope && frame.mode !== 'sure') name.guard = unsure();
  scope.put('variable', key, name, target);
}

/** A script that was called, not dot-sourced, and gets a variable from its caller's scope. */
export function noteRead(step: ActionOf<'read'>, frame: Frame): void {
  const { scope, unit, seen, mode } = frame;
  if (!scope.parent || scope.script !== scope || scope.module || mode !== 'sure' || scope.isOpen) return;
  if (frame.run.sourcing.has(unit)) return;
  const key = step.name.toLowerCase();
  const [found] = scope.own('variable')?.has(key) ? [] : scope.parent.lookUp('variable', key);
  if (!found || found.at.file === unit.path) return;
  const isGlobal = /^\$\{?global:/i.test(
    seen.world.units.get(found.at.file)?.text.slice(found.at.start, found.at.end) ?? '',
  );
  if (!isGlobal) seen.mishaps.hiddenInputs.push({ at: placeIn(frame, step), name: step.name, setAt: found.at });
}

/** A dot-sourced script's parameters are set in its caller's scope, given or not. */
export function noteOverwritten(plan: Plan, given: ReadonlySet<string>, load: Place, frame: Frame): void {
  for (const parameter of frame.mode === 'sure' ? plan.parameters : []) {
    const key = parameter.name.toLowerCase();
    const first = frame.scope.own('variable')?.get(key)?.at;
    if (!first || first.file !== load.file || given.has(key) || keepsValue(key, frame.unit)) continue;
    frame.seen.mishaps.collisions.push({
      kind: 'parameter',
      name: parameter.name,
      at: load,
      first,
      second: placeIn(frame, parameter),
    });
  }
}

/** Its default starts from the variable of its own name, as `$Out = (property Out 'bin')` does. */
function keepsValue(key: string, unit: Unit): boolean {
  const parameter = scriptOf(unit)?.command.definition.signature.parameters.find(({ name }) => sameName(name, key));
  const isComputed = parameter?.default?.value.kind === 'unknown';
  return isComputed && !!parameter.default?.text.split(/[^\w:]+/).some((word) => sameName(word, key));
}

/** A nested function in a module, whose name nothing has been seen to want and that hides nothing. */
function isOnlyForItsParent({ key, command, reach }: Member, { scope, seen }: Frame): boolean {
  if (!scope.module || !command.parent || reach !== 'local' || scope === scope.module) return false;
  return !seen.missed.has(seen.world.names.of(key)) && !scope.lookUp('function', key)[0];
}

function noteCollision(first: Name<Callable>, second: Name<Callable>, frame: Frame): void {
  const [earlier, later] = [first.meaning?.member, second.meaning?.member];
  // A script's own function over a module's, or the other way round, is an override.
  const isOverride = (first.meaning?.home === frame.scope.module) !== (second.meaning?.home === frame.scope.module);
  if (!earlier || !later || earlier === later || isOverride || frame.mode !== 'sure') return;
  // A definition in a branch and a test's stand-in are meant.
  if (!isCertain(first) || first.guard !== second.guard) return;
  const { entry } = frame.run;
  if (entry.summary.isTest || (earlier.unit !== later.unit && testFolderOf(entry.path) !== undefined)) return;
  if (bodyOf(earlier) === bodyOf(later) || isFacade(earlier) || isFacade(later)) return;
  const before = [...placesOn(first.trail), first.at];
  const after = [...placesOn(second.trail), second.at];
  const at = after.find((place, depth) => place.file !== before[depth]?.file || place.start !== before[depth].start);
  const collision: Collision = {
    kind: 'function',
    name: second.name,
    at: at ?? second.at,
    first: first.at,
    second: second.at,
  };
  if (earlier.unit !== later.unit && collision.at === second.at && later.reach === 'global')
    collision.overriding = [earlier.command, later.command];
  const isSameLoad = first.trail?.at.file === second.trail?.at.file && first.trail?.at.start === second.trail?.at.start;
  if (isSameLoad && second.trail) collision.load = second.trail.at;
  if (isSameLoad && first.meaning?.home !== second.meaning?.home) {
    if ((frame.seen.world.functions.get(later.key)?.length ?? 0) > MOST_BY_ACCIDENT) return;
    collision.hook = later.command;
  }
  frame.seen.mishaps.collisions.push(collision);
}

function bodyOf({ unit, command: { definition } }: Member): string {
  return unit.text.slice(definition.nameSpan.end, definition.end).replace(/\s+/g, '');
}
