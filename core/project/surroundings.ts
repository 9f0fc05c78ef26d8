// What the files that run together with one file may do to its calls. It is worked out only when a call would fail.
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { ANY_VARIABLE } from '../summary/shared-changes.ts';
import type { CallSite } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import type { Span } from '../text/span.ts';
import { plainlySpelled } from '../text/spelling.ts';
import { UNKNOWN, type TableValue } from '../values/value.ts';

const VARIABLES = /(?<=[$@]\{?|@script:)\w+/gi;
const TABLES = /(?<=@|@script:)\w+|(?<=\$)\w+(?=[.[])/gi;

const changersByRun = new WeakMap<ReadonlySet<Unit>, Unit[]>();

export class Surroundings {
  readonly #unit: Unit;
  readonly #resolution: Resolution;
  #read: { defaults: TableValue | null; changed: string[]; changedInCallers: string[] } | undefined;

  constructor(unit: Unit, resolution: Resolution) {
    this.#unit = unit;
    this.#resolution = resolution;
  }

  get wasRead(): boolean {
    return this.#read !== undefined;
  }

  /** Equal for two links in which the answers are the same. */
  identity(): string {
    return JSON.stringify(this.#facts());
  }

  /** All that may be in `$PSDefaultParameterValues`. */
  defaults = (): TableValue | null => this.#facts().defaults;

  /** A function's own variables are out of other files' reach, but for their tables and for `-Scope 1`. */
  mayChange = ({ body }: CallSite, { start, end }: Span): boolean => {
    const isInFunction = (this.#unit.owners[body]?.plan.parent ?? -1) >= 0;
    const written = plainlySpelled(this.#unit.text.slice(start, end));
    const variables = written.match(VARIABLES);
    if (!variables) return false;
    const { changed, changedInCallers } = this.#facts();
    if (variables.some((name) => changedInCallers.includes(name.toLowerCase()))) return true;
    const names = isInFunction ? (written.match(TABLES) ?? []) : variables;
    // A loader of settings gives values, and not tables to splat.
    const mayBeSetting = !isInFunction && !written.startsWith('@') && changed.includes(ANY_VARIABLE);
    return mayBeSetting || names.some((name) => changed.includes(name.toLowerCase()));
  };

  #facts() {
    if (this.#read) return this.#read;
    const unit = this.#unit;
    const { membership, settingGlobalDefaults, changedByModules } = this.#resolution;
    const others = new Set(
      this.#resolution.runsWith(unit).flatMap((units) => cached(changersByRun, units, changersAmong)),
    );
    others.delete(unit);
    // A module starts with no defaults. A script has the global ones too.
    const setters = [unit, ...others, ...(membership.moduleOf.has(unit) ? [] : settingGlobalDefaults)];
    const changed = [
      ...new Set([...others].flatMap(({ summary }) => summary.sharedChanges.nearby).concat(changedByModules)),
    ];
    const changedInCallers = [...others].flatMap(({ summary }) => summary.sharedChanges.callers);
    return (this.#read = { defaults: defaultsOf(setters), changed, changedInCallers });
  }
}

function changersAmong(units: ReadonlySet<Unit>): Unit[] {
  return [...units].filter(({ summary }) => summary.defaults !== null || summary.sharedChanges.nearby.length > 0);
}

function defaultsOf(units: readonly Unit[]): TableValue | null {
  const tables = units.flatMap(({ summary }) => summary.defaults?.table ?? []);
  if (tables.length === 0) return null;
  // None of the entries is certain, so one of each key will do.
  const entries = new Map(
    tables.flatMap((table) => table.entries.map((entry) => [entry.key, { ...entry, value: UNKNOWN }] as const)),
  );
  return { kind: 'table', entries: [...entries.values()], open: tables.some(({ open }) => open) };
}
