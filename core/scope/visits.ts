// How often one run plays a body again. Each of these functions counts the visit that it allows.
import type { Plan } from '../summary/plan.ts';
import { cached } from '../text/groups.ts';
import type { Run } from './run.ts';
import type { Thing, Worked } from './scopes.ts';

/** After the commands in sight have changed or, for a loader, with the same arguments. */
const MOST_VISITS = 8;
const MOST_LOADER_VISITS = 500;

export function mayVisit(plan: Plan, isLoader: boolean, run: Run, version: number): boolean {
  const visits = run.visits.get(plan);
  if (!visits) return !!run.visits.set(plan, { count: 1, version });
  if (isLoader ? visits.count >= MOST_LOADER_VISITS : visits.count >= MOST_VISITS || visits.version === version)
    return false;
  visits.count++;
  visits.version = version;
  return true;
}

export function mayVisitWith(given: ReadonlyMap<string, Worked>, plan: Plan, run: Run): boolean {
  const counts = cached((run.visitsByArguments ??= new Map()), plan, () => new Map<string, number>());
  const key = JSON.stringify(plan.parameters.map(({ name }) => given.get(name.toLowerCase())?.things.map(identityOf)));
  const count = counts.get(key) ?? 0;
  counts.set(key, count + 1);
  return count < MOST_VISITS;
}

function identityOf(thing: Thing): unknown {
  return typeof thing !== 'string' && 'plan' in thing ? [thing.unit.path, thing.plan] : thing;
}
