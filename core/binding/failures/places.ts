// Where in a call a bound argument was written.
import { spanOf } from '../../text/span.ts';
import { optionsOf } from '../../values/merge.ts';
import type { BoundArgument, Failure } from '../binding.ts';
import type { Run } from '../run.ts';

/** Its name and value, or else its splat and the key in that. */
export function placeOf(run: Run, bound: BoundArgument): Pick<Failure, 'at' | 'key'> {
  if (bound.by === 'pipeline' || bound.by === 'default') return { at: null };
  if (bound.by === 'splat') return placeInSplat(run, bound);
  const name =
    bound.by === 'name' &&
    run.invocation.arguments.findLast(({ kind, start }) => kind === 'name' && start <= bound.start);
  return { at: { start: name ? name.start : bound.start, end: bound.end } };
}

function placeInSplat({ invocation }: Run, bound: BoundArgument): Pick<Failure, 'at' | 'key'> {
  for (const argument of invocation.arguments) {
    if (argument.kind !== 'splat') continue;
    const tables = argument.value ? optionsOf(argument.value) : [];
    const entries = tables.flatMap((table) => (table.kind === 'table' ? table.entries : []));
    const key = entries.find(({ start }) => start === bound.start);
    if (key) return { at: spanOf(argument), key };
  }
  return { at: null };
}
