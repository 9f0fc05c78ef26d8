// Choosing among the parameter sets that are still alive.
import type { Failure } from '../binding.ts';
import { noSetLeft, noSetWins } from '../failures/sets.ts';
import { narrow, type Run } from '../run.ts';
import { appliesIn, EVERY_SET, isOneSet, isPiped, takesInputIn } from '../table.ts';

/** While more may yet be bound, several sets may stay if the default is among them or one takes piped input. */
export function checkSets(run: Run): Failure | undefined {
  if (run.alive === 0) return noSetLeft(run);
  if (!hasSeveralSets(run) || run.alive & run.table.defaultSet || awaitsInput(run)) return undefined;
  return chooseByMandatory(run);
}

/** The default set wins even if it lacks a mandatory value. */
export function chooseSet(run: Run): Failure | undefined {
  if (run.alive === 0) return noSetLeft(run);
  const { defaultSet } = run.table;
  if (run.alive & defaultSet) narrow(run, defaultSet, 'default');
  return hasSeveralSets(run) ? chooseByMandatory(run) : undefined;
}

/** Between the passes over a piped object, the default set wins as soon as any set has been ruled out. */
export function chooseSetAfterPass(run: Run): Failure | undefined {
  const mayWait = run.alive === EVERY_SET || (run.alive !== 0 && !(run.alive & run.table.defaultSet));
  return mayWait && awaitsInput(run) ? undefined : chooseSet(run);
}

export function hasSeveralSets({ alive, table }: Run): boolean {
  const sets = alive === EVERY_SET ? table.allSets : alive;
  return sets !== 0 && !isOneSet(sets);
}

/** The sets that have no use for piped input drop out, unless none has any. */
export function keepSetsTakingInput(run: Run): Failure | undefined {
  let taking = run.delayed.reduce((sets, { slot }) => sets | slot.sets, 0);
  for (const slot of run.table.piped) {
    if (run.bound.has(slot)) continue;
    for (const role of slot.roles) {
      if (!isPiped(role) || !appliesIn(role, run.alive)) continue;
      if (role.set === 0) return undefined;
      taking |= role.set;
    }
  }
  if (taking === 0 || (run.alive & taking) === run.alive) return undefined;
  narrow(run, run.alive & taking, 'takes-input');
  return checkSets(run);
}

function awaitsInput({ table, bound, alive }: Run): boolean {
  return table.piped.some((slot) => !bound.has(slot) && takesInputIn(slot, alive));
}

/** Exactly one set must lack no mandatory parameter of its own. */
function chooseByMandatory(run: Run): Failure | undefined {
  let complete = run.alive === EVERY_SET ? run.table.allSets : run.alive;
  for (const { slot, set } of run.table.mandatory) if (!run.bound.has(slot)) complete &= ~set;
  if (!isOneSet(complete)) return noSetWins(run, complete);
  narrow(run, complete, 'complete');
  return undefined;
}
