// Plays every module and every entry script of the folder.
import type { Plan } from '../summary/plan.ts';
import { leafOf } from '../text/paths.ts';
import { somePart, type Formula } from '../values/formula.ts';
import { setParameters } from './enter.ts';
import type { LoneTests } from './lone-tests.ts';
import { loadModule } from './modules.ts';
import { play } from './play.ts';
import { frameLike, perhaps, Run, Seen, type Frame, type Watcher, type World } from './run.ts';
import { Scope } from './scopes.ts';
import { topOf, type Unit } from './units.ts';
import { mayVisit } from './visits.ts';

export interface Played {
  seen: Seen;
  /** The scripts that were played by themselves, because nothing else runs them or the user says so. */
  starts: ReadonlySet<Unit>;
}

export function playFolder(world: World, named: readonly string[], loneTests: LoneTests): Played {
  loneTests.moveTo(world);
  const order = startingOrder(world);
  const entries = unitsNamed(world, named);
  // Which scripts are loaded is known only afterwards. One that was started too soon is not started the second time,
  // and nothing else is kept of the first, which is as large.
  const playedOrEarly = () => {
    const { early, ...played } = playInOrder(world, order, entries, { loneTests });
    return early.length === 0 ? played : new Set(early);
  };
  const first = playedOrEarly();
  if (!(first instanceof Set)) return first;
  return playInOrder(world, [...order.filter((unit) => !first.has(unit)), ...first], entries, { loneTests });
}

/** Plays the modules and only the given scripts, for a watcher. */
export function replay(world: World, named: readonly string[], scripts: readonly Unit[], watcher: Watcher): void {
  playInOrder(world, scripts, unitsNamed(world, named), { watcher });
}

function unitsNamed(world: World, named: readonly string[]): Set<Unit> {
  return new Set(named.flatMap((path) => world.units.get(world.folder.find(path)?.path ?? '') ?? []));
}

function playInOrder(
  world: World,
  order: readonly Unit[],
  entries: ReadonlySet<Unit>,
  { watcher, loneTests }: { watcher?: Watcher; loneTests?: LoneTests },
) {
  const seen = new Seen(world);
  seen.watcher = watcher;
  const units = [...world.units.values()];
  for (const unit of units) if (unit.summary.manifest) loadModule(unit, { seen, play });
  for (const unit of units) if (unit.kind === 'module') loadModule(unit, { seen, play });

  const starts = new Set<Unit>();
  const loaded = new Set<Unit>();
  const early: Unit[] = [];
  let finished = 0;
  const finishRuns = () => {
    for (; finished < seen.runs.length; finished++) {
      const run = seen.runs[finished] as Run;
      playExports(run, seen);
      for (const unit of run.units) {
        if (loaded.has(unit) || !isPartOf(run, unit)) continue;
        loaded.add(unit);
        if (starts.has(unit) && !entries.has(unit)) early.push(unit);
      }
    }
  };
  finishRuns();
  // A module's own files come first, so that what its functions load is known before scripts are started.
  for (const run of [...seen.runs]) playWaiting(run, seen);
  for (const unit of order) {
    if (loaded.has(unit) && !entries.has(unit) && seen.played.has(topOf(unit))) continue;
    starts.add(unit);
    const isNamed = entries.has(unit);
    const shown = seen.played.has(topOf(unit))
      ? null
      : loneTests?.shownBy(unit, world, (apart) => playWaiting(start(unit, isNamed, apart), apart));
    if (shown) seen.absorb(shown);
    else start(unit, isNamed, seen);
    finishRuns();
  }
  for (const run of seen.runs) playWaiting(run, seen);
  withdrawLateParts(seen.runs, starts, entries);
  return { seen, starts, early };
}

/** Pester starts each test file, and people still start a script that a test dot-sources for its functions. */
function isPartOf({ entry }: Run, unit: Unit): boolean {
  return unit !== entry && !unit.summary.isTest && !(entry.summary.isTest && unit.summary.doesWork);
}

