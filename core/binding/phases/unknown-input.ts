import { UNKNOWN } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import { inputNotBound } from '../failures/input.ts';
import { lacksMandatory } from '../failures/sets.ts';
import { record, type Run } from '../run.ts';
import { appliesIn, EVERY_SET, takesInputIn } from '../table.ts';
import { missingIn } from './mandatory.ts';
import { hasSeveralSets } from './set-choice.ts';

/**
 * An object of which nothing is known may have any type and any properties. Rather than try them all, this finds the
 * sets that some object could complete.
 */
export function bindUnknownObject(run: Run): Failure | undefined {
  const { table, alive, bound, delayed } = run;
  const takers = table.piped.filter((slot) => !bound.has(slot) && takesInputIn(slot, alive));
  if (takers.length === 0 && delayed.length === 0) return inputNotBound(run, UNKNOWN);

  const mayKeepAll = delayed.length > 0 || takers.some(({ sets }) => sets === 0);
  const defaultStays = alive & table.defaultSet && takers.every(({ sets }) => sets === 0 || sets & table.defaultSet);
  const named = takers.reduce((sets, slot) => sets | slot.sets, 0);
  const isUnnamed = alive === EVERY_SET && !table.defaultSet && !hasSeveralSets(run) && mayKeepAll;
  const known = alive === EVERY_SET ? table.allSets | named : alive;
  const reachable = defaultStays ? table.defaultSet : mayKeepAll && !isUnnamed ? known : alive & named;

  // A preset may still be applied once the object has chosen a set.
  const missing = run.invocation.defaults ? [] : missingIn(run, reachable).filter(({ slot }) => !takers.includes(slot));
  const ends = missing.reduce((sets, { set }) => sets & ~(set || EVERY_SET), reachable);
  if (ends === 0 && !isUnnamed)
    return lacksMandatory(
      run,
      missing.filter((role) => appliesIn(role, reachable & -reachable)),
      true,
    );

  run.ends |= ends;
  run.endsUnnamed ||= isUnnamed;
  if (!isUnnamed) run.alive = ends;
  const [only] = takers;
  if (only && takers.length === 1 && delayed.length === 0) record(run, only, 'pipeline', UNKNOWN, null);
  else run.trace?.push({ kind: 'unknown-input', takers, alive: run.alive });
  return undefined;
}
