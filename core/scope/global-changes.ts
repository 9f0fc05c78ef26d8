// What the folder's files may change for every script of their repository, whether or not they are seen to run with it.
import type { Module } from '../project/command.ts';
import { cached } from '../text/groups.ts';
import type { ModuleMembership } from './membership.ts';
import type { Seen } from './run.ts';
import type { Unit } from './units.ts';

export interface GlobalChanges {
  /** The scripts that change `$global:PSDefaultParameterValues`, tests aside. */
  settingDefaults: readonly Unit[];
  /** The global variables that modules may change. */
  variables: ReadonlySet<string>;
}

export function globalChangesIn(seen: Seen, { moduleOf }: ModuleMembership): (unit: Unit) => GlobalChanges {
  const { units, repositories } = seen.world;
  const settingDefaults = [...units.values()].filter(({ summary }) => summary.defaults?.isGlobal && !summary.isTest);
  const changing = [...moduleOf.keys()].filter(({ summary }) => summary.sharedChanges.global.length > 0);
  const sharedModules = modulesLoadedFromAfar(seen, moduleOf);
  const byRepository = new Map<string, GlobalChanges>();
  return ({ path }) =>
    cached(byRepository, repositories.topOf(path), () => {
      const counts = (unit: Unit) => !repositories.areApart(unit.path, path) || sharedModules.has(moduleOf.get(unit));
      return {
        settingDefaults: settingDefaults.filter(counts),
        variables: new Set(changing.filter(counts).flatMap(({ summary }) => summary.sharedChanges.global)),
      };
    });
}

/** Those that a file in another repository loads. */
function modulesLoadedFromAfar(
  { world, loads }: Seen,
  moduleOf: ModuleMembership['moduleOf'],
): Set<Module | undefined> {
  const modules = new Set<Module>();
  if (world.repositories.tops.size === 0) return modules;
  for (const { from, to } of loads.values()) {
    for (const path of to.keys()) {
      const unit = world.units.get(path);
      const module = unit && moduleOf.get(unit);
      if (module && world.repositories.areApart(from, path)) modules.add(module);
    }
  }
  return modules;
}
