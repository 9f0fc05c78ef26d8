// The state of playing one folder through: what has been seen, the run in hand, and the body in hand.
import type { Load, Target } from '../project/project.ts';
import type { Plan } from '../summary/plan.ts';
import type { Listed } from '../summary/summary.ts';
import { foldersAbove } from '../text/paths.ts';
import type { Place, Span } from '../text/span.ts';
import type { Folder } from './folder.ts';
import type { Loaders } from './loaders.ts';
import { noMishaps, type Cause } from './mishaps.ts';
import type { Repositories } from './repositories.ts';
import type { Guard, Name, Scope, Trail } from './scopes.ts';
import { topOf, type CalledName, type Member, type Names, type Unit } from './units.ts';

/** The folder, as it stands before anything is played. */
export interface World {
  units: ReadonlyMap<string, Unit>;
  folder: Folder;
  repositories: Repositories;
  names: Names;
  loaders: Loaders;
  /** In lower case. */
  neededVariables: ReadonlySet<string>;
  /** The project's functions by lower-case name. */
  functions: ReadonlyMap<string, readonly Member[]>;
}

/** What a call was seen to mean: a target, or a name that no function in sight has. */
export type Sighting = Target | CalledName;

/** By a file's calls. Most mean one thing, and get no set. */
interface Sightings {
  meanings: (Sighting | Set<Sighting> | undefined)[];
  isReal: boolean[];
}

/** A call, in one run, to a name that no function in sight has. */
export interface Miss {
  unit: Unit;
  call: number;
  name: CalledName;
  scope: Scope;
  run: Run;
  /** The innermost branch around the calls that led here. */
  guard: Guard | null;
  /** The call is known to run in this scope. */
  isReached: boolean;
  isReal: boolean;
  /** A load on the way could not be followed. */
  hasUnknownLoad: boolean;
  /** That, or what ran before is not known. */
  isOpen: boolean;
  lost: Lost | undefined;
  /** It is in an export that was played by itself and does not bring the function. Any other may have run before. */
  mayFollowExports: boolean;
}

export interface Lost {
  member: Member;
  cause: Cause;
}

export interface LoadedModule {
  name: string;
  /** The manifest, or else the .psm1. */
  unit: Unit;
  scope: Scope;
  /** What it exports by itself, and what is left of that after its manifest. */
  exports: Exports;
  listed: Exports;
  /** Its manifest lists its functions, and each was found. It then exports no others, whatever else it may load. */
  isComplete: boolean;
  /** The commands that it exports on some runs only. */
  unsure: ReadonlySet<string>;
  /** In calls. */
  size: number;
  /** The scripts and modules that import it, by their global scopes, which its functions can see. */
  importers: Map<Scope, Unit>;
}

export interface Exports {
  function: string[];
  alias: string[];
  variable: string[];
}

export interface SeenLoad extends Omit<Load, 'to' | 'assumed' | 'inCycle'> {
  /** Each file, and whether it was only assumed. */
  to: Map<string, boolean>;
}

/** What playing shows of files that load no others. */
export type Shown = Pick<Seen, 'runs' | 'loads' | 'sightings' | 'misses' | 'missed' | 'defined' | 'aliased'>;

const FUEL = 500_000;
const FUEL_PER_CALL = 20;
const OVERDRAFT = 1_000_000;
const MOST_DEPTH = 120;

export interface Watcher {
  plan: Plan;
  /** Told of each of the plan's steps before it is played, and of its end. */
  onStep(frame: Frame, offset: number): void;
  /** It has seen enough, so nothing new is started. */
  isDone: boolean;
}

