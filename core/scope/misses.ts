// What became of the calls whose names were not in sight.
import type { Target } from '../project/project.ts';
import type { CallSite } from '../summary/summary.ts';
import { append, cached } from '../text/groups.ts';
import { leafOf } from '../text/paths.ts';
import type { Assumptions } from './assume.ts';
import { whyLost } from './lost.ts';
import type { Cause, Stranger } from './mishaps.ts';
import { namesProgram, unknown } from './outside.ts';
import type { LoadedModule, Miss, Seen } from './run.ts';
import { isFacade, type CalledName, type Member, type Unit } from './units.ts';

/** By file and call: what a name that was not in sight is taken to mean. */
export type Fallbacks = Map<Unit, (Target | undefined)[]>;

const OUT_OF_SIGHT = unknown('The project defines it, but it is not in sight here.');

export function settleMisses(seen: Seen, assumptions: Assumptions): Fallbacks {
  const fallbacks: Fallbacks = new Map();
  const suppliers = new Map([...seen.modules.values()].map((module) => [module.scope, supplierOf(module)]));
  const loaded = new Map<string, Cause['at'][]>();
  for (const { from, start, end, to } of seen.loads.values()) {
    // A test loads one part of what a build puts together, which says nothing of how scripts get it.
    if (seen.world.units.get(from)?.summary.isTest) continue;
    for (const path of to.keys()) append(loaded, path, { file: from, start, end });
  }
  const strangers = new Map<CallSite, Stranger>();

  const hindsight = { seen, assumptions, loaded };
  seen.misses.forEach((miss) => {
    const { unit, call, name, scope } = miss;
    if (!miss.isReal && seen.sightings.get(unit)?.isReal[call]) return;
    if (scope.global.starter && wrapsItsNamesake(miss)) return;
    const supplier = scope.module && seen.defined.has(name) ? suppliers.get(scope.module) : undefined;
    const plausible = assumptions.plausible(name.key, unit) ?? overriding(miss, seen);
    if (supplier) {
      const { members, isAlways } = supplier(name);
      for (const { found } of members) seen.sight(unit, call, found, false);
      if (isAlways) cached(fallbacks, unit, noFallbacks)[call] ??= members[0]?.found;
      // What another module exports would also be loaded for an importer that does not supply it.
      else if (plausible && members.includes(plausible) && assumptions.isExported(plausible))
        cached(fallbacks, unit, noFallbacks)[call] ??= fallbackFor(miss, plausible, assumptions);
      // Another of the module's functions may have it in sight when it calls this one.
      if (seen.sightings.get(unit)?.meanings[call] !== name) return;
    }
    if (!plausible && !seen.world.functions.has(name.key)) {
      if (!seen.defined.has(name)) noteStranger(miss, strangers);
      return;
    }

    const lost = name.existsOutside ? undefined : whyLost(miss, plausible, hindsight);
    // Another runspace may load the real command by itself.
    if (lost?.cause.kind === 'runspace' && isFacade(lost.member)) return;
    if (lost && isJudged(miss)) {
      const { member, cause } = lost;
      const entry = miss.run.entry.path;
      seen.mishaps.strays.push({ file: unit.path, site: siteOf(miss), entry, command: member.command, cause });
      cached(fallbacks, unit, noFallbacks)[call] = OUT_OF_SIGHT;
    } else if (plausible) {
      cached(fallbacks, unit, noFallbacks)[call] ??= fallbackFor(miss, plausible, assumptions);
    }
  });
  seen.mishaps.strangers = [...strangers.values()];
  return fallbacks;
}

function noFallbacks({ names }: Unit): undefined[] {
  return new Array<undefined>(names.length).fill(undefined);
}

function siteOf({ unit, call }: Miss): CallSite {
  return unit.summary.calls[call] as CallSite;
}

/** A function that has its own name run in another runspace is a wrapper for a command that is there. */
function wrapsItsNamesake(miss: Miss): boolean {
  return miss.unit.owners[siteOf(miss).body]?.key === miss.name.key;
}

