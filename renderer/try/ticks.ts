// What ticks and steps mean for a matrix's columns, and how a tick is written as an argument.
import type { ExplainedCall } from '../../contract/views/calls.ts';
import type { Explanation, SetOutcome, Step } from '../../core/binding/explanation.ts';
import type { Matrix, MatrixRow } from '../../core/signature/matrix.ts';

/** A set is out only when it lacks a ticked parameter. One that wants more than is ticked can still be reached. */
export function outcomesOfTicks(
  matrix: Matrix,
  ticked: ReadonlySet<string>,
  explanation: Explanation | undefined,
): SetOutcome[] {
  const rows = matrix.groups.flatMap((group) => group.rows).filter(({ name }) => ticked.has(name));
  return matrix.sets.map(({ name }, column) => {
    const lacking = rows.find(({ cells }) => !cells[column]);
    if (lacking) return { name, state: 'ruled-out', reason: `has no -${lacking.name}` };
    const isChosen =
      explanation?.outcome === 'binds' && explanation.sets.some((set) => set.name === name && set.state === 'chosen');
    return { name, state: isChosen ? 'chosen' : 'possible', reason: '' };
  });
}

/** The sets as one step leaves them. */
export function outcomesAfter({ sets, steps }: Explanation, step: Step): SetOutcome[] {
  const ruledOut = steps.flatMap((step) => step.ruledOut);
  return sets.map(({ name, reason }) =>
    step.alive.includes(name)
      ? { name, state: 'possible', reason: '' }
      : { name, state: 'ruled-out', reason: ruledOut.find(({ set }) => set === name)?.reason ?? reason },
  );
}

/** It keeps the value that the call already gives the parameter. */
export function argumentFor(name: string, row: MatrixRow | undefined, call: ExplainedCall | null | undefined): string {
  if (row?.shortType?.toLowerCase() === 'switch') return `-${name}`;
  const bound = call?.explanation?.bound.find(
    (bound) => bound.name === name && (bound.by === 'name' || bound.by === 'position'),
  );
  const value = bound && call?.text.slice(bound.at.start, bound.at.end);
  // A common switch has no row, and its own name for a span.
  if (!row && (!value || value.startsWith('-'))) return value || `-${name}`;
  return `-${name} ${value || `$${name.charAt(0).toLowerCase()}${name.slice(1)}`}`;
}
