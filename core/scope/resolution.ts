// The outcome of playing a folder: what each call means, and where each file stands.
import type { Load, Target } from '../project/project.ts';
import type { CallSite } from '../summary/summary.ts';
import { append, cached } from '../text/groups.ts';
import { leafOf } from '../text/paths.ts';
import { sameName } from '../text/words.ts';
import { Assumptions } from './assume.ts';
import { globalChangesIn, type GlobalChanges } from './global-changes.ts';
import { listLoads } from './load-list.ts';
import type { LoneTests } from './lone-tests.ts';
import { membershipOf, type ModuleMembership } from './membership.ts';
import { settleMisses, type Fallbacks } from './misses.ts';
import { COMPUTED, unknown, type Outside } from './outside.ts';
import { playFolder } from './play-folder.ts';
import type { Seen, Sighting, World } from './run.ts';
import { isFacade, scriptOf, type CalledName, type Member, type Unit } from './units.ts';

const NOT_FOLLOWED: readonly Target[] = [COMPUTED];

const lists = new WeakMap<Target, readonly Target[]>();

/** The same list at each link, so that a call whose one meaning is unchanged is seen to be so at once. */
function alone(target: Target): readonly Target[] {
  return cached(lists, target, listOfOne);
}

function listOfOne(target: Target): readonly Target[] {
  return [target];
}

/** A function that loads its namesake and then calls it does not mean itself, even if the load is in a branch. */
function withoutFacade(meanings: readonly Target[], caller: Member | null | undefined): readonly Target[] {
  const isFacadeAmong =
    caller?.command.definition.kind === 'function' &&
    meanings.length > 1 &&
    meanings.includes(caller.found) &&
    isFacade(caller);
  return isFacadeAmong ? meanings.filter((target) => target !== caller.found) : meanings;
}

export class Resolution {
  readonly seen: Seen;
  /** The scripts that nothing else runs. */
  readonly starts: ReadonlySet<Unit>;
  readonly membership: ModuleMembership;
  readonly loads: Load[];
  readonly assumptions: Assumptions;
  readonly globalChangesFor: (unit: Unit) => GlobalChanges;
  readonly #outside: Outside;
  readonly #fallbacks: Fallbacks;
  readonly #modularFiles: Set<string>;
  #runners: Map<Unit, Set<Unit>[]> | undefined;

  constructor(world: World, entries: readonly string[], outside: Outside, loneTests: LoneTests) {
    ({ seen: this.seen, starts: this.starts } = playFolder(world, entries, loneTests));
    this.#outside = outside;
    this.membership = membershipOf(this.seen);
    this.#modularFiles = new Set([...this.membership.moduleOf.keys()].map(({ path }) => path));
    this.assumptions = new Assumptions(this.seen, this.membership);
    this.#fallbacks = settleMisses(this.seen, this.assumptions);
    this.globalChangesFor = globalChangesIn(this.seen, this.membership);
    this.loads = listLoads(this.seen);
  }

  /** For each call of a file, all that it may mean, the likeliest first. */
  meaningsIn(unit: Unit): (readonly Target[])[] {
    const sightings = this.seen.sightings.get(unit)?.meanings;
    const fallbacks = this.#fallbacks.get(unit);
    return unit.names.map((name, call) => {
      const sighting = sightings?.[call];
      if (sighting === undefined) return this.#unplayed(unit, name, unit.summary.calls[call] as CallSite);
      const fallback = fallbacks?.[call];
      if (!(sighting instanceof Set)) return this.#meaningsOf(sighting, fallback);
      return withoutFacade(this.#meaningsOfAll(sighting, fallback), unit.owners[unit.summary.calls[call]?.body ?? 0]);
    });
  }

  /** What a name or a script's path means with no scope to go by. */
  anywhere(written: string, from: Unit | undefined): readonly Target[] {
    const { world } = this.seen;
    const path = written.replaceAll('\\', '/').replace(/^(?:\.\/)+/, '');
    if (/\.ps1$/i.test(path)) {
      const named = world.folder.named(leafOf(path));
      const script = world.units.get(world.folder.find(path)?.path ?? (named.length === 1 ? String(named[0]) : ''));
      const member = script && scriptOf(script);
      return member ? [member.found] : [unknown(`There is no one script ${written} in this folder.`)];
    }
    const name = world.names.of(written);
    const member = from ? this.assumptions.plausible(name.key, from) : this.#foremost(name);
    return member && !name.isAlias
      ? this.#meaningsOf(name, from ? member.assumed : member.found)
      : this.#meaningsOf(name, undefined);
  }

  /** The sets of files that run together with this one. */
  runsWith(unit: Unit): readonly ReadonlySet<Unit>[] {
    if (!this.#runners) {
      this.#runners = new Map();
      for (const { units } of this.seen.runs) for (const member of units) append(this.#runners, member, units);
    }
    return this.#runners.get(unit) ?? [];
  }

  #meaningsOfAll(sightings: ReadonlySet<Sighting>, fallback: Target | undefined): readonly Target[] {
    const targets = [...new Set([...sightings].flatMap((one) => this.#meaningsOf(one, fallback)))];
    // Where a run lacks the function and nothing shows why, a command from outside may stand in for it.
    const isKnown = (target: Target) => sightings.has(target) || target.kind === 'builtin';
    const known = targets.filter(isKnown);
    return known.length ? [...known, ...(fallback ? [] : targets.filter((target) => !isKnown(target)))] : targets;
  }

  #meaningsOf(sighting: Sighting, fallback: Target | undefined): readonly Target[] {
    if ('kind' in sighting) return alone(sighting);
    if (fallback && !sighting.existsOutside) return alone(fallback);
    const outside = this.#outside.meaningsOf(sighting.key, this.seen.world.functions.has(sighting.key));
    if (!fallback) return outside;
    // A namesake in some other file is less likely than the built-in command, unless a module brings it.
    const isModular = fallback.kind === 'project' && this.#modularFiles.has(fallback.command.file);
    return isModular ? [fallback, ...outside] : [...outside, fallback];
  }

  /** An example, or a call past a limit. */
  #unplayed(unit: Unit, name: CalledName, site: CallSite): readonly Target[] {
    if (site.name === null) return NOT_FOLLOWED;
    const owner = site.origin === 'example' ? unit.owners[site.body] : null;
    const leaf = leafOf(name.key.replaceAll('\\', '/'));
    if (owner && (sameName(owner.key, leaf) || owner.key === `${leaf}.ps1`)) return alone(owner.found);
    return /[\\/]|\.ps1$/.test(name.key) ? NOT_FOLLOWED : this.anywhere(name.key, unit);
  }

  /** Of several functions with one name, the one that a person asking for it most likely means. */
  #foremost({ key, isCatalogued }: CalledName): Member | undefined {
    const rank = (member: Member) =>
      (this.membership.exported.has(member) ? 0 : 1) +
      (member.plan.parent === 0 ? 0 : 2) +
      (member.unit.summary.isTest ? 4 : 0);
    const [best] = (this.seen.world.functions.get(key) ?? []).toSorted((a, b) => rank(a) - rank(b));
    return best && (!isCatalogued || rank(best) < 2) ? best : this.assumptions.aliased(key)?.[0];
  }
}
