// What a call means where it stands, and what follows from that.
import { namesPester } from '../catalog/pester.ts';
import type { Action, InvokeStep } from '../summary/plan.ts';
import type { CallSite } from '../summary/summary.ts';
import { leafOf } from '../text/paths.ts';
import { reachAndName } from '../text/prefixes.ts';
import type { Span } from '../text/span.ts';
import { CURRENT, HOLE, ROOT, somePart } from '../values/formula.ts';
import { callScript, dotSource, enterFunction } from './enter.ts';
import type { Calling } from './given.ts';
import { followLoad, recordOf, type Loading } from './loads.ts';
import { lostFrom } from './lost.ts';
import { exportedBy } from './module-names.ts';
import { COMPUTED, PROGRAM, unknown } from './outside.ts';
import { anchored } from './paths.ts';
import { frameLike, hasUnknownPast, isReal, perhaps, placeIn, sight, type Frame } from './run.ts';
import { noteUnfollowed, runBlock } from './run-blocks.ts';
import { isExact, NOTHING, type Thing } from './scopes.ts';
import { scriptOf, type CalledName } from './units.ts';
import { workOut } from './work-out.ts';

const CONJURED = unknown('It is defined at run time, so its parameters are not known.');
const BLOCK = unknown('It runs a script block.');
const UNFOLLOWED = unknown('The script that it runs is not in this folder, or its path is known only at run time.');

const MOST_ALIAS_HOPS = 8;
const NO_PATHS: InvokeStep['passed'] = [];

/** Aliases come before functions, whatever their scopes. */
export function callByName(
  call: number,
  step: InvokeStep | null,
  frame: Frame,
  called = frame.unit.names[call] as CalledName,
  hops = 0,
): void {
  const { seen, unit, scope } = frame;
  if (!seen.defined.has(called)) {
    if (!callInScope(call, step, frame, called)) miss(call, called, frame);
    return;
  }
  const ever = frame.mode === 'ever';
  const aliases = seen.aliased.has(called) ? scope.lookUp('alias', called.key, ever) : NOTHING;
  for (const alias of aliases) {
    if (!alias) continue;
    if (!alias.meaning || hops >= MOST_ALIAS_HOPS) sight(frame, call, CONJURED);
    else if (/[\\/]/.test(alias.meaning)) callThroughAlias(alias.meaning, call, step, frame);
    else callByName(call, step, frame, seen.world.names.of(alias.meaning), hops + (aliases.length > 1 ? 3 : 1));
  }
  if (aliases.at(-1) !== null) return;

  const functions = scope.lookUp('function', called.key, ever);
  if (functions[0] && called.isAlias && !scope.global.own('alias')?.has(called.key) && !scope.seesUnknown()) {
    return sight(frame, call, called);
  }
  for (const name of functions) {
    if (!name?.meaning) {
      // A function that only a branch defines is taken to be there, unless it stands in for a built-in command.
      if (functions.length + aliases.length === 2 || called.existsOutside) miss(call, called, frame);
      continue;
    }
    const { member, home } = name.meaning;
    // A test's stand-in says nothing of the command that the code under test means.
    if (member?.unit.summary.isTest && !unit.summary.isTest) miss(call, called, frameLike(frame, { mode: 'maybe' }));
    else sight(frame, call, member?.found ?? CONJURED);
    if (mayBeImportedThere(call, called, frame)) sight(frame, call, called);
    if (!member) continue;
    const calling = { site: unit.summary.calls[call] as CallSite, passed: step?.passed ?? NO_PATHS };
    // Of several that it may mean, only one runs.
    if (functions[1]) perhaps(frame, (branch) => enterFunction(member, home, calling, branch));
    else enterFunction(member, home, calling, frame);
  }
}

