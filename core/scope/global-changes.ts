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

export function globalChangesIn({ world, loads }: Seen, { moduleOf }: ModuleMembership): (unit: Unit) => GlobalChanges {
  const { units, repositories } = world;
  const settingDefaults = [...units.values()].filter(({ summary }) => summary.defaults?.isGlobal && !summary.isTest);
  const changing = [...moduleOf.keys()].filter(({ summary }) => summary.sharedChanges.global.length > 0);
  const loadedFromAfar = [...loads.values()].flatMap(({ from, to }) =>
    [...to.keys()].flatMap((path) => (repositories.areApart(from, path) && units.get(path)) || []),
  );
  const sharedModules = new Set<Module | undefined>(loadedFromAfar.flatMap((unit) => moduleOf.get(unit) ?? []));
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
