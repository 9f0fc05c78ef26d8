// A failing call, without what other files may have changed in its arguments and input.
import type { Unit } from '../scope/units.ts';
import { reread } from '../summary/reread.ts';
import type { Script } from '../summary/script.ts';
import { ANY_VARIABLE } from '../summary/shared-changes.ts';
import type { CallSite } from '../summary/summary.ts';
import type { Variable } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import { isOrHoldsKeyed, withoutValues } from '../values/merge.ts';
import { originsOf, type Origin } from '../values/origins.ts';
import { UNKNOWN, type Value } from '../values/value.ts';
import type { Neighbours } from './neighbours.ts';

/** The same object if they can have changed nothing. */
export function unchangedIn(site: CallSite, unit: Unit, neighbours: Neighbours): CallSite {
  if (unit.kind === 'batch' || !neighbours.mayChange('any')) return site;
  const isInFunction = (unit.owners[site.body]?.plan.parent ?? -1) >= 0;
  const leftOf = (value: Value, span: Span | undefined): Value => {
    if (!span || !/[$@]/.test(unit.text.slice(span.start, span.end))) return value;
    const script = reread(unit);
    const isDoubted = ({ variable }: Origin) => mayBeChanged(variable, isInFunction, script, neighbours);
    const doubted = originsOf(span, script).filter(isDoubted);
    if (doubted.length === 0) return value;
    return value.kind === 'table' && doubted.every(({ isHeld }) => isHeld) ? withoutValues(value) : UNKNOWN;
  };

  const input = site.input && leftOf(site.input, placeOfKnownInput(site, unit));
  const sure = site.arguments.map((argument) => {
    const value = argument.value && leftOf(argument.value, argument);
    return value === argument.value ? argument : { ...argument, value };
  });
  const isSame = input === site.input && sure.every((argument, index) => argument === site.arguments[index]);
  return isSame ? site : { ...site, arguments: sure, input };
}

function placeOfKnownInput({ input, origin, start }: CallSite, unit: Unit): Span | undefined {
  if (origin !== null || (input?.kind === 'unknown' && !input.type)) return undefined;
  const pipeline = reread(unit).outline.commandAt(start)?.parent;
  return pipeline ? { start: pipeline.start, end: start } : undefined;
}

function mayBeChanged(variable: Variable, isInFunction: boolean, script: Script, neighbours: Neighbours): boolean {
  const { key, splatted } = variable;
  if (neighbours.mayChange(`callers ${key}`)) return true;
  const isChanged = neighbours.mayChange(`nearby ${key}`);
  const isReached = isChanged || neighbours.mayChange(`handedOn ${key}`);
  if (isReached && (splatted || isOrHoldsKeyed(script.valueOf(variable)))) return true;
  // A function's own variables are out of other files' reach. A loader of settings gives no tables to splat.
  return !isInFunction && (isChanged || (!splatted && neighbours.mayChange(`nearby ${ANY_VARIABLE}`)));
}