/** What only an event handler or an uncalled function loads is found out last, when it has been started already. */
function withdrawLateParts(runs: readonly Run[], starts: Set<Unit>, entries: ReadonlySet<Unit>): void {
  const withdrawn = new Set<Unit>();
  for (const run of runs) {
    // Of two scripts that load each other, one stays.
    if (withdrawn.has(run.entry)) continue;
    for (const unit of run.units)
      if (isPartOf(run, unit) && !entries.has(unit) && starts.delete(unit)) withdrawn.add(unit);
  }
  for (const run of runs) run.isFragment ||= withdrawn.has(run.entry);
}

function start(unit: Unit, isNamed: boolean, seen: Seen): Run {
  const run = new Run(unit);
  run.units.add(unit);
  run.sourcing.add(unit);
  seen.runs.push(run);
  const frame = frameOf(run, unit, new Scope(null), 'sure', seen);
  // Nobody starts a file of declarations: something that is not known loads it, and may have loaded anything before.
  run.isFragment =
    !isNamed &&
    !unit.summary.doesWork &&
    !topOf(unit).steps.some((step) => typeof step === 'number' || step.do === 'invoke');
  setParameters(topOf(unit), new Map(), frame);
  play(topOf(unit), frame);
  return run;
}

/** Anyone may call what a module exports, and in any order. */
function playExports(run: Run, seen: Seen): void {
  const module = seen.modules.get(run.entry);
  for (const key of module?.listed.function ?? []) {
    const { member, home } = module?.scope.own('function')?.get(key)?.meaning ?? {};
    if (!member || !home || home !== module?.scope || seen.played.has(member.plan)) continue;
    const earlier = seen.misses.length;
    perhaps(frameOf(run, member.unit, new Scope(home), 'sure', seen), (frame) => playAlone(member.plan, frame));
    for (const miss of seen.misses.slice(earlier))
      miss.mayFollowExports ||= miss.run === run && !miss.scope.lookUp('function', miss.name.key)[0];
  }
}

/** The functions and blocks that nothing was seen to call are played where they were made. */
function playWaiting(run: Run, seen: Seen): void {
  for (const { unit, plan, scope, trail } of run.waiting) {
    if (!seen.played.has(plan))
      playAlone(plan, frameLike(frameOf(run, unit, new Scope(scope), 'ever', seen), { trail }));
  }
  run.waiting.length = 0;
}

function playAlone(plan: Plan, frame: Frame): void {
  mayVisit(plan, false, frame.run, frame.scope.version);
  setParameters(plan, new Map(), frame);
  play(plan, frame);
}

function frameOf(run: Run, unit: Unit, scope: Scope, mode: Frame['mode'], seen: Seen): Frame {
  return { seen, run, unit, scope, mode, trail: null, guard: null, left: [], isLaunch: false, play };
}

/** Likely entry scripts first: those that load others, and that no other file names. */
function startingOrder({ units }: World): Unit[] {
  const candidates = [...units.values()].filter(({ kind, summary }) => kind !== 'module' && !summary.manifest);
  const named = new Set(candidates.flatMap((unit) => loadsOf(unit).names));
  const rank = (unit: Unit) =>
    (named.has(leafOf(unit.path).toLowerCase()) ? 4 : 0) +
    (loadsOf(unit).hasAny ? 0 : 2) +
    (unit.summary.doesWork ? 0 : 1);
  return candidates
    .map((unit) => ({ unit, rank: rank(unit) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ unit }) => unit);
}

const loadsByUnit = new WeakMap<Unit, { hasAny: boolean; names: string[] }>();

function loadsOf(unit: Unit): { hasAny: boolean; names: string[] } {
  let loads = loadsByUnit.get(unit);
  if (loads) return loads;
  const targets: Formula[] = [];
  for (const { steps } of unit.summary.plans) {
    for (const step of steps)
      if (typeof step !== 'number' && step.do === 'invoke' && step.target !== null) targets.push(step.target);
  }
  const names: string[] = [];
  const note = (part: Formula) => {
    if (typeof part === 'string' && /\.ps1$/i.test(part)) names.push(leafOf(part.replaceAll('\\', '/')).toLowerCase());
    return false;
  };
  for (const target of targets) somePart(target, note);
  loadsByUnit.set(unit, (loads = { hasAny: targets.length > 0, names }));
  return loads;
}