/** Everything that playing the folder has shown so far. */
export class Seen {
  readonly world: World;
  /** Names that some scope has been given as a function or alias. No other name needs looking up. */
  readonly defined = new Set<CalledName>();
  /** Those of them that were aliases. */
  readonly aliased = new Set<CalledName>();
  readonly sightings = new Map<Unit, Sightings>();
  /** The files whose sightings were absorbed, and are still another's. */
  readonly #borrowed = new Set<Unit>();
  readonly misses: Miss[] = [];
  readonly missed = new Set<CalledName>();
  readonly loads = new Map<string, SeenLoad>();
  /** By manifest and by .psm1. */
  readonly modules = new Map<Unit, LoadedModule>();
  /** For the top scope of each of those, its run. */
  readonly runOf = new Map<Scope, Run>();
  /** Those by their folders. */
  readonly modulesIn = new Map<string, LoadedModule[]>();
  /** Those that were played again under a script's global scope. */
  readonly modulesUnder = new Map<Scope, Map<Unit, LoadedModule>>();
  /** Both kinds, by their top scopes. */
  readonly moduleAt = new Map<Scope, LoadedModule>();
  readonly runs: Run[] = [];
  readonly played = new Set<Plan>();
  /** Scopes from which something unknown was run. It may have been any script. */
  readonly dispatchers = new Map<Scope, Run>();
  readonly wanted = new Set<string>();
  /** Those that have been paid for. Making one again costs a step for each path that it gives. */
  readonly listings = new Set<string>();
  readonly mishaps = noMishaps();
  /** Steps left before nothing is played twice, which bounds the work whatever the folder. */
  fuel: number;
  /** Items of lists left before no long list is worked out, since each step may multiply or go through one. */
  thingsLeft: number;
  /** How many bodies and manifests are being played, one inside the other. */
  depth = 0;
  watcher: Watcher | undefined;

  constructor(world: World, units: Iterable<Unit> = world.units.values(), fuel = FUEL) {
    this.world = world;
    this.fuel = fuel;
    for (const { summary } of units) this.fuel += FUEL_PER_CALL * summary.calls.length;
    this.thingsLeft = this.fuel;
  }

  /** Paths, imports and exports are worked out for a good while after the fuel is spent, and are unknown after that. */
  get isOverdrawn(): boolean {
    return this.fuel < -OVERDRAFT;
  }

  /** What lies deeper in a chain of calls and loads is played later, by itself. */
  get isTooDeep(): boolean {
    return this.depth >= MOST_DEPTH;
  }

  /** The modules in a file's folder and in those above it, the nearest first. */
  modulesAround(file: string): LoadedModule[] {
    return foldersAbove(file).flatMap((folder) => this.modulesIn.get(folder) ?? []);
  }

  /** Takes in what playing some files that have not been played here showed. That is left as it is. */
  absorb({ runs, loads, sightings, misses, missed, defined, aliased }: Shown): void {
    runs.forEach((run) => {
      this.runs.push(run);
      this.played.add(topOf(run.entry));
    });
    loads.forEach((load, key) => this.loads.set(key, load));
    misses.forEach((miss) => this.misses.push(miss));
    missed.forEach((name) => this.missed.add(name));
    defined.forEach((name) => this.defined.add(name));
    aliased.forEach((name) => this.aliased.add(name));
    sightings.forEach((known, unit) => {
      this.sightings.set(unit, known);
      this.#borrowed.add(unit);
    });
  }

  /** What a call meant when a script really got there replaces what it meant in a body played by itself. */
  sight(unit: Unit, call: number, sighting: Sighting, isReal: boolean): void {
    const known = this.#ownSightingsIn(unit);
    const { meanings } = known;
    if (known.isReal[call] && !isReal) return;
    const earlier = isReal && !known.isReal[call] ? undefined : meanings[call];
    known.isReal[call] = isReal;
    if (earlier === undefined || earlier === sighting) meanings[call] = sighting;
    else if (earlier instanceof Set) earlier.add(sighting);
    else meanings[call] = new Set([earlier, sighting]);
  }

  #ownSightingsIn(unit: Unit): Sightings {
    const known = this.sightings.get(unit);
    if (known && !this.#borrowed.delete(unit)) return known;
    const { length } = unit.names;
    const own = known
      ? { meanings: known.meanings.map((one) => (one instanceof Set ? new Set(one) : one)), isReal: [...known.isReal] }
      : { meanings: new Array<undefined>(length).fill(undefined), isReal: new Array<boolean>(length).fill(false) };
    this.sightings.set(unit, own);
    return own;
  }
}

/** The current directory. */
export interface Location {
  /** Null unless a script has set it to one in the folder. */
  path: string | null;
  /** No script has set it, so it is most likely the script's own folder or one above. */
  isFirst: boolean;
  /** The branch in which it was set, and where a run that skips that is. */
  set: { guard: Guard; before: Location } | null;
  /** Where `Pop-Location` leads, and the branch in which that was left. */
  pushed: { location: Location; guard: Guard | null } | null;
}

/** A `try`, or a body with a `trap`, that is being played. */
interface Attempt {
  /** Where its names start in `Run.attempted`. */
  from: number;
  /** While its handlers are played, those names, with the guards that they get back. */
  doubted: { name: Name<unknown>; guard: Guard | null }[];
}

