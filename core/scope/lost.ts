// Why a function of the project is not in sight at a call.
import { cached } from '../text/groups.ts';
import { leafOf } from '../text/paths.ts';
import type { Assumptions } from './assume.ts';
import type { Cause } from './mishaps.ts';
import { namesProgram } from './outside.ts';
import { hasUnknownPast, placeIn, type Frame, type Lost, type Miss, type Seen } from './run.ts';
import type { Callable, Guard, Name } from './scopes.ts';
import type { Member, Unit } from './units.ts';

/** How many of the files that load a function are looked at. */
const MOST_LOADERS = 20;
const SETS_MODULE_PATH = /\$\{?env:psmodulepath\}?\s*\+?=|::setenvironmentvariable\(\s*['"]psmodulepath/i;
const SCRIPT_NAME = /[\w.-]+\.ps1(?=\W*$)/;

/** What the run shows of it so far. */
export function lostFrom(key: string, { scope, run }: Pick<Frame, 'scope' | 'run'>): Lost | undefined {
  const { starter } = scope.global;
  const outside = starter?.scope.lookUp('function', key)[0]?.meaning;
  // A module that the starter imported may be installed, and so load by itself in the job.
  if (starter && outside?.member && outside.home === (outside.home && starter.scope.module)) {
    return { member: outside.member, cause: { kind: 'runspace', at: starter.at } };
  }
  if (outside) return undefined;
  for (let holder: typeof scope | null = scope; holder; holder = holder.parent) {
    if (!holder.imports) continue;
    for (const [module, at] of holder.imports) {
      const member = module.own('function')?.get(key)?.meaning?.member;
      if (member) return { member, cause: { kind: 'not-exported', at } };
    }
  }
  return run.lost.get(key);
}

interface Hindsight {
  seen: Seen;
  assumptions: Assumptions;
  /** For each file that something other than a test loads, those loads. */
  loaded: ReadonlyMap<string, Cause['at'][]>;
}

/** The same once the whole folder has been played, or undefined if the function may arrive after all. */
export function whyLost(miss: Miss, plausible: Member | undefined, hindsight: Hindsight): Lost | undefined {
  const { assumptions, seen } = hindsight;
  const { unit, scope, run } = miss;
  const nested = nestedFurtherDown(miss, seen);
  if (nested) return nested;
  // A run may turn out to be a fragment after it was played.
  if (miss.isOpen || !miss.isReached || hasUnknownPast(miss)) return undefined;

  const later = laterIn(miss, seen);
  if (later && mayHaveCome(later, miss)) return undefined;
  const lost =
    miss.lost && (miss.lost.cause.kind === 'runspace' || !later || later.member === miss.lost.member)
      ? miss.lost
      : later;
  const found = lost ?? neverArrived(miss, plausible, hindsight);
  if (!found) return undefined;
  // An installed module's function loads by itself, whatever became of another of its name.
  if (plausible && plausible !== found.member && assumptions.isModular(plausible, unit)) return undefined;
  if (found.cause.kind === 'runspace' && loadsItself(found.member, miss, assumptions)) return undefined;
  if (assumptions.isExported(found.member) && [run.entry, unit].some(extendsModulePath)) return undefined;
  if (found.cause.kind === 'not-exported') {
    // What another repository's module keeps to itself is less likely to be meant than an outside module's command.
    const isChance = scope.seesForeignImport() && seen.world.repositories.areApart(unit.path, found.member.unit.path);
    return isChance || mayBeExported(found.member, miss, assumptions) ? undefined : found;
  }
  return !scope.global.starter && assumptions.isDispatched(found.member, run.entry) ? undefined : found;
}

/** Whoever calls a function, one that it defines further down is not there yet. */
function nestedFurtherDown(miss: Miss, seen: Seen): Lost | undefined {
  const { name, scope } = miss;
  if (!scope.parent || scope.isOpen || !scope.own('function')?.has(name.key)) return undefined;
  const later = seen.world.functions.get(name.key)?.length === 1 ? laterIn(miss, seen) : undefined;
  return later?.member.command.parent ? later : undefined;
}

/** A job on this machine finds what an installed module's manifest exports. */
function loadsItself(member: Member, { unit, call }: Miss, assumptions: Assumptions): boolean {
  const isRemote = unit.summary.calls[call]?.versions?.isRemote;
  return !isRemote && assumptions.isExported(member) && assumptions.manifestOf(member) !== undefined;
}

const extending = new WeakMap<Unit, boolean>();

/** Such a script most likely has the folder's modules load by themselves. */
function extendsModulePath(unit: Unit): boolean {
  return cached(extending, unit, ({ text }) => SETS_MODULE_PATH.test(text));
}

/** A build often fills in a manifest's empty list, and it is the built module that is imported by its name. */
function mayBeExported(member: Member, { run }: Miss, assumptions: Assumptions): boolean {
  if (assumptions.isExported(member)) return true;
  const file = assumptions.manifestOf(member);
  return file?.summary.manifest?.functions?.length === 0 && !run.importedByPath.has(file);
}

interface Later extends Lost {
  /** The earliest of its definitions. */
  first: Name<Callable>;
}

/** It was played after the call, but may run before it: in another export, or in a load in another branch of a menu. */
function mayHaveCome({ first }: Later, { guard, mayFollowExports }: Miss): boolean {
  return mayFollowExports || (!!guard && !!first.trail && !!first.guard && !liesIn(guard, first.guard));
}

function liesIn(guard: Guard, branch: Guard): boolean {
  for (let at: Guard | null = guard; at; at = at.outer) if (at === branch) return true;
  return false;
}

function laterIn({ unit, scope, name, run }: Miss, { world }: Seen): Later | undefined {
  const later = scope.lookUp('function', name.key)[0];
  // Pester runs a test only after it has read the whole file.
  if (!later?.meaning?.member || (run.entry.summary.isTest && scope.parent)) return undefined;
  let first = later;
  while (first.previous?.meaning) first = first.previous;
  const at = first.at.file === unit.path ? first.at : (first.trail?.at ?? first.at);
  // What a test puts in says nothing of where the code under test really gets it.
  if (world.units.get(at.file)?.summary.isTest && !unit.summary.isTest) return undefined;
  return { member: later.meaning.member, cause: { kind: 'later', at }, first };
}

function neverArrived(
  { unit, scope, run }: Miss,
  member: Member | undefined,
  { loaded, assumptions, seen }: Hindsight,
): Lost | undefined {
  if (!member || run.entry.summary.isTest || run.entry.kind === 'data' || scope.global.starter) return undefined;
  if (member.unit === unit) {
    const isNested = member.command.parent && member.reach !== 'global' && member.reach !== 'script';
    return isNested
      ? { member, cause: { kind: 'nested', at: placeIn(member, member.command.definition.nameSpan) } }
      : undefined;
  }
  if (run.handedOn.has(member.key)) return undefined;
  // It stands in for a program, or for what a host or a profile gives, where that is missing.
  if (namesProgram(member.key) || member.unit.summary.probed.has(member.key)) return undefined;
  const loads = loaded.get(member.unit.path) ?? [];
  if (loads.slice(0, MOST_LOADERS).some(({ file }) => mayHost(file, run.entry, seen))) return undefined;
  const at = loads.at(-1);
  return at && !scope.module && !assumptions.isModular(member, unit)
    ? { member, cause: { kind: 'not-loaded', at } }
    : undefined;
}

/** What a file loads may be there for a script: it is a profile, or hands the script to a tool, as to `Invoke-psake`. */
function mayHost(file: string, script: Unit, { world }: Seen): boolean {
  if (/(?:^|[/_])profile\.ps1$/i.test(file)) return true;
  const unit = world.units.get(file);
  return !!unit && cached(handedOn, unit, scriptsHandedOnBy).has(leafOf(script.path).toLowerCase());
}

const handedOn = new WeakMap<Unit, Set<string>>();

/** The names of the scripts among the arguments of cmdlets and functions that are not built in. */
function scriptsHandedOnBy({ summary, names, text }: Unit): Set<string> {
  const tools = summary.calls.filter(({ name }, call) => name?.includes('-') && !names[call]?.isCatalogued);
  const written = tools.flatMap((call) => call.arguments.filter(({ value }) => value && value.kind !== 'block'));
  return new Set(
    written.flatMap(
      ({ start, end }) => SCRIPT_NAME.exec(text.slice(Math.max(start, end - 100), end).toLowerCase())?.[0] ?? [],
    ),
  );
}
