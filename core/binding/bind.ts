// Binds a call as PowerShell does. Where something is unknown, every way is tried, and the call fails only if all do.
import { ALL_SETS, type Signature } from '../signature/signature.ts';
import { spanOf } from '../text/span.ts';
import type { Binding, CannotTell, Failure } from './binding.ts';
import type { BindContext, Invocation } from './invocation.ts';
import { Paths } from './paths.ts';
import { runPhases } from './phases/phases.ts';
import { startRun, type Run } from './run.ts';
import { namesOfSets, tableOf } from './table.ts';

const MOST_RUNS = 256;

const TOO_MANY_WAYS: CannotTell = {
  outcome: 'unknown',
  reason: 'Its arguments can be combined in too many ways to try them all.',
};

export interface Attempt {
  binding: Binding;
  /** The run that the binding describes. */
  run: Run;
  dependsOnVersion: boolean;
}

export function bind(signature: Signature, invocation: Invocation, context: BindContext): Binding {
  return attempt(signature, invocation, context, false).binding;
}

export function attempt(
  signature: Signature,
  invocation: Invocation,
  context: BindContext,
  isTraced: boolean,
): Attempt {
  const table = tableOf(signature);
  const paths = new Paths();
  let best: Run | undefined;
  let stopped: { run: Run; stop: Failure | CannotTell } | undefined;
  let risks: Failure[] = [];
  let dependsOnVersion = false;
  let runs = 0;
  let hasMore: boolean;
  let run: Run;
  do {
    run = startRun(signature, table, invocation, context, paths, isTraced);
    const stop = runPhases(run);
    dependsOnVersion ||= run.dependsOnVersion;
    if (stop) {
      if (!stopped || 'outcome' in stop) stopped = { run, stop };
      if (!paths.hasGuessed && !('outcome' in stop)) risks.push(stop);
    } else {
      best ??= run;
      best.ends |= run.ends;
      best.endsUnnamed ||= run.endsUnnamed;
      if (run.risks.length > 0) risks = risks.concat(run.risks);
    }
    hasMore = paths.next(best !== undefined);
  } while (hasMore && ++runs < MOST_RUNS);

  if (stopped && 'outcome' in stopped.stop) return { binding: stopped.stop, run: stopped.run, dependsOnVersion };
  if (best) {
    // The ways that were not tried may end in any set.
    if (hasMore) best.ends |= best.table.allSets;
    return { binding: bindingOf(best, risks), run: best, dependsOnVersion };
  }
  if (hasMore || !stopped || 'outcome' in stopped.stop) return { binding: TOO_MANY_WAYS, run, dependsOnVersion };
  return { binding: { outcome: 'fails', failure: stopped.stop }, run: stopped.run, dependsOnVersion };
}

function bindingOf(run: Run, risks: Failure[]): Binding {
  const sets = run.ends === 0 ? [] : namesOfSets(run.table, run.ends);
  if (run.endsUnnamed && !sets.includes(ALL_SETS)) sets.push(ALL_SETS);
  return {
    outcome: 'binds',
    sets,
    bound: [...run.bound.values()],
    leftovers: run.signature.open ? [] : run.rest.map(spanOf),
    risks: risks.length > 1 ? [...new Map(risks.map((risk) => [risk.message, risk])).values()] : risks,
  };
}
