import type { TypeNamed } from '../binding/conversion/types.ts';
import type { Precedents } from '../binding/precedents.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Unit } from '../scope/units.ts';
import type { DeclaredType } from '../signature/signature.ts';
import { append, cached } from '../text/groups.ts';
import { closestTo } from '../text/paths.ts';
import type { Target } from './project.ts';

/** The enums and classes of the project and its catalogues. */
export class Types {
  /** Equal for two projects with the same types in the same files. */
  readonly identity: string;
  /** The verdicts that have been reached under these types. */
  readonly precedents = new Map<Target, Precedents>();
  readonly #catalog: Catalog;
  readonly #declared = new Map<string, { unit: Unit; type: DeclaredType }[]>();
  readonly #views = new Map<string | null, TypeNamed>();

  constructor(units: Iterable<Unit>, catalog: Catalog) {
    this.#catalog = catalog;
    const declaring = [...units].filter(({ summary }) => summary.types.length > 0);
    this.identity = JSON.stringify(
      declaring.map(({ path, summary }) => [path, summary.types, summary.isTest, summary.doesWork]),
    );
    for (const unit of declaring)
      for (const type of unit.summary.types) append(this.#declared, type.name.toLowerCase(), { unit, type });
  }

  in = (file: string | null): TypeNamed => cached(this.#views, file, () => (name) => this.#find(name, file));

  /** A file's own type, else a built-in one, else the closest that a library or module declares. */
  #find(name: string, file: string | null): DeclaredType | undefined {
    const declared = file === null ? undefined : this.#declared.get(name.toLowerCase());
    if (!declared || file === null) return this.#catalog.type(name);
    const own = declared.filter(({ unit }) => unit.path === file);
    if (own.length) return own.length === 1 ? own[0]?.type : undefined;
    const shared = declared.filter(
      ({ unit }) => !unit.summary.isTest && (unit.kind === 'module' || !unit.summary.doesWork),
    );
    const closest = closestTo(file, shared, ({ unit }) => unit.path);
    return this.#catalog.type(name) ?? (closest.length === 1 ? closest[0]?.type : undefined);
  }
}
