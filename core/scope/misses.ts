// What became of the calls whose names were not in sight.
import type { Target } from '../project/project.ts';
import type { CallSite } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import type { Assumptions } from './assume.ts';
import type { Cause, Stranger } from './mishaps.ts';
import type { Lost, Miss, Seen } from './run.ts';
import type { Scope } from './scopes.ts';
import type { Unit } from './units.ts';

/** By file and call: what a name that was not in sight is taken to mean. */
export type Fallbacks = Map<Unit, Map<number, Target>>;

const OUT_OF_SIGHT: Target = { kind: 'unknown', reason: 'The project defines it, but it is not in sight here.' };

export function settleMisses(seen: Seen, assumptions: Assumptions): Fallbacks {
  const fallbacks: Fallbacks = new Map();
  const importersOf = new Map<Scope, Set<Scope>>(
    [...seen.modules.values()].map(({ scope, importers }) => [scope, importers]),
  );
  const loaded = new Map<string, Cause['at']>();
  for (const { from, start, end, to } of seen.loads.values())
    for (const path of to.keys()) loaded.set(path, { file: from, start, end });
  const strangers = new Map<CallSite, Stranger | null>();

  for (const miss of seen.misses) {
    const { unit, call, name, scope } = miss;
    const site = unit.summary.calls[call] as CallSite;
    if (scope.module && seen.defined.has(name) && isGlobalOfImporter(miss, importersOf.get(scope.module), seen))
      continue;
    const plausible = assumptions.plausible(name.key, unit);
    const isJudged = !miss.isOpen && !site.excused && !name.isCatalogued && !unit.summary.probed.includes(name.key);
    const found = isJudged && miss.isReached ? whyLost(miss, assumptions, loaded) : undefined;
    const lost = found && !mayArriveAnyway(found, miss, assumptions) ? found : undefined;
    const targets = cached(fallbacks, unit, () => new Map<number, Target>());

    if (lost) {
      seen.mishaps.strays.push({
        file: unit.path,
        site,
        entry: miss.run.entry.path,
        command: lost.member.command,
        cause: lost.cause,
      });
      if (!targets.has(call)) targets.set(call, OUT_OF_SIGHT);
    } else if (plausible) {
      // Another runspace has nothing of this one's but the modules that are installed.
      if (scope.global.starter && !assumptions.isExported(plausible) && !scope.global.isOpen) continue;
      if (!name.isCatalogued || miss.isOpen || (plausible.unit !== unit && assumptions.isModular(plausible, unit)))
        targets.set(call, plausible.assumed);
    } else if (!seen.world.functions.has(name.key) && !seen.defined.has(name) && strangers.get(site) !== null) {
      strangers.set(site, isJudged ? strangerOf(miss, site) : null);
    }
  }
  for (const stranger of strangers.values()) if (stranger) seen.mishaps.strangers.push(stranger);
  return fallbacks;
}

/** A module's functions see the global scope of whichever script imported it. */
function isGlobalOfImporter({ unit, call, name }: Miss, importers: Set<Scope> | undefined, seen: Seen): boolean {
  let isFound = false;
  for (const global of importers ?? []) {
    const member = global.lookUp('function', global.lookUp('alias', name.key)[0]?.meaning ?? name.key)[0]?.meaning
      ?.member;
    if (member) seen.sight(unit, call, member.found);
    isFound ||= !!member;
  }
  return isFound;
}

function whyLost(miss: Miss, assumptions: Assumptions, loaded: Map<string, Cause['at']>): Lost | undefined {
  const { unit, name, scope, run, lost } = miss;
  const plausible = assumptions.plausible(name.key, unit);
  // An installed module's function loads by itself, whatever became of another of its name.
  if (plausible && plausible !== lost?.member && assumptions.isModular(plausible, unit)) return undefined;
  const later = scope.lookUp('function', name.key)[0];
  if (later?.meaning?.member && lost?.cause.kind !== 'runspace') {
    // Pester runs a test only after it has read the whole file.
    const isEarly = !run.entry.summary.isTest || !scope.parent;
    if (lost && lost.member === later.meaning.member) return lost;
    return isEarly
      ? { member: later.meaning.member, cause: { kind: 'later', at: later.trail?.at ?? later.at } }
      : undefined;
  }
  if (lost) return lost;

  const at = plausible && loaded.get(plausible.unit.path);
  const isOnItsOwn = !run.entry.summary.isTest && !scope.module && !scope.global.starter && run.entry.kind !== 'data';
  return at && isOnItsOwn && plausible.unit !== unit
    ? { member: plausible, cause: { kind: 'not-loaded', at } }
    : undefined;
}

function mayArriveAnyway({ member, cause }: Lost, { run, scope }: Miss, assumptions: Assumptions): boolean {
  // A module's function that only passed through another module loads by itself, if its own is installed.
  if (cause.kind === 'not-exported') return assumptions.isExported(member);
  return !scope.global.starter && assumptions.isDispatched(member, run.entry);
}

function strangerOf({ unit, scope }: Miss, site: CallSite): Stranger {
  return {
    file: unit.path,
    site,
    hasForeignImport: scope.chain().some(({ hasForeignImport }) => hasForeignImport),
    sees: (key) => scope.lookUp('function', key)[0]?.meaning?.member?.command,
  };
}
