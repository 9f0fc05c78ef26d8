// Where loading can't be followed: the one definition in the folder that a name plausibly means.
import { namesPester } from '../catalog/pester.ts';
import type { Module } from '../project/command.ts';
import { isTestOf, testFolderOf } from '../summary/file-kinds.ts';
import { append, cached } from '../text/groups.ts';
import { closestTo, folderOf, isWithin, namesakesNear } from '../text/paths.ts';
import { withNounPrefix } from '../text/prefixes.ts';
import { compareText, sameName } from '../text/words.ts';
import { contestedAliases } from './contested-aliases.ts';
import type { ModuleMembership } from './membership.ts';
import type { LoadedModule, Seen } from './run.ts';
import type { Member, Unit } from './units.ts';

export class Assumptions {
  readonly #seen: Seen;
  readonly #membership: ModuleMembership;
  readonly #modulesByName = new Map<string, Module[]>();
  readonly #nearestCopies = new Map<string, Set<Module>>();
  readonly #withOpenLoads = new Set<string>();
  readonly #dispatched = new Map<Member, Unit[]>();
  readonly #plausible = new Map<Unit, Map<string, Member | null>>();
  #aliases: Map<string, Member[]> | undefined;
  #contested: Set<string> | undefined;

  constructor(seen: Seen, membership: ModuleMembership) {
    this.#seen = seen;
    this.#membership = membership;
    for (const module of membership.modules.toSorted((a, b) => compareText(a.file, b.file)))
      append(this.#modulesByName, module.name.toLowerCase(), module);
    for (const load of seen.loads.values())
      if (load.reason && !load.external && load.kind !== 'call') this.#withOpenLoads.add(load.from);
  }

  plausible(key: string, caller: Unit): Member | undefined {
    const members = this.#seen.world.functions.get(key) ?? this.aliased(key);
    if (!members) return undefined;
    const member =
      members.length === 1
        ? this.#chooseOnly(members[0] as Member, caller)
        : this.#chooseAmongMany(key, members, caller);
    return member?.key === key && this.#needsPrefix(member, caller) ? undefined : member;
  }

  /** Outside its module, it goes by its name with the manifest's `DefaultCommandPrefix` alone. */
  #needsPrefix(member: Member, caller: Unit): boolean {
    return !this.isAtHome(member, caller) && !!this.manifestOf(member)?.summary.manifest?.prefix;
  }

  #chooseAmongMany(key: string, members: readonly Member[], caller: Unit): Member | undefined {
    const answers = cached(this.#plausible, caller, () => new Map<string, Member | null>());
    return cached(answers, key, () => this.#choose(members, caller) ?? null) ?? undefined;
  }

  #chooseOnly(member: Member, caller: Unit): Member | undefined {
    return member.unit === caller || this.#mayReach(member, caller, 1) ? member : undefined;
  }

  #choose(namesakes: readonly Member[], caller: Unit): Member | undefined {
    const members = namesakesNear(caller.path, namesakes, ({ unit }) => unit.path);
    const own = members.filter(({ unit }) => unit === caller);
    const others = members.filter((member) => member.unit !== caller && this.#mayReach(member, caller, members.length));
    // What a test defines out of sight is a stand-in for some other test.
    const candidates = own.length && !(caller.summary.isTest && others.length) ? own : others;
    if (candidates.length <= 1) return candidates[0];
    const home = this.#membership.moduleOf.get(caller);
    const atHome = home ? candidates.filter(({ unit }) => this.#membership.moduleOf.get(unit) === home) : [];
    const tested = caller.summary.isTest ? candidates.filter(({ unit }) => isTestOf(unit.path, caller.path)) : [];
    const preferred = [tested, atHome].find(({ length }) => length > 0) ?? candidates;
    const closest = closestTo(caller.path, preferred, ({ unit }) => unit.path);
    const likeliest = closest.length > 1 ? closest.filter((member) => this.isExported(member)) : closest;
    return likeliest.length === 1 ? likeliest[0] : undefined;
  }

  /** Another script has it in sight while running others by a path that is not known, so this one may have it too. */
  isDispatched(member: Member, entry: Unit): boolean {
    const dispatching = cached(this.#dispatched, member, () => {
      const entries = new Set<Unit>();
      for (const [scope, run] of this.#seen.dispatchers) {
        if (run.entry.summary.isTest || entries.has(run.entry)) continue;
        if (scope.lookUp('function', member.key, true).some((name) => name?.meaning?.member === member))
          entries.add(run.entry);
        if (entries.size > 1) break;
      }
      return [...entries];
    });
    return dispatching.some((other) => other !== entry);
  }

