// Mandatory parameters that have no value. With piped input to come, they also decide which sets go on.
import type { Failure } from '../binding.ts';
import { lacksMandatory, noSetWins } from '../failures/sets.ts';
import { narrow, type Run } from '../run.ts';
import { appliesIn, EVERY_SET, isOneSet, isPiped, type Role } from '../table.ts';
import { hasSeveralSets } from './set-choice.ts';

/** The named sets that lack a mandatory value, by where it could come from. */
interface Needs {
  any: number;
  byValue: number;
  byName: number;
  /** Only the command line could give it. */
  typed: number;
}

export function checkMandatory(run: Run): Failure | undefined {
  const missing = missingIn(run, run.alive);
  return missing.length > 0 ? lacksMandatory(run, missing, false) : undefined;
}

export function missingIn({ table, bound }: Run, sets: number): Role[] {
  return table.mandatory.filter((role) => appliesIn(role, sets) && !bound.has(role.slot));
}

/** What no piped object could supply is demanded before the first arrives. */
export function checkMandatoryBeforeInput(run: Run): Failure | undefined {
  const missing = missingIn(run, run.alive);
  if (missing.length === 0) return undefined;
  const { defaultSet, allSets } = run.table;
  const needs = needsOf(missing);
  const pipeable = needs.byValue | needs.byName;
  const lacking = missing.some(({ set }) => set === 0) ? run.alive & (allSets || EVERY_SET) : needs.any;
  const allNeedTyped = missing.some((role) => role.set === 0 && !isPiped(role));

  if (run.alive & defaultSet & ~lacking && pipeable === 0 && hasSeveralSets(run)) {
    prefer(run, defaultSet, run.alive & ~lacking);
    return undefined;
  }
  if (lacking === EVERY_SET || isOneSet(lacking)) return demand(run, missing, lacking);

  const onlyDefaultByName = needs.byName === defaultSet;
  const noRivalCompletes = (pipeable & ~needs.typed & ~defaultSet) === 0;
  if (lacking & defaultSet && (onlyDefaultByName || noRivalCompletes || allNeedTyped)) {
    narrow(run, defaultSet, 'default-before-input');
    return demand(run, missing, defaultSet);
  }
  return chooseAmongRivals(run, missing, needs, allNeedTyped);
}

function chooseAmongRivals(run: Run, missing: Role[], needs: Needs, allNeedTyped: boolean): Failure | undefined {
  const { byValue, byName, typed } = needs;
  const someNeedTyped = typed !== 0 || allNeedTyped;
  const alive = run.alive === EVERY_SET ? run.table.allSets : run.alive;
  const chosen = isOneSet(byValue | byName) ? byValue | byName : someNeedTyped && isOneSet(byValue) ? byValue : 0;
  if (chosen !== 0) {
    const others = needs.any & ~chosen;
    prefer(run, chosen, typed & chosen ? chosen : others ? alive & ~others : run.alive);
    return demand(run, missing, chosen);
  }
  if (!someNeedTyped) return undefined;
  if ((byValue | byName) === 0 || (alive & ~typed) === 0) return noSetWins(run, 0);
  if (typed !== 0) narrow(run, alive & ~typed, 'completed-by-input');
  return undefined;
}

function prefer(run: Run, set: number, alive: number): void {
  narrow(run, alive, 'completed-by-input');
  if (alive !== set) run.preferred = set;
}

function demand(run: Run, missing: Role[], sets: number): Failure | undefined {
  const typed = missing.filter((role) => appliesIn(role, sets) && !isPiped(role));
  return typed.length > 0 ? lacksMandatory(run, typed, false) : undefined;
}

function needsOf(missing: Role[]): Needs {
  const needs = { any: 0, byValue: 0, byName: 0, typed: 0 };
  for (const role of missing) {
    needs.any |= role.set;
    if (role.membership.fromPipeline) needs.byValue |= role.set;
    if (role.membership.byPropertyName) needs.byName |= role.set;
    if (!isPiped(role)) needs.typed |= role.set;
  }
  return needs;
}
