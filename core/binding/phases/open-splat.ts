import type { Failure } from '../binding.ts';
import { extraValue, unknownName } from '../failures/names.ts';
import { noSetLeft } from '../failures/sets.ts';
import type { Run } from '../run.ts';
import { bindNames } from './names.ts';
import { openPositions } from './positions.ts';

/** What fails a call whatever its splat holds: more arguments can't mend a wrong name, a clash or a surplus. */
export function checkAroundOpenSplat(run: Run): Failure | undefined {
  const failure = bindNames(run) ?? bindDynamicNames(run);
  if (failure || !run.signature.advanced) return failure;
  if (run.alive === 0) return noSetLeft(run);
  if (run.signature.open || run.table.collectors.length > 0) return undefined;
  const stray = run.rest.find(({ name }) => name !== null);
  if (stray) return unknownName(run, stray);

  // A splat of `$args` may end in a name, which would take the value after it.
  const values = run.rest.filter(
    ({ source }, place) => source !== 'open-splat' && run.rest[place - 1]?.source !== 'open-splat',
  );
  const surplus = values[openPositions(run).length];
  return surplus && extraValue(run, surplus);
}

function bindDynamicNames(run: Run): Failure | undefined {
  if (!run.table.withDynamic || run.alive === 0) return undefined;
  run.table = run.table.withDynamic;
  return bindNames(run);
}
