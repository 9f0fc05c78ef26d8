// Code that names a module without importing it.
import { sameName } from '../text/words.ts';
import { moduleFileNamed } from './module-files.ts';
import { loadModule } from './modules.ts';
import type { Frame, LoadedModule } from './run.ts';
import type { Member } from './units.ts';

/** The module that `InModuleScope` means, if there is no doubt. Without a name, the one around the file. */
export function moduleNamed(name: string | undefined, frame: Frame): LoadedModule | undefined {
  const [only, rival] = new Set(modulesNamed(name, frame));
  return rival ? undefined : only;
}

/** Each definition that `Module\Name` may mean. */
export function exportedBy(moduleName: string, name: string, frame: Frame): Member[] {
  const key = name.toLowerCase();
  return modulesNamed(moduleName, frame)
    .filter(({ listed }) => listed.function.includes(key))
    .flatMap(({ scope }) => scope.candidates('function', key))
    .flatMap(({ meaning }) => meaning?.member ?? []);
}

function modulesNamed(name: string | undefined, frame: Frame): LoadedModule[] {
  const { seen, unit, scope } = frame;
  const imported = scope
    .chain()
    .flatMap(({ imports }) => [...(imports?.keys() ?? [])].flatMap((top) => seen.moduleAt.get(top) ?? []));
  if (name === undefined) return imported.length > 0 ? imported : seen.modulesAround(unit.path);
  const named = imported.filter((module) => sameName(module.name, name));
  if (named.length > 0) return named;
  const file = seen.world.units.get(moduleFileNamed(name, frame) ?? '');
  return file ? [loadModule(file, frame)] : [];
}
