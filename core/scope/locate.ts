// The steps that change the current directory.
import type { Action } from '../summary/plan.ts';
import { anchored } from './paths.ts';
import type { Frame } from './run.ts';
import { workOutNames } from './work-out.ts';

export function locate({ to, pushes }: Pick<Action & { do: 'locate' }, 'to' | 'pushes'>, frame: Frame): void {
  const { run, guard } = frame;
  const [text, ...more] = workOutNames(to, frame) ?? [];
  const place = text === undefined || more.length ? undefined : anchored(text, frame);
  const pushed = pushes ? { location: run.location, guard } : run.location.pushed;
  const set = guard && { guard, before: run.location };
  run.location = { path: place && !place.isGuess ? place.path : null, isFirst: false, set, pushed };
}

/** In another branch than the `Push-Location`, as before an early `return`, it may not happen. */
export function goBack({ run, guard }: Frame): void {
  const { pushed } = run.location;
  run.location = pushed?.guard === guard ? pushed.location : { path: null, isFirst: false, set: null, pushed };
}