  /** Whether it belongs to one of these manifests or .psm1 files. */
  isFromAny(member: Member, modules: ReadonlySet<Unit>): boolean {
    const { moduleOf } = this.#membership;
    const module = modules.size > 0 ? moduleOf.get(member.unit) : undefined;
    if (module) for (const unit of modules) if (moduleOf.get(unit) === module) return true;
    return false;
  }

  isExported(member: Member): boolean {
    return this.#membership.exported.has(member);
  }

  /** That of its module, if that has one. */
  manifestOf({ unit }: Member): Unit | undefined {
    const file = this.#seen.world.units.get(this.#membership.moduleOf.get(unit)?.file ?? '');
    return file?.summary.manifest ? file : undefined;
  }

  /** Whether it may be loaded by a module's being installed, or by its module's own loader. */
  isModular(member: Member, caller: Unit): boolean {
    return (this.#membership.moduleOf.has(member.unit) && this.isExported(member)) || this.isAtHome(member, caller);
  }

  /** Whether it is a module's, and the caller is a test or lies in that module's folder. */
  isAtHome(member: Member, caller: Unit): boolean {
    const module = this.#membership.moduleOf.get(member.unit);
    return !!module && (caller.summary.isTest || isWithin(caller.path, folderOf(module.file)));
  }

  #mayReach(member: Member, caller: Unit, rivals: number): boolean {
    const { unit, plan } = member;
    const isGlobal = member.reach === 'global';
    if ((plan.parent !== 0 && !isGlobal) || this.#seen.world.repositories.areApart(caller.path, unit.path))
      return false;
    // What a test defines is a stand-in, which at most other tests count on.
    if (unit.summary.isTest && !(isGlobal && caller.summary.isTest)) return false;
    // Unless a test is seen to load a copy of one of Pester's commands, it has Pester's.
    if (caller.summary.isTest && namesPester(member.key) && !this.#isPesters(member)) return false;
    const testFolder = testFolderOf(unit.path);
    if (!caller.summary.isTest && !isWithin(caller.path, testFolder ?? '')) return false;
    // So is what a helper of tests defines on request, beside the real one.
    if (plan.parent !== 0 && rivals > 1 && testFolder !== undefined && !unit.summary.isTest) return false;
    const module = this.#membership.moduleOf.get(unit);
    if (module) return this.isModular(member, caller) && this.#isNearestCopy(module, caller);
    return (
      !unit.summary.doesWork ||
      this.isDispatched(member, caller) ||
      (rivals === 1 && this.#withOpenLoads.has(caller.path))
    );
  }

  /** Of the modules with one name, as an old version beside the new one, a file has only one. */
  #isNearestCopy(module: Module, { path }: Unit): boolean {
    const copies = this.#modulesByName.get(module.name.toLowerCase()) ?? [];
    if (copies.length <= 1) return true;
    const nearest = cached(this.#nearestCopies, `${module.name.toLowerCase()}:${folderOf(path)}`, () => {
      const fileOf = ({ file }: Module) => file;
      const closest = closestTo(path, namesakesNear(path, copies, fileOf), fileOf);
      const depthOf = ({ file }: Module) => file.split('/').length;
      const least = closest.reduce((depth, copy) => Math.min(depth, depthOf(copy)), Infinity);
      return new Set(closest.filter((copy) => depthOf(copy) === least));
    });
    return nearest.has(module);
  }

  #isPesters({ unit }: Member): boolean {
    return sameName(this.#membership.moduleOf.get(unit)?.name ?? '', 'Pester');
  }

  /** The functions behind the aliases and prefixed names that modules export, unless another file gives the alias another meaning. */
  aliased(key: string): Member[] | undefined {
    if (!this.#aliases) {
      this.#aliases = new Map();
      const modules = [...new Set(this.#seen.modules.values())].sort((a, b) => compareText(a.unit.path, b.unit.path));
      for (const [name, member] of modules.flatMap(otherNamesIn)) append(this.#aliases, name, member);
    }
    const members = this.#aliases.get(key);
    if (!members) return undefined;
    this.#contested ??= contestedAliases(this.#seen.world.units.values());
    return this.#contested.has(key) ? undefined : members;
  }
}

/** The lower-case names under which a module exports functions, other than their own. */
function otherNamesIn({ scope, listed, unit }: LoadedModule): [string, Member][] {
  const prefix = unit.summary.manifest?.prefix;
  const entry = (name: string, target: string): [string, Member][] => {
    const member = scope.own('function')?.get(target)?.meaning?.member;
    return member ? [[prefix ? withNounPrefix(name, prefix).toLowerCase() : name, member]] : [];
  };
  return [
    ...listed.alias.flatMap((alias) => entry(alias, scope.own('alias')?.get(alias)?.meaning ?? '')),
    ...(prefix ? listed.function.flatMap((key) => entry(key, key)) : []),
  ];
}
