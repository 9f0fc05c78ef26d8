// Code that names a module without importing it.
import { sameName } from '../text/words.ts';
import { moduleFileNamed } from './module-files.ts';
import { loadModule } from './modules.ts';
import type { Frame, LoadedModule } from './run.ts';
import type { Member } from './units.ts';

/** The module that `InModuleScope` or `Module\Name` means. Without a name, the one around the file. */
export function moduleNamed(name: string | undefined, frame: Frame): LoadedModule | undefined {
  const { seen, unit, scope } = frame;
  const imported = scope
    .chain()
    .flatMap(({ imports }) => [...(imports?.keys() ?? [])].flatMap((top) => seen.moduleAt.get(top) ?? []));
  if (name === undefined) {
    const candidates = new Set(imported.length ? imported : seen.modulesAround(unit.path));
    return candidates.size === 1 ? [...candidates][0] : undefined;
  }
  const file = seen.world.units.get(moduleFileNamed(name, frame) ?? '');
  return imported.find((module) => sameName(module.name, name)) ?? (file && loadModule(file, frame));
}

/** Each definition that it may have. */
export function exportedBy(moduleName: string, name: string, frame: Frame): Member[] {
  const module = moduleNamed(moduleName, frame);
  const key = name.toLowerCase();
  const candidates = module?.listed.function.includes(key) ? module.scope.candidates('function', key) : [];
  return candidates.flatMap(({ meaning }) => meaning?.member ?? []);
}
