// The functions whose loads may depend on what they are given. These are played again for each set of arguments.
import type { Step } from '../summary/plan.ts';
import type { FileSummary } from '../summary/summary.ts';
import { append, cached } from '../text/groups.ts';
import { isPathLike } from '../values/formula.ts';
import type { CalledName, Member, Unit } from './units.ts';

interface Suspects {
  loading: Set<Member>;
  /** By callee, those that hand it a path. They load if it does. */
  passing: Map<CalledName, Member[]>;
}

const suspectsByUnit = new WeakMap<Unit, Suspects | null>();

export class Loaders {
  readonly members = new Set<Member>();
  readonly #keys = new Set<string>();
  readonly #functions: ReadonlyMap<string, unknown>;

  constructor(units: Iterable<Unit>, functions: ReadonlyMap<string, unknown>) {
    this.#functions = functions;
    const add = (member: Member) => this.members.add(member);
    const passing = new Map<string, Member[][]>();
    for (const unit of units) {
      const suspects = cached(suspectsByUnit, unit, suspectsIn);
      suspects?.loading.forEach(add);
      suspects?.passing.forEach((members, callee) => {
        if (this.mayBeNamedBy(callee)) members.forEach(add);
        else append(passing, callee.key, members);
      });
    }
    for (const { key } of this.members) {
      if (!this.#keys.has(key)) for (const members of passing.get(key) ?? []) members.forEach(add);
      this.#keys.add(key);
    }
  }

  /** Equal for two links in which the same names are loaders'. */
  get identity(): string {
    return [...this.#keys].join(' ');
  }

  /** A name that is neither a function's nor built in may be an alias of any. */
  mayBeNamedBy({ key, existsOutside }: CalledName): boolean {
    return this.#keys.has(key) || (!existsOutside && !this.#functions.has(key));
  }
}

/** Null if there are none, as in most files. */
function suspectsIn(unit: Unit): Suspects | null {
  const { summary, names } = unit;
  const suspects: Suspects = { loading: new Set(), passing: new Map() };
  summary.plans.forEach(({ steps }, plan) => {
    for (const step of steps) {
      if (typeof step === 'number') continue;
      if (mayLoad(step, summary)) for (const member of takersAround(plan, unit)) suspects.loading.add(member);
      else if (step.do === 'invoke' && step.target === null)
        for (const member of takersAround(plan, unit)) append(suspects.passing, names[step.call] as CalledName, member);
    }
  });
  return suspects.loading.size + suspects.passing.size > 0 ? suspects : null;
}

function mayLoad(step: Exclude<Step, number>, { calls }: FileSummary): boolean {
  if (step.do === 'import') return typeof step.modules !== 'string';
  if (step.do === 'include') return typeof step.code !== 'string' && step.code.op !== 'code';
  if (step.do !== 'invoke') return false;
  return calls[step.call]?.operator === '.' || (step.target !== null && isPathLike(step.target));
}

/** The functions around a body that have parameters which some formula reads. */
function* takersAround(plan: number, { owners }: Unit): Generator<Member> {
  for (let member = owners[plan]; member; member = owners[member.plan.parent])
    if (member.plan.parameters.length > 0 && member.plan.parent >= 0) yield member;
}
