// What ticks and steps mean for a matrix's columns, and how a tick is written as an argument.
import type { ExplainedCall } from '../../contract/views/calls.ts';
import type { Explanation, SetOutcome, Step } from '../../core/binding/explanation.ts';
import type { Matrix, MatrixRow } from '../../core/signature/matrix.ts';

const NAME_AND_COLON = /^[-\u2013-\u2015][\p{L}\p{N}_]+:/u;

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
  const bound = call?.explanation?.bound.find(
    (bound) => bound.name === name && (bound.by === 'name' || bound.by === 'position'),
  );
  const given = (bound && call?.text.slice(bound.at.start, bound.at.end)) ?? '';
  // The span of `-Name:value` is the whole argument, as is that of a switch. Any other is the value alone.
  if (NAME_AND_COLON.test(given)) return given;
  if (row?.shortType?.toLowerCase() === 'switch') return `-${name}`;
  const variable = `$${name.charAt(0).toLowerCase()}${name.slice(1)}`;
  if (row) return `-${name} ${given || variable}`;
  // A common parameter has no row to tell whether it is a switch. With a colon, it is right either way.
  if (!given) return `-${name}:${variable}`;
  return given.startsWith('-') ? given : `-${name} ${given}`;
}
