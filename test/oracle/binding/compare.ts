import type { Binding } from '../../../core/binding/binding.ts';
import { bindscopeAnswer, type Answer } from './answers.ts';
import type { Case } from './cases.ts';

export type Kind =
  'false failure' | 'unsound' | 'missed failure' | 'no answer' | 'wrong error' | 'wrong set or parameters';

export interface Disagreement {
  kind: Kind;
  definition: string;
  call: string;
  powerShell: Answer;
  bindscope: string;
}

/** The kinds that would put a false error before a user. */
export const GRAVE: readonly Kind[] = ['false failure', 'unsound'];

export function disagreements(cases: Case[], answers: Answer[]): Disagreement[] {
  return cases.flatMap((each, place) => {
    const powerShell = answers[place] ?? {};
    const found = (kind: Kind | undefined, call: string, binding: Binding | undefined) =>
      kind ? [{ kind, definition: each.definition, call, powerShell, bindscope: describe(binding) }] : [];
    const binding = bindscopeAnswer(each, each.call);
    const exact = found(compare(powerShell, binding, each), each.call, binding);
    if (exact.length > 0 || 'error' in powerShell || binding?.outcome !== 'binds' || each.blurred === each.call)
      return exact;
    const blurred = bindscopeAnswer(each, each.blurred);
    return found(admits(blurred, powerShell.sets ?? []) ? undefined : 'unsound', each.blurred, blurred);
  });
}

function compare(expected: Answer, actual: Binding | undefined, { call }: Case): Kind | undefined {
  if (!actual || actual.outcome === 'unknown') return 'no answer';
  if ('error' in expected) {
    if (actual.outcome === 'binds') return 'missed failure';
    return actual.failure.errorId === expected.error ? undefined : 'wrong error';
  }
  // A cmdlet's own error may come before a piped object is bound, or stop the pipeline.
  if (actual.outcome === 'fails') return expected.ran && call.includes(' | ') ? undefined : 'false failure';
  if (!expected.sets) return undefined;
  const isSame =
    String(expected.sets) === String(actual.sets.toSorted()) && String(expected.bound) === String(boundNames(actual));
  return isSame ? undefined : 'wrong set or parameters';
}

/** Knowing less may widen the answer, and must never exclude the true one. */
function admits(binding: Binding | undefined, sets: string[]): boolean {
  if (binding?.outcome !== 'binds') return binding?.outcome === 'unknown';
  return sets.every((set) => binding.sets.includes(set));
}

function boundNames({ bound }: Extract<Binding, { outcome: 'binds' }>): string[] {
  return bound.map(({ parameter }) => parameter.name).sort();
}

function describe(binding: Binding | undefined): string {
  if (binding?.outcome === 'binds') return `binds ${boundNames(binding).join()} in ${binding.sets.join()}`;
  if (binding?.outcome === 'fails') return `${binding.failure.errorId}: ${binding.failure.message}`;
  return binding?.reason ?? 'the call was not found';
}
