// What the files that run together with one file may change. The answers are kept, to tell a later link whether they hold.
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { cached } from '../text/groups.ts';
import { withoutValues } from '../values/merge.ts';
import type { Entry, TableValue } from '../values/value.ts';

/** Entries, or files that set some. With more, any parameter may have a default. */
const MOST_DEFAULTS = 500;
const ANY_DEFAULTS: TableValue = { kind: 'table', entries: [], open: true };

const WAYS = ['nearby', 'callers', 'handedOn'] as const;

/** A way of `SharedChanges` and a variable's key, or whether there is any such change. */
type Question = `${(typeof WAYS)[number]} ${string}` | 'any';

export interface Answers {
  changes: Map<Question, boolean>;
  /** Undefined until it is asked for. */
  defaults: TableValue | null | undefined;
}

interface RunChanges {
  /** Null where several files make the change. */
  changers: Map<Question, Unit | null>;
  settingDefaults: Unit[];
}

const changesByRun = new WeakMap<ReadonlySet<Unit>, RunChanges>();

export class Neighbours {
  readonly answers: Answers = { changes: new Map(), defaults: undefined };
  readonly #unit: Unit;
  readonly #resolution: Resolution;

  constructor(unit: Unit, resolution: Resolution) {
    this.#unit = unit;
    this.#resolution = resolution;
  }

  agreeWith({ changes, defaults }: Answers): boolean {
    for (const [question, answer] of changes) if (this.mayChange(question) !== answer) return false;
    return defaults === undefined || JSON.stringify(defaults) === JSON.stringify(this.defaults());
  }

  mayChange(question: Question): boolean {
    return cached(this.answers.changes, question, () => {
      const { variables } = this.#resolution.globalChangesFor(this.#unit);
      if (question === 'any' && variables.size > 0) return true;
      if (question.startsWith('nearby ') && variables.has(question.slice('nearby '.length))) return true;
      return this.#runs().some(({ changers }) => changers.has(question) && changers.get(question) !== this.#unit);
    });
  }

  /** All that may be in `$PSDefaultParameterValues`. */
  defaults = (): TableValue | null => {
    if (this.answers.defaults !== undefined) return this.answers.defaults;
    const { membership, globalChangesFor } = this.#resolution;
    // A module starts with no defaults. A script has the global ones too.
    const global = membership.moduleOf.has(this.#unit) ? [] : globalChangesFor(this.#unit).settingDefaults;
    const lists = [[this.#unit], ...this.#runs().map(({ settingDefaults }) => settingDefaults), global];
    const isTooMany = lists.some(({ length }) => length > MOST_DEFAULTS);
    return (this.answers.defaults = isTooMany ? ANY_DEFAULTS : defaultsOf(new Set(lists.flat())));
  };

  #runs(): RunChanges[] {
    return this.#resolution.runsWith(this.#unit).map((units) => cached(changesByRun, units, changesAmong));
  }
}

function changesAmong(units: ReadonlySet<Unit>): RunChanges {
  const changers: RunChanges['changers'] = new Map();
  const note = (question: Question, unit: Unit) =>
    changers.set(question, changers.has(question) && changers.get(question) !== unit ? null : unit);
  for (const unit of units) {
    for (const way of WAYS) {
      const keys = unit.summary.sharedChanges[way];
      if (keys.length > 0) note('any', unit);
      for (const key of keys) note(`${way} ${key}`, unit);
    }
  }
  return { changers, settingDefaults: [...units].filter(({ summary }) => summary.defaults) };
}

function defaultsOf(units: ReadonlySet<Unit>): TableValue | null {
  const tables = [...units].flatMap(({ summary }) => summary.defaults?.table ?? []);
  if (tables.length === 0) return null;
  // None of the entries is certain, so one of each key will do.
  const entries = new Map<string, Entry>();
  for (const table of tables) {
    for (const entry of table.entries) if (entries.set(entry.key, entry).size > MOST_DEFAULTS) return ANY_DEFAULTS;
  }
  return withoutValues({ kind: 'table', entries: [...entries.values()], open: tables.some(({ open }) => open) });
}
