// From what a call may mean to its one target and verdict.
import type { FailureKind, Verdict } from '../binding/binding.ts';
import type { TypeNamed } from '../binding/conversion/types.ts';
import type { Argument } from '../binding/invocation.ts';
import { judge } from '../binding/judge.ts';
import type { Targets } from '../binding/versions.ts';
import type { CallSite } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import type { Span } from '../text/span.ts';
import { UNKNOWN, type TableValue } from '../values/value.ts';
import type { Target } from './project.ts';

export interface Judging {
  targets: Targets;
  /** The types as a command in that file sees them. */
  typesIn(file: string | null): TypeNamed;
  /** What other statements and files may have put in `$PSDefaultParameterValues`. Asked only where it could matter. */
  possibleDefaults(): TableValue | null;
  /** Whether another file may have changed a variable in this stretch of the call. Asked only of a failing call. */
  mayBeChanged?(site: CallSite, span: Span): boolean;
}

const MENDED_BY_DEFAULTS: readonly FailureKind[] = ['missing-mandatory', 'ambiguous-set', 'input-not-bound'];
const cannotTell = new WeakMap<Target, Verdict>();

/** A call fails only if it fails whichever of its meanings holds. */
export function decide(
  site: CallSite,
  meanings: readonly Target[],
  judging: Judging,
): { target: Target; verdict: Verdict } {
  const target = meanings[0] as Target;
  const verdict = verdictOn(site, target, judging);
  if (meanings.length === 1 || verdict.failures.length === 0) return { target, verdict };
  for (const other of meanings.slice(1)) {
    const second = verdictOn(site, other, judging);
    if (!second.failsEverywhere) return { target: other, verdict: second };
  }
  return { target, verdict };
}

function verdictOn(
  site: CallSite,
  target: Target,
  { targets, typesIn, possibleDefaults, mayBeChanged }: Judging,
): Verdict {
  if (target.kind === 'unknown' || target.kind === 'program') {
    return cached(cannotTell, target, () => {
      const reason = target.kind === 'unknown' ? target.reason : 'It is a program, which reads its own arguments.';
      return { binding: { outcome: 'unknown', reason }, failures: [], failsEverywhere: false, onDocumentation: false };
    });
  }
  const callee =
    target.kind === 'project'
      ? { name: target.command.definition.name, definition: target.command.definition }
      : { name: target.command.name, command: target.command };
  const typeNamed = typesIn(target.kind === 'project' ? target.command.file : null);
  let verdict = judge(site, callee, targets, typeNamed);
  const isChanged = (argument: Argument) => !!argument.value && !!mayBeChanged?.(site, argument);
  if (verdict.failures.length > 0 && site.arguments.some(isChanged)) {
    site = {
      ...site,
      arguments: site.arguments.map((argument) => (isChanged(argument) ? { ...argument, value: UNKNOWN } : argument)),
    };
    verdict = judge(site, callee, targets, typeNamed);
  }
  const mayMend = !site.defaults && verdict.failures.some(({ failure }) => MENDED_BY_DEFAULTS.includes(failure.kind));
  const defaults = mayMend ? possibleDefaults() : null;
  return defaults ? judge({ ...site, defaults }, callee, targets, typeNamed) : verdict;
}