/** One entry script, or one module, from its start to its end. */
export class Run {
  readonly entry: Unit;
  /** Every file that it ran. */
  readonly units = new Set<Unit>();
  /** Functions that were defined in a scope that has ended, or in a block that has not run. */
  readonly lost = new Map<string, Lost>();
  /** Functions in blocks that other code gets, and may dot-source. */
  readonly handedOn = new Set<string>();
  /** The modules that it imports by their paths, and so does not expect to be installed. */
  importedByPath = new Set<Unit>();
  /** By file, the folder's modules of a name that it imports, and of another version than it asks for. */
  refused: Map<Unit, Set<Unit>> | undefined;
  readonly visits = new Map<Plan, { count: number; version: number }>();
  /** How often each loader has been called with each set of arguments. */
  visitsByArguments: Map<Plan, Map<string, number>> | undefined;
  /** Functions and blocks that have been made. Those that nothing calls are played last. */
  readonly waiting: { unit: Unit; plan: Plan; scope: Scope; trail: Trail | null }[] = [];
  /** The files being dot-sourced just now. */
  readonly sourcing = new Set<Unit>();
  /** The calls to `Export-ModuleMember`, with the names that each matched. A null list was not given. */
  readonly exporting: (Record<keyof Exports, string[] | null> & { isCertain: boolean; varies: boolean })[] = [];
  /** The functions that export lists name. */
  readonly exported: { unit: Unit; listed: Listed[] }[] = [];
  /** Outermost first. */
  readonly attempts: Attempt[] = [];
  /** The commands that have been defined or removed since the outermost began. */
  readonly attempted: Name<unknown>[] = [];
  location: Location = { path: null, isFirst: true, set: null, pushed: null };
  /** Its entry is a file of declarations, or a part of another script, before which anything may have been loaded. */
  isFragment = false;

  constructor(entry: Unit) {
    this.entry = entry;
  }

  noteAttempted(name: Name<unknown>): void {
    if (this.attempts.length > 0) this.attempted.push(name);
  }
}

/** One body being played. */
export interface Frame {
  seen: Seen;
  run: Run;
  unit: Unit;
  scope: Scope;
  /** `sure`: it runs here and now. `maybe`: it may run here, or somewhere else. `ever`: it may run at any time. */
  mode: 'sure' | 'maybe' | 'ever';
  trail: Trail | null;
  guard: Guard | null;
  /** The scopes that calls into and out of modules have left behind, the latest first. */
  left: readonly Scope[];
  /** It is the command line of another PowerShell, so its loads are launches. */
  isLaunch: boolean;
  /** Plays a body. The steps are given it here, since they and it call each other. */
  play(plan: Plan, frame: Frame): void;
}

/** A frame like another. Spreading one is several times slower, and gives frames of many shapes. */
export function frameLike(frame: Frame, changes?: Partial<Frame>): Frame {
  const { seen, run, unit, scope, mode, trail, guard, left, isLaunch, play } = frame;
  const copy = { seen, run, unit, scope, mode, trail, guard, left, isLaunch, play };
  return changes ? Object.assign(copy, changes) : copy;
}

export function sight(frame: Frame, call: number, sighting: Sighting): void {
  frame.seen.sight(frame.unit, call, sighting, isReal(frame));
}

/** A script gets here as people run it: not a module played by itself, nor a test calling the code under test. */
export function isReal({ mode, unit, run: { entry } }: Frame): boolean {
  return (
    mode === 'sure' && (entry.summary.isTest ? unit.summary.isTest : entry.kind === 'script' || entry.kind === 'batch')
  );
}

/** What ran before a fragment is not known. A job that it starts has none of that. */
export function hasUnknownPast({ run, scope }: Pick<Frame, 'run' | 'scope'>): boolean {
  return run.isFragment && !scope.global.starter;
}

export function placeIn({ unit }: { unit: Unit }, { start, end }: Span): Place {
  return { file: unit.path, start, end };
}

export function nameIn<Meaning>(frame: Frame, name: string, meaning: Meaning | null, span: Span): Name<Meaning> {
  const { trail, guard } = frame;
  return { name, meaning, at: placeIn(frame, span), trail, guard, isPrivate: false, previous: null };
}

/** Plays something that may or may not happen. */
export function perhaps(frame: Frame, play: (frame: Frame) => void): void {
  const guard = frame.scope.openBranch(frame.guard);
  play(frameLike(frame, { guard }));
  frame.scope.closeBranch(guard);
}
