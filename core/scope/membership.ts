// Which module each file belongs to, and what each module exports.
import type { Module } from '../project/command.ts';
import { folderAround, folderOf, leafOf } from '../text/paths.ts';
import { sameName } from '../text/words.ts';
import type { LoadedModule, Seen } from './run.ts';
import type { Member, Unit } from './units.ts';

export interface ModuleMembership {
  modules: Module[];
  moduleOf: Map<Unit, Module>;
  exported: Set<Member>;
}

export function membershipOf(seen: Seen): ModuleMembership {
  const membership: ModuleMembership = { modules: [], moduleOf: new Map(), exported: new Set() };
  const byScope = new Map([...seen.modules.values()].map((loaded) => [loaded.scope, loaded]));
  const incomplete = new Map<string, { module: Module; listed: Set<string> }>();

  function claim(loaded: LoadedModule, module: Module): void {
    for (const unit of [loaded.unit, ...(loaded.scope.sourced?.keys() ?? [])]) {
      if (!membership.moduleOf.has(unit)) membership.moduleOf.set(unit, module);
    }
    // A manifest's nested modules are parts of it.
    for (const [scope, at] of loaded.scope.imports ?? []) {
      const part = byScope.get(scope);
      if (part && at.file === module.file && !part.unit.summary.manifest && !membership.moduleOf.has(part.unit))
        claim(part, module);
    }
  }

  const manifestsFirst = [...byScope.values()].sort(
    (a, b) => Number(!a.unit.summary.manifest) - Number(!b.unit.summary.manifest),
  );
  for (const loaded of manifestsFirst) {
    if (membership.moduleOf.has(loaded.unit)) continue;
    const module = { name: loaded.name, file: loaded.unit.path };
    membership.modules.push(module);
    claim(loaded, module);
    for (const key of loaded.listed.function) {
      for (const name of loaded.scope.lookUp('function', key))
        if (name?.meaning?.member) membership.exported.add(name.meaning.member);
    }
    // A module whose .psm1 is empty or absent is put together by a build.
    const isIncomplete = loaded.scope.isOpen || !loaded.scope.own('function');
    if (!isIncomplete || incomplete.has(folderOf(module.file))) continue;
    const listed = new Set(loaded.unit.summary.manifest?.functions?.map(({ name }) => name.toLowerCase()));
    incomplete.set(folderOf(module.file), { module, listed });
  }

  // Among other modules in a folder that is not named for it, a module has no claim to the scripts there.
  for (const { file } of membership.modules) {
    const folder = folderOf(file);
    const module = incomplete.get(folder)?.module;
    if (module && module.file !== file && !sameName(module.name, leafOf(folder) || seen.world.folder.name))
      incomplete.delete(folder);
  }

  for (const { entry: unit } of incomplete.size ? seen.runs : []) {
    if (unit.summary.isTest || unit.kind !== 'script' || unit.members.length < 2) continue;
    const folder = folderAround(unit.path, incomplete);
    const around = incomplete.get(folder);
    if (!around) continue;
    const exported = unit.members.filter(({ key, command }) => around.listed.has(key) && !command.parent);
    const isTop = folder === '' || seen.world.repositories.tops.has(folder);
    if (unit.summary.doesWork && exported.length === 0 && isTop) continue;
    membership.moduleOf.set(unit, around.module);
    for (const member of exported) membership.exported.add(member);
  }
  return membership;
}
