// The failure of a piped object that no parameter takes.
import { listOf } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import type { Failure } from '../binding.ts';
import type { Run } from '../run.ts';
import { appliesIn, takesInputIn, type Slot } from '../table.ts';
import { dashed, describeValue, failure, typeText } from './failure.ts';

export function inputNotBound(run: Run, value: Value): Failure {
  const { table, bound, alive } = run;
  const slots = table.piped.toReversed();
  const takers = slots.filter((slot) => !bound.has(slot) && takesInputIn(slot, alive));
  const given = slots.filter((slot) => bound.has(slot) && takesInputIn(slot, alive));
  const { command } = run.context;
  let message = `${command} takes no pipeline input. Pass the value as an argument, or use ForEach-Object.`;
  if (takers.length > 0) {
    const readsProperties = takers.some(({ roles }) => roles.some((role) => role.membership.byPropertyName));
    const hint =
      value.kind === 'table' && readsProperties
        ? " A hashtable's keys are not properties: cast it to [pscustomobject]."
        : '';
    const ways = takers.map((slot) => wayInto(slot, alive));
    message = `No parameter of ${command} can take ${describeValue(value)} from the pipeline: it wants ${listOf(ways, 'or', 4)}.${hint}`;
  } else if (given.length > 0) {
    const names = listOf(given.map(dashed));
    message = `${command} would put the piped input in ${names}, which the call gives already. Remove one or the other.`;
  } else if (slots.length > 0) {
    message = `With these arguments ${command} takes no pipeline input: ${listOf(slots.map(dashed), 'or')} would, in another parameter set.`;
  }
  return failure('input-not-bound', 'InputObjectNotBound', {
    headline: 'no parameter takes the piped input',
    fault: message,
    slot: takers[0] ?? given[0],
    value,
  });
}

function wayInto(slot: Slot, alive: number): string {
  const byValue = slot.roles.some((role) => role.membership.fromPipeline && appliesIn(role, alive));
  return byValue ? `${typeText(slot)} for ${dashed(slot)}` : `a property ${slot.parameter.name}`;
}
