import type { DeclaredType } from '../signature/signature.ts';
import { withoutSystem } from '../syntax/type-names.ts';
import { compareText } from '../text/words.ts';
import { builtInAliases, builtInCommands, builtInEnums } from './built-in.ts';
import type { Catalog, CatalogAlias, CatalogCommand } from './catalog.ts';
import type { Catalogue } from './entries.ts';
import { contestedCommand, exportedCommand } from './exported.ts';

/** PowerShell's own commands, and those in the user's catalogues. Nothing is indexed until it is needed. */
export function createCatalog(userCatalogues: readonly Catalogue[] = []): Catalog {
  const commands = once(() => indexCommands(userCatalogues));
  const aliases = once(() => indexAliases(userCatalogues));
  const types = once(() => indexTypes(userCatalogues));
  return {
    command: (name) => commands().get(name.toLowerCase()),
    alias: (name) => aliases().get(name.toLowerCase()),
    type: (name) => types().get(withoutSystem(name))?.(),
    names: once(() =>
      [...commands()].flatMap(([key, { name }]) => (key === name.toLowerCase() ? name : [])).sort(byName),
    ),
    aliases: once(() => [...aliases().values()].sort((a, b) => byName(a.name, b.name))),
  };
}

/** Each command is there twice: as `module\name`, and as `name`. */
function indexCommands(catalogues: readonly Catalogue[]): Map<string, CatalogCommand> {
  const index = new Map<string, CatalogCommand>();
  const keyOf = ({ module, name }: { module: string; name: string }) => `${module}\\${name}`.toLowerCase();
  for (const command of builtInCommands()) index.set(keyOf(command), command);
  for (const { commands, powerShell } of catalogues) {
    for (const entry of commands) index.set(keyOf(entry), exportedCommand(entry, powerShell, index.get(keyOf(entry))));
  }

  for (const command of [...index.values()]) {
    const key = command.name.toLowerCase();
    const rival = index.get(key);
    index.set(key, rival ? contestedCommand(command.name, [rival.module, command.module]) : command);
  }
  return index;
}

function indexAliases(catalogues: readonly Catalogue[]): Map<string, CatalogAlias> {
  const index = new Map(builtInAliases().map((alias) => [alias.name.toLowerCase(), alias]));
  for (const { name, target } of catalogues.flatMap(({ aliases }) => aliases)) {
    const key = name.toLowerCase();
    if (index.get(key)?.target !== target) index.set(key, { name, target, on: ['5.1', '7-windows', '7-unix'] });
  }
  return index;
}

function indexTypes(catalogues: readonly Catalogue[]): Map<string, () => DeclaredType> {
  const index = new Map(builtInEnums().map(([name, decode]) => [withoutSystem(name), once(decode)]));
  for (const entry of catalogues.flatMap(({ enums }) => enums)) {
    const key = withoutSystem(entry.name);
    // A built-in enum has the members of every version, and an export those of one.
    if (!index.has(key))
      index.set(
        key,
        once(() => ({ kind: 'enum', ...entry })),
      );
  }
  return index;
}

function byName(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase());
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
