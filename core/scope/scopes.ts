// PowerShell's scopes, as they stand at one moment of a run.
import type { Reach } from '../text/prefixes.ts';
import type { Place } from '../text/span.ts';
import { HOLE } from '../values/formula.ts';
import type { Member, Unit } from './units.ts';

/** The loads that led somewhere, innermost first. */
export interface Trail {
  at: Place;
  outer: Trail | null;
}

/** A branch. What it defined is certain while it is being run, and only possible afterwards. */
export interface Guard {
  isOpen: boolean;
  outer: Guard | null;
  /** Its scope's version when the branch began. */
  version: number;
}

/** A branch of its own, for a step that may never have run. */
export function unsure(): Guard {
  return { isOpen: false, outer: null, version: 0 };
}

export interface Name<Meaning> {
  name: string;
  /** Null once it has been removed. */
  meaning: Meaning | null;
  at: Place;
  trail: Trail | null;
  guard: Guard | null;
  isPrivate: boolean;
  /** What the name meant in this scope before. */
  previous: Name<Meaning> | null;
}

export interface Callable {
  /** Null for a function whose text is put together at run time. */
  member: Member | null;
  /** The top scope of the module that it belongs to. */
  home: Scope | null;
}

/** A text, a script block, the code in a file, or code that is not known. */
export type Thing = string | { unit: Unit; plan: number } | { file: string | null };

/** What a formula comes to, and a variable holds. */
export interface Worked {
  things: readonly Thing[];
  /** Some of the things may be ones that no run gets. */
  isLoose: boolean;
  /** Runs may differ in what they get, if only in whether they get anything. */
  varies: boolean;
}

export function exactly(things: readonly Thing[]): Worked {
  return { things, isLoose: false, varies: false };
}

/** Every run gets just these things. */
export function isExact({ isLoose, varies }: Worked): boolean {
  return !isLoose && !varies;
}

export const NOT_WORKED_OUT = exactly([HOLE]);

export interface Tables {
  function: Callable;
  /** The name that it stands for, in lower case, or a path as it is written. Empty if that is not known. */
  alias: string;
  variable: Worked;
}

export type NameKind = keyof Tables;

const MOST_CANDIDATES = 16;
/** What `Scope.lookUp` gives for a name that means nothing. */
export const NOTHING: readonly null[] = [null];

let clock = 0;