function isJudged(miss: Miss): boolean {
  const { unit, name } = miss;
  return !siteOf(miss).excused && !name.existsOutside && !unit.summary.probed.has(name.key);
}

function fallbackFor(miss: Miss, plausible: Member, assumptions: Assumptions): Target | undefined {
  if (mayBeAssumed(plausible, miss, assumptions)) return plausible.assumed;
  return miss.isReal && !miss.isOpen && !existsAnyway(miss.name) ? OUT_OF_SIGHT : undefined;
}

/** With no function of the project in sight, it is PowerShell's command, Windows' or a program. */
function existsAnyway({ key, existsOutside }: CalledName): boolean {
  return existsOutside || namesProgram(key);
}

interface Supply {
  members: Member[];
  /** Something other than a test imports the module, and all that do have one of them. */
  isAlways: boolean;
}

/** A module's functions see the global scope of whatever imported it. Tests' stand-ins do not count. */
function supplierOf({ importers }: LoadedModule): (name: CalledName) => Supply {
  const supplied = new Map<CalledName, Supply>();
  const find = ({ key }: CalledName): Supply => {
    const offers = [...importers].map(([global, { summary }]) => {
      const target = global.lookUp('alias', key)[0]?.meaning ?? key;
      const member = global.lookUp('function', target)[0]?.meaning?.member;
      return { member: member?.unit.summary.isTest ? undefined : member, isReal: !summary.isTest };
    });
    const real = offers.filter(({ isReal }) => isReal);
    return {
      members: [...new Set(offers.flatMap(({ member }) => member ?? []))],
      isAlways: real.length > 0 && real.every(({ member }) => member),
    };
  };
  return (name) => cached(supplied, name, find);
}

/** A test may take a script's functions out of its text, and one of them may hide a built-in command. */
function overriding({ unit, name, hasUnknownLoad }: Miss, { world }: Seen): Member | undefined {
  if (!name.existsOutside || !hasUnknownLoad || !unit.summary.isTest) return undefined;
  return world.functions
    .get(name.key)
    ?.find(({ unit: home }) => !home.summary.isTest && unit.text.includes(leafOf(home.path)));
}

function mayBeAssumed(
  member: Member,
  { unit, name, scope, run, isOpen, isReal }: Miss,
  assumptions: Assumptions,
): boolean {
  const refused = run.refused?.get(unit);
  if (refused && assumptions.isFromAny(member, refused)) return false;
  // Another runspace has nothing of this one's but the modules that are installed.
  if (scope.global.starter && !scope.global.isOpen && !assumptions.isExported(member)) return false;
  // Code that imports a module from outside, or is a whole module itself, has likelier sources than a stray file.
  const hasOtherSource = scope.module ? !isOpen : scope.seesForeignImport();
  if (hasOtherSource && member.unit !== unit && !assumptions.isModular(member, unit)) return false;
  // Nothing that could not be followed stands between this run and its own file's functions, or its modules'.
  const isOwn = member.unit === unit || assumptions.isFromAny(member, run.importedByPath);
  if (isOwn && isReal && !isOpen && !unit.summary.isTest && !run.handedOn.has(name.key)) return false;
  // Windows' own command is likelier than a namesake in some other module.
  if (name.existsOutside && !name.isCatalogued) return member.unit !== unit && assumptions.isAtHome(member, unit);
  return !existsAnyway(name) || isOpen || (member.unit !== unit && assumptions.isModular(member, unit));
}

/** Of the runs that miss one call, the last counts, or the first with a load that could not be followed. */
function noteStranger(miss: Miss, strangers: Map<CallSite, Stranger>): void {
  const { unit, scope, isOpen, hasUnknownLoad } = miss;
  const site = siteOf(miss);
  if (!isJudged(miss) || strangers.get(site)?.hasUnknownLoad) return;
  strangers.set(site, {
    file: unit.path,
    site,
    hasForeignImport: isOpen || scope.seesForeignImport(),
    hasUnknownLoad,
    sees: (key) => scope.lookUp('function', key)[0]?.meaning?.member?.command,
  });
}