/** A script that is not there is not missed here, since whether the alias is made may depend on that. */
function callThroughAlias(path: string, call: number, step: InvokeStep | null, frame: Frame): void {
  const site = frame.unit.summary.calls[call] as CallSite;
  if (!/\.ps1$/i.test(path)) return sight(frame, call, COMPUTED);
  const place = anchored(path, frame);
  const isLoose = !place || place.isGuess || !frame.seen.world.folder.find(place.path);
  const loading: Loading = { kind: site.operator === '.' ? 'dot-source' : 'call', at: site, isLoose };
  runScript(path, loading, { site, passed: step?.passed ?? NO_PATHS }, call, frame);
}

/** `script:Get-Thing` looks in that one scope. False if the name has no such prefix, or the function is not there. */
function callInScope(call: number, step: InvokeStep | null, frame: Frame, { key }: CalledName): boolean {
  if (!key.includes(':')) return false;
  const { reach, name } = reachAndName(key);
  const scope = frame.scope.reaching(reach);
  if (name === key || !scope.own('function')?.get(name)?.meaning) return false;
  const site = frame.unit.summary.calls[call] as CallSite;
  for (const found of scope.lookUp('function', name, frame.mode === 'ever')) {
    if (!found?.meaning) continue;
    const { member, home } = found.meaning;
    sight(frame, call, member?.found ?? CONJURED);
    if (member) enterFunction(member, home, { site, passed: step?.passed ?? NO_PATHS }, frame);
  }
  return true;
}

/** A block that some command runs on another machine may get the name from a module that is imported there. */
function mayBeImportedThere(call: number, { key }: CalledName, { unit, scope }: Frame): boolean {
  const isRemote = unit.hasRemoteCalls && unit.summary.calls[call]?.versions?.isRemote;
  if (!isRemote || scope.own('function')?.has(key)) return false;
  return scope.seesForeignImport() || scope.seesUnknown();
}

export function invoke(step: InvokeStep, frame: Frame): void {
  const { call, target } = step;
  if (target === null) return callByName(call, step, frame);
  const { seen, unit, scope } = frame;
  const site = unit.summary.calls[call] as CallSite;
  const worked = workOut(target, frame);
  const { things, isLoose } = worked;
  const isDotted = site.operator === '.';
  const loading: Loading = { kind: isDotted ? 'dot-source' : 'call', at: site, isLoose };
  // A name that comes from a parameter or another file is only one that it may have.
  const isOwn = !somePart(
    target,
    (part) => typeof part !== 'string' && (part.op === 'variable' || part.op === 'output'),
  );
  if (things.length === 0) sight(frame, call, UNFOLLOWED);
  if (things.length === 0 && isDotted) recordOf(loading, frame);

  const run = (thing: Thing, inner: Frame) => {
    if (typeof thing !== 'string') {
      sight(frame, call, BLOCK);
      runCode(thing, isDotted, site, inner);
    } else if (isScriptPath(thing, isDotted, frame)) {
      runScript(thing, loading, { site, passed: step.passed }, call, inner);
    } else if (thing.includes(HOLE) || !isOwn) {
      sight(frame, call, /\.(?:exe|com|bat|cmd)$/i.test(thing) ? PROGRAM : COMPUTED);
      if (thing.endsWith(HOLE)) seen.dispatchers.set(scope, frame.run);
      scope.isOpen ||= isDotted && !thing.includes(HOLE);
    } else {
      callQualified(thing, step, inner);
    }
  };
  // A filter that is not followed lets through scripts that were never meant to be dot-sourced here.
  const chancy = isLoose && isDotted && frame.mode === 'sure' ? frameLike(frame, { mode: 'maybe' }) : frame;
  for (const thing of things) {
    if (isExact(worked)) run(thing, frame);
    else perhaps(things.length > 1 ? chancy : frame, (inner) => run(thing, inner));
  }
}

export function include(step: Action & { do: 'include' }, frame: Frame): void {
  for (const thing of workOut(step.code, frame).things)
    runCode(typeof thing === 'string' ? { file: null } : thing, true, step, frame);
}

