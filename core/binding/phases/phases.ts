// PowerShell's order of work. The first phase that fails ends the call.
import type { CannotTell, Failure } from '../binding.ts';
import { badDeclaration } from '../failures/failure.ts';
import { conclude, fullTable, isAtLeast, type Run } from '../run.ts';
import { MOST_SETS } from '../table.ts';
import { checkDefaultValues } from './admit.ts';
import { checkLeftovers, collectRemaining } from './leftovers.ts';
import { checkMandatory, checkMandatoryBeforeInput } from './mandatory.ts';
import { bindNames, noteUnknownKeys } from './names.ts';
import { checkAroundOpenSplat } from './open-splat.ts';
import { bindInput } from './pipeline.ts';
import { bindPositions } from './positions.ts';
import { applyPresets } from './presets.ts';
import { checkSets, chooseSet, hasSeveralSets, keepSetsTakingInput } from './set-choice.ts';
import { readTokens } from './tokens.ts';

/** Undefined when the call binds. */
export function runPhases(run: Run): Failure | CannotTell | undefined {
  const { signature } = run;
  if (signature.isBroken) return cannotTell(`The declaration of ${run.context.command} has a syntax error.`);
  for (const defect of signature.defects) {
    if (defect.since === undefined || isAtLeast(run, defect.since)) return badDeclaration(defect);
  }
  if (fullTable(run).setNames.length > MOST_SETS) {
    return cannotTell(`With more than ${MOST_SETS} parameter sets, PowerShell confuses one with another.`);
  }
  readTokens(run);
  if (run.rest.some(({ name }) => name === '?')) return cannotTell('-? shows help, and the command does not run.');
  if (run.openSplat) {
    const { name } = run.openSplat;
    const unknown = name ? `What @${name} holds` : 'What is pasted among its arguments';
    return checkAroundOpenSplat(run) ?? cannotTell(`${unknown} is not known here.`);
  }
  if (!signature.advanced) return bindSimple(run);

  const stop = bindArguments(run) ?? finishArguments(run);
  return stop && 'kind' in stop ? (doubtOf(run, stop) ?? stop) : stop;
}

/** What is not known of the session or the command may mend a failure. */
function doubtOf({ invocation, bound, context }: Run, { kind, parameter }: Failure): CannotTell | undefined {
  const isUnsettled = kind === 'missing-mandatory' || kind === 'ambiguous-set';
  if (isUnsettled && invocation.defaults?.open) {
    return cannotTell('$PSDefaultParameterValues may supply what it lacks, and not all of its entries are known.');
  }
  if (!isUnsettled && kind !== 'missing-argument') return undefined;
  const suspects = isUnsettled ? Array.from(bound.keys(), (slot) => slot.parameter) : [parameter];
  const vague = suspects.find((each) => each?.dynamic?.isVague);
  return vague
    ? cannotTell(`${context.command} adds -${vague.name} as it runs, and not all about it is known.`)
    : undefined;
}

function bindSimple(run: Run): Failure | CannotTell | undefined {
  const failure = bindNames(run) ?? bindPositions(run) ?? checkDefaultValues(run);
  const { input } = run.invocation;
  conclude(run);
  return failure && input?.kind === 'array' && input.items.length === 0 && !input.open
    ? cannotTell('Nothing is piped in, and a simple command binds only when one of its blocks runs.')
    : failure;
}

function bindArguments(run: Run): Failure | CannotTell | undefined {
  const failure = bindNames(run) ?? bindPositions(run) ?? applyPresets(run) ?? checkSets(run) ?? bindDynamic(run);
  if (failure) return failure;
  noteUnknownKeys(run);
  if (run.rest.length === 0) return undefined;
  if (run.signature.open) {
    return cannotTell(`${run.context.command} adds parameters as it runs, and not all of them are known.`);
  }
  return collectRemaining(run) ?? checkLeftovers(run);
}

function bindDynamic(run: Run): Failure | undefined {
  if (!run.table.withDynamic) return undefined;
  run.table = run.table.withDynamic;
  return bindNames(run) ?? bindPositions(run) ?? applyPresets(run);
}

function finishArguments(run: Run): Failure | undefined {
  const { input } = run.invocation;
  const failure = input ? checkSets(run) : chooseSet(run);
  if (failure) return failure;
  const hasSeveral = hasSeveralSets(run);
  if (!hasSeveral && !run.hasPresets) applyPresets(run);
  if (input) {
    return (
      (hasSeveral ? keepSetsTakingInput(run) : undefined) ??
      checkMandatoryBeforeInput(run) ??
      checkDefaultValues(run) ??
      bindInput(run, input)
    );
  }
  conclude(run);
  return checkMandatory(run) ?? checkDefaultValues(run);
}

function cannotTell(reason: string): CannotTell {
  return { outcome: 'unknown', reason };
}
