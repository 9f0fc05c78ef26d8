// What the files that run together with one file may do to its calls. It is worked out only when a call would fail.
import type { Argument } from '../binding/invocation.ts';
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { reread } from '../summary/read-script.ts';
import { ANY_VARIABLE } from '../summary/shared-changes.ts';
import type { CallSite } from '../summary/summary.ts';
import type { Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { originsOf, type Origin } from '../values/origins.ts';
import { UNKNOWN, type Entry, type TableValue } from '../values/value.ts';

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

  /** An argument without what other files may have changed since. The same object if that is nothing. */
  unchanged = (argument: Argument, { body }: CallSite): Argument => {
    const { value, start, end } = argument;
    if (!value || this.#unit.kind === 'batch' || !/[$@]/.test(this.#unit.text.slice(start, end))) return argument;
    const { changed, changedInCallers } = this.#facts();
    if (changed.length === 0) return argument;
    const isInFunction = (this.#unit.owners[body]?.plan.parent ?? -1) >= 0;
    const mayChange = ({ variable }: Origin) => {
      if (changedInCallers.includes(variable.key)) return true;
      // A function's own variables are out of other files' reach, but for their tables and for `-Scope 1`.
      if (isInFunction) return isUsedAsTable(variable) && changed.includes(variable.key);
      // A loader of settings gives values, and not tables to splat.
      return changed.includes(variable.key) || (!variable.splatted && changed.includes(ANY_VARIABLE));
    };
    const doubted = originsOf(argument, reread(this.#unit)).filter(mayChange);
    if (doubted.length === 0) return argument;
    const keepsKeys = value.kind === 'table' && doubted.every(({ isHeld }) => isHeld);
    return { ...argument, value: keepsKeys ? { ...value, entries: value.entries.map(withoutValue) } : UNKNOWN };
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

function isUsedAsTable({ splatted, parent }: Variable): boolean {
  return splatted || parent?.kind === 'Member' || parent?.kind === 'Index';
}

function withoutValue(entry: Entry): Entry {
  return { ...entry, value: UNKNOWN };
}

function changersAmong(units: ReadonlySet<Unit>): Unit[] {
  return [...units].filter(({ summary }) => summary.defaults !== null || summary.sharedChanges.nearby.length > 0);
}

function defaultsOf(units: readonly Unit[]): TableValue | null {
  const tables = units.flatMap(({ summary }) => summary.defaults?.table ?? []);
  if (tables.length === 0) return null;
  // None of the entries is certain, so one of each key will do.
  const entries = new Map(
    tables.flatMap((table) => table.entries.map((entry) => [entry.key, withoutValue(entry)] as const)),
  );
  return { kind: 'table', entries: [...entries.values()], open: tables.some(({ open }) => open) };
}