export function passUnread({ seen, scope, run }: Frame): void {
  scope.reaching('script').isOpen = true;
  seen.dispatchers.set(scope, run);
}

function runCode(code: Exclude<Thing, string>, isDotted: boolean, span: Span, frame: Frame): void {
  if ('plan' in code) return runBlock(code, isDotted ? 'inline' : 'child', span, frame);
  if (!isDotted) return noteUnfollowed(code, frame);
  // A data file is read this way for its value.
  if (/\.psd1$/i.test(code.file ?? '')) return;
  const followed = !code.file?.toLowerCase().endsWith('.ps1')
    ? null
    : followLoad(code.file, { kind: 'dot-source', at: span, isLoose: false }, frame);
  for (const unit of followed?.units ?? []) dotSource(unit, placeIn(frame, span), null, frame);
  frame.scope.isOpen ||= !followed?.units.length || followed.isOpen;
}

function runScript(text: string, loading: Loading, calling: Calling, call: number, frame: Frame): void {
  const { seen, scope } = frame;
  const { units, isAssumed, isOpen } = followLoad(text, loading, frame);
  const isDotted = loading.kind === 'dot-source';
  scope.isOpen ||= isOpen && isDotted;
  if (isOpen && text.includes(HOLE)) seen.dispatchers.set(scope, frame.run);
  if (units.length !== 1) sight(frame, call, UNFOLLOWED);
  for (const unit of units) {
    const script = scriptOf(unit);
    if (script && units.length === 1) sight(frame, call, isAssumed ? script.assumed : script.found);
    const enter = (inner: Frame) =>
      isDotted ? dotSource(unit, placeIn(frame, calling.site), calling, inner) : callScript(unit, calling, inner);
    if (units.length > 1) perhaps(frame, enter);
    else enter(frame);
  }
}

/** `Name`, `Module\Name`, or the path of a program. */
function callQualified(text: string, step: InvokeStep, frame: Frame): void {
  const called = frame.seen.world.names.of(text);
  const [, module, name] = /^(\w[\w.-]*)\\([^\\/.]+)$/.exec(text) ?? [];
  if (!module || !name) {
    return /[\\/]/.test(text) ? sight(frame, step.call, PROGRAM) : callByName(step.call, step, frame, called);
  }
  const members = exportedBy(module, name, frame);
  if (members.length === 0) sight(frame, step.call, called);
  for (const { found } of members) sight(frame, step.call, found);
}

function isScriptPath(text: string, isDotted: boolean, { seen }: Frame): boolean {
  if (/\.ps1$/i.test(text)) return true;
  if (text.endsWith(HOLE)) return isDotted;
  // PowerShell adds .ps1 to a path that has no extension.
  const isLocal = text.startsWith(ROOT) || text.startsWith(CURRENT) || /^\.\.?[\\/]/.test(text);
  const leaf = leafOf(text.replaceAll('\\', '/'));
  return isLocal && !leaf.includes('.') && seen.world.folder.named(`${leaf}.ps1`).length > 0;
}

function miss(call: number, name: CalledName, frame: Frame): void {
  const { seen, unit, scope, run } = frame;
  sight(frame, call, name);
  const isOwn = seen.world.functions.has(name.key);
  if (!isOwn && (name.existsOutside || namesPester(name.key))) return;
  const hasUnknownLoad = scope.seesUnknown();
  const isOpen = hasUnknownLoad || hasUnknownPast(frame);
  scope.isOpen ||= !isOwn && unit.summary.calls[call]?.operator === '.';
  const isReached = frame.mode === 'sure';
  const lost = isOwn && isReached && !isOpen ? lostFrom(name.key, frame) : undefined;
  if (isOwn) seen.missed.add(name);
  seen.misses.push({
    unit,
    call,
    name,
    scope,
    run,
    guard: frame.guard,
    isReached,
    isReal: isReal(frame),
    hasUnknownLoad,
    isOpen,
    lost,
    mayFollowExports: false,
  });
}
