// What the files that run together with one file may do to its calls. It is worked out only when a call would fail.
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { reread } from '../summary/read-script.ts';
import type { Script } from '../summary/script.ts';
import { ANY_VARIABLE } from '../summary/shared-changes.ts';
import type { CallSite } from '../summary/summary.ts';
import type { Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import type { Span } from '../text/span.ts';
import { holdsKeyed, isKeyed } from '../values/merge.ts';
import { originsOf, type Origin } from '../values/origins.ts';
import { UNKNOWN, type Entry, type TableValue, type Value } from '../values/value.ts';

/** Each call that lacks a parameter goes through them all. With more, any parameter may have a default. */
const MOST_DEFAULTS = 500;

interface Facts {
  defaults: TableValue | null;
  /** Keys of variables, as in `SharedChanges`. */
  changed: Set<string>;
  changedInCallers: Set<string>;
  handedOn: Set<string>;
}

const changersByRun = new WeakMap<ReadonlySet<Unit>, Unit[]>();

export class Surroundings {
  readonly #unit: Unit;
  readonly #resolution: Resolution;
  #read: Facts | undefined;

  constructor(unit: Unit, resolution: Resolution) {
    this.#unit = unit;
    this.#resolution = resolution;
  }

  get wasRead(): boolean {
    return this.#read !== undefined;
  }

  /** Equal for two links in which the answers are the same. */
  identity(): string {
    const { defaults, changed, changedInCallers, handedOn } = this.#facts();
    return JSON.stringify([defaults, [...changed], [...changedInCallers], [...handedOn]]);
  }

  /** All that may be in `$PSDefaultParameterValues`. */
  defaults = (): TableValue | null => this.#facts().defaults;

  /** A call without what other files may have changed in its arguments and input. The same object if that is nothing. */
  unchanged = (site: CallSite): CallSite => {
    if (this.#unit.kind === 'batch') return site;
    const input = this.#unchangedInput(site);
    const sure = site.arguments.map((argument) => {
      const value = argument.value && this.#unchangedValue(argument.value, argument, site);
      return value === argument.value ? argument : { ...argument, value };
    });
    const isSame = input === site.input && sure.every((argument, index) => argument === site.arguments[index]);
    return isSame ? site : { ...site, arguments: sure, input };
  };

  #unchangedInput(site: CallSite): Value | null {
    const { input, origin, start } = site;
    if (!input || origin !== null || (input.kind === 'unknown' && !input.type) || !this.#hasChangers()) return input;
    const pipeline = reread(this.#unit).outline.commandAt(start)?.parent;
    return pipeline ? this.#unchangedValue(input, { start: pipeline.start, end: start }, site) : input;
  }

  #unchangedValue(value: Value, span: Span, { body }: CallSite): Value {
    if (!/[$@]/.test(this.#unit.text.slice(span.start, span.end)) || !this.#hasChangers()) return value;
    const { changed, changedInCallers, handedOn } = this.#facts();
    const script = reread(this.#unit);
    const isInFunction = (this.#unit.owners[body]?.plan.parent ?? -1) >= 0;
    const mayChange = ({ variable }: Origin) => {
      const { key, splatted } = variable;
      if (changedInCallers.has(key)) return true;
      if ((changed.has(key) || handedOn.has(key)) && holdsObject(variable, script)) return true;
      // A function's own variables are out of other files' reach. A loader of settings gives no tables to splat.
      return !isInFunction && (changed.has(key) || (!splatted && changed.has(ANY_VARIABLE)));
    };
    const doubted = originsOf(span, script).filter(mayChange);
    if (doubted.length === 0) return value;
    const keepsKeys = value.kind === 'table' && doubted.every(({ isHeld }) => isHeld);
    return keepsKeys ? { ...value, entries: value.entries.map(withoutValue) } : UNKNOWN;
  }

  #hasChangers(): boolean {
    const { changed, handedOn } = this.#facts();
    return changed.size + handedOn.size > 0;
  }

  #facts(): Facts {
    if (this.#read) return this.#read;
    const unit = this.#unit;
    const { membership, settingGlobalDefaults, changedByModules } = this.#resolution;
    const others = new Set(
      this.#resolution.runsWith(unit).flatMap((units) => cached(changersByRun, units, changersAmong)),
    );
    others.delete(unit);
    // A module starts with no defaults. A script has the global ones too.
    const setters = [unit, ...others, ...(membership.moduleOf.has(unit) ? [] : settingGlobalDefaults)];
    const changes = [...others].map(({ summary }) => summary.sharedChanges);
    const changed = new Set(changes.flatMap(({ nearby }) => nearby).concat(changedByModules));
    const changedInCallers = new Set(changes.flatMap(({ callers }) => callers));
    const handedOn = new Set(changes.flatMap((each) => each.handedOn));
    return (this.#read = { defaults: defaultsOf(setters), changed, changedInCallers, handedOn });
  }
}

function holdsObject(variable: Variable, { valueOf }: Script): boolean {
  const value = valueOf(variable);
  return variable.splatted || isKeyed(value) || holdsKeyed(value);
}

function withoutValue(entry: Entry): Entry {
  return { ...entry, value: UNKNOWN };
}

function changersAmong(units: ReadonlySet<Unit>): Unit[] {
  return [...units].filter(
    ({ summary: { defaults, sharedChanges } }) =>
      defaults !== null || sharedChanges.nearby.length + sharedChanges.handedOn.length > 0,
  );
}

function defaultsOf(units: readonly Unit[]): TableValue | null {
  const tables = units.flatMap(({ summary }) => summary.defaults?.table ?? []);
  if (tables.length === 0) return null;
  // None of the entries is certain, so one of each key will do.
  const entries = new Map(
    tables.flatMap((table) => table.entries.map((entry) => [entry.key, withoutValue(entry)] as const)),
  );
  if (entries.size > MOST_DEFAULTS) return { kind: 'table', entries: [], open: true };
  return { kind: 'table', entries: [...entries.values()], open: tables.some(({ open }) => open) };
}