export class Scope {
  readonly parent: Scope | null;
  readonly global: Scope;
  /** What `$script:` means here. */
  readonly script: Scope;
  /** The top scope of the module that this one is in. */
  readonly module: Scope | null;
  /** Differs between two moments if the commands in sight may differ. */
  version: number;
  /** Code that could not be followed has run here, so any name may exist. */
  isOpen = false;
  /** A module from outside the folder was imported here. */
  hasForeignImport = false;
  /** The modules imported here, by their top scopes. */
  imports: Map<Scope, Place> | undefined;
  /** How often each file has been dot-sourced here. */
  sourced: Map<Unit, number> | undefined;
  /** For the first scope of a job or the like, the scope that started it. */
  starter: { scope: Scope; at: Place } | null = null;
  readonly #tables: { [Kind in NameKind]: Map<string, Name<Tables[Kind]>> | undefined } = {
    function: undefined,
    alias: undefined,
    variable: undefined,
  };

  constructor(parent: Scope | null, kind: 'block' | 'script' | 'module' = 'block') {
    this.parent = parent;
    this.global = parent?.global ?? this;
    this.script = parent && kind === 'block' ? parent.script : this;
    this.module = kind === 'module' ? this : (parent?.module ?? null);
    this.version = parent?.version ?? ++clock;
  }

  /** The names in this scope alone. */
  own<Kind extends NameKind>(kind: Kind): ReadonlyMap<string, Name<Tables[Kind]>> | undefined {
    return this.#tables[kind];
  }

  /** What a name may mean in this scope alone, the latest first. */
  candidates<Kind extends NameKind>(kind: Kind, key: string): Name<Tables[Kind]>[] {
    const found: Name<Tables[Kind]>[] = [];
    gather(this.#tables[kind]?.get(key), found, false, true);
    return found;
  }

  /** This scope and those above it. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
    return scopes;
  }

  reaching(reach: Reach): Scope {
    return reach === 'global' ? this.global : reach === 'script' ? this.script : this;
  }

  openBranch(outer: Guard | null): Guard {
    return { isOpen: true, outer, version: this.version };
  }

  /** The commands that it defined are now only possible, which changes what is in sight. */
  closeBranch(guard: Guard): void {
    guard.isOpen = false;
    if (this.version === guard.version) return;
    clock++;
    for (const scope of this.chain()) if (scope.version > guard.version) scope.version = clock;
  }

  /** Puts a name in `target`, which is this scope or one above it. */
  put<Kind extends NameKind>(kind: Kind, key: string, name: Name<Tables[Kind]>, target: Scope = this): void {
    const tables = target.#tables as Record<Kind, Map<string, Name<Tables[Kind]>> | undefined>;
    const table = (tables[kind] ??= new Map());
    name.previous = table.get(key) ?? null;
    table.set(key, name);
    if (kind === 'variable') return;
    this.version = ++clock;
    if (target !== this) for (const scope of this.chain()) scope.version = clock;
  }

  /**
   * What a name may mean here, the likeliest first. Null at the end says that it may also mean nothing. With `ever`,
   * for code that could run at any time, definitions that were replaced count too. `skips` leaves out some of
   * this scope's own, by where they were made.
   */
  lookUp<Kind extends NameKind>(
    kind: Kind,
    key: string,
    ever = false,
    skips?: (at: Place) => boolean,
  ): readonly (Name<Tables[Kind]> | null)[] {
    const nearest = this.#nearest(kind, key);
    if (!nearest) return NOTHING;
    if (!ever && !skips && nearest.meaning !== null && !nearest.isPrivate && isCertain(nearest)) return [nearest];
    const found: (Name<Tables[Kind]> | null)[] = [];
    let isSettled = gather(this.#tables[kind]?.get(key), found, ever, true, skips);
    for (let scope = this.parent; scope && !isSettled; scope = scope.parent) {
      isSettled = gather(scope.#tables[kind]?.get(key), found, ever, false);
    }
    if (!isSettled) found.push(null);
    return found;
  }

  seesForeignImport(): boolean {
    return this.hasForeignImport || (this.parent?.seesForeignImport() ?? false);
  }

  /** Whether anything unknown may be in sight. */
  seesUnknown(): boolean {
    return this.isOpen || (this.parent?.seesUnknown() ?? false);
  }

  #nearest<Kind extends NameKind>(kind: Kind, key: string): Name<Tables[Kind]> | undefined {
    let name = this.#tables[kind]?.get(key);
    for (let scope = this.parent; scope && !name; scope = scope.parent) name = scope.#tables[kind]?.get(key);
    return name;
  }
}

/** Adds what one scope may hold under a name. Says whether it surely holds something. */
function gather<T>(
  latest: Name<T> | undefined,
  found: (Name<T> | null)[],
  ever: boolean,
  isOwn: boolean,
  skips?: (at: Place) => boolean,
): boolean {
  let isSettled = false;
  let guard: Guard | null | undefined;
  for (let name = latest ?? null, count = 0; name && count < MOST_CANDIDATES; name = name.previous, count++) {
    if (skips?.(name.at)) continue;
    // Within one branch, the later definition surely replaced the earlier.
    if (!ever && name.guard === guard) continue;
    guard = name.guard;
    const isThere = name.meaning !== null && (isOwn || !name.isPrivate);
    if (isThere) found.push(name);
    isSettled ||= isThere && isCertain(name);
    if (isCertain(name) && !ever) break;
  }
  return isSettled;
}

export function isCertain({ guard }: { guard: Guard | null }): boolean {
  return guard === null || guard.isOpen;
}

/** Outermost first. */
export function placesOn(trail: Trail | null): Place[] {
  const places: Place[] = [];
  for (let step = trail; step; step = step.outer) places.push(step.at);
  return places.reverse();
}
