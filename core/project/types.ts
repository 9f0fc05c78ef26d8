import type { TypeNamed } from '../binding/conversion/types.ts';
import type { Precedents } from '../binding/precedents.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Repositories } from '../scope/repositories.ts';
import type { World } from '../scope/run.ts';
import type { Unit } from '../scope/units.ts';
import type { DeclaredType } from '../signature/signature.ts';
import { append, cached } from '../text/groups.ts';
import { closestTo, folderAround, folderOf, isWithin, namesakesNear, stemOf } from '../text/paths.ts';
import type { Target } from './project.ts';

interface Declared {
  type: DeclaredType;
  unit: Unit;
  /** The .psm1 files that it may be a part of. */
  home: string[];
}

/** The enums and classes of the project and its catalogues. */
export class Types {
  /** Equal for two projects with the same types in the same files and repositories. */
  readonly identity: string;
  /** The verdicts that have been reached under these types. */
  readonly precedents = new Map<Target, Precedents>();
  readonly #textOf: (file: string) => string;
  readonly #catalog: Catalog;
  readonly #repositories: Repositories;
  readonly #declared = new Map<string, Declared[]>();
  /** For each name that a declared type has too, the files that compile a type of that name. */
  readonly #compilers = new Map<string, string[]>();
  readonly #views = new Map<string | null, TypeNamed>();

  /** Verdicts keep their types from link to link, so these must not keep all the units of theirs. */
  constructor({ units, repositories }: World, catalog: Catalog, textOf: (file: string) => string) {
    this.#textOf = textOf;
    this.#catalog = catalog;
    this.#repositories = repositories;
    const modules = new Map<string, string[]>();
    for (const { kind, path } of units.values()) if (kind === 'module') append(modules, folderOf(path), path);
    const declaring = [...units.values()]
      .filter(({ summary }) => summary.types.length > 0)
      .map((unit) => ({ unit, home: homeOf(unit, modules) }));
    for (const { unit, home } of declaring)
      for (const type of unit.summary.types) append(this.#declared, type.name.toLowerCase(), { unit, home, type });
    for (const { path, summary } of units.values())
      for (const name of summary.compiledTypes) if (this.#declared.has(name)) append(this.#compilers, name, path);
    this.identity = JSON.stringify([
      [...this.#compilers],
      [...repositories.tops],
      declaring.map(({ unit: { path, summary }, home }) => [
        path,
        home,
        summary.types,
        summary.isTest,
        summary.doesWork,
      ]),
    ]);
  }

  in = (file: string | null): TypeNamed =>
    cached(this.#views, file, () => {
      const found = new Map<string, DeclaredType | null>();
      return (name) => cached(found, name, () => this.#find(name, file) ?? null) ?? undefined;
    });

  /** A file's own type, else a built-in one, else the closest that a library or module in its reach declares. */
  #find(name: string, file: string | null): DeclaredType | undefined {
    const key = name.toLowerCase();
    const namesakes = this.#declared.get(key);
    if (!namesakes || file === null) return this.#catalog.type(name);
    const declared = namesakesNear(file, namesakes, ({ unit }) => unit.path);
    const own = declared.filter(({ unit }) => unit.path === file);
    if (own.length) return own.length === 1 ? own[0]?.type : undefined;
    const compilers = namesakesNear(file, this.#compilers.get(key) ?? [], (path) => path);
    if (compilers.some((path) => !this.#repositories.areApart(path, file))) return undefined;
    const shared = declared.filter(
      ({ unit }) => !unit.summary.isTest && (unit.kind === 'module' || !unit.summary.doesWork),
    );
    const [closest, rival] = closestTo(file, shared, ({ unit }) => unit.path);
    const isMeant = closest && !rival && this.#mayReach(file, closest) && !mayBeReplaced(closest, declared);
    return this.#catalog.type(name) ?? (isMeant ? closest.type : undefined);
  }

  /** A library's types stay in its repository, and a module's in it, unless a file asks for that module. */
  #mayReach(file: string, { unit, home }: Declared): boolean {
    if (home.length === 0) return !this.#repositories.areApart(file, unit.path);
    if (home.some((module) => isWithin(file, folderOf(module)))) return true;
    const text = this.#textOf(file).toLowerCase();
    return home.some(
      (module) => this.#repositories.offersModule(module, file) && text.includes(stemOf(module).toLowerCase()),
    );
  }
}

/** A script declares another type of its name, and may load the file that uses it. */
function mayBeReplaced({ type, home }: Declared, namesakes: readonly Declared[]): boolean {
  const isScripts = ({ unit: { summary } }: Declared) => summary.doesWork && !summary.isTest;
  const differs = (other: Declared) => JSON.stringify(other.type) !== JSON.stringify(type);
  return home.length === 0 && namesakes.some((other) => isScripts(other) && differs(other));
}

/** `modules` has the .psm1 files by their folders. */
function homeOf({ kind, path }: Unit, modules: ReadonlyMap<string, string[]>): string[] {
  return kind === 'module' ? [path] : (modules.get(folderAround(path, modules)) ?? []);
}
