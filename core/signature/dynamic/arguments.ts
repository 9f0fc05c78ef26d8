// A rough binder, for the calls that a `dynamicparam` block makes to its helpers.
import type { Command } from '../../syntax/tree.ts';
import type { Parameter } from '../signature.ts';
import { booleanThing, type Reader, type Thing } from './things.ts';
import { lose } from './variables.ts';

export interface Arguments {
  /** By lower-case name, as written. */
  named: ReadonlyMap<string, Thing>;
  positional: readonly Thing[];
  /** There may be others. */
  open: boolean;
}

interface BoundArguments {
  bound: Map<Parameter, Thing>;
  /** Other parameters may have been given too. */
  open: boolean;
}

export const NO_ARGUMENTS: Arguments = { named: new Map(), positional: [], open: false };

export function parametersMatching(written: string, parameters: readonly Parameter[]): Parameter[] {
  const having = (test: (name: string) => boolean) =>
    parameters.filter(({ name, aliases }) => [name, ...aliases].some((each) => test(each.toLowerCase())));
  const exact = having((name) => name === written);
  return exact.length > 0 ? exact : having((name) => name.startsWith(written));
}

export function argumentsOf({ elements }: Command, reader: Reader, takesNoValue: (name: string) => boolean): Arguments {
  const named = new Map<string, Thing>();
  const positional: Thing[] = [];
  let open = false;
  let waiting: string | undefined;
  for (const element of elements) {
    if (element.kind === 'CommandParameter') {
      const name = element.name.toLowerCase();
      named.set(name, element.value ? reader.evaluate(element.value) : booleanThing(true));
      waiting = element.value || takesNoValue(name) ? undefined : name;
      continue;
    }
    const thing = reader.evaluate(element);
    if (element.kind === 'Variable' && element.splatted) {
      open ||= thing.kind !== 'table' || thing.open;
      if (thing.kind === 'table') thing.entries.forEach((entry, key) => named.set(key, entry));
    } else if (waiting === undefined) {
      positional.push(thing);
    } else {
      named.set(waiting, thing);
    }
    waiting = undefined;
  }
  return { named, positional, open };
}

export function bindArguments(given: Arguments, parameters: readonly Parameter[], reader: Reader): BoundArguments {
  const bound = new Map<Parameter, Thing>();
  let { open } = given;
  const bind = (parameter: Parameter | undefined, thing: Thing) => {
    if (parameter) return bound.set(parameter, thing);
    open = true;
    lose(thing, reader);
  };
  for (const [name, thing] of given.named) {
    const matches = parametersMatching(name, parameters);
    bind(matches.length === 1 ? matches[0] : undefined, thing);
  }
  const positionOf = ({ memberships }: Parameter) =>
    Math.min(...memberships.map(({ position }) => position ?? Infinity));
  const free = parameters
    .filter((parameter) => !bound.has(parameter) && positionOf(parameter) < Infinity)
    .sort((a, b) => positionOf(a) - positionOf(b));
  given.positional.forEach((thing, index) => bind(free[index], thing));
  return { bound, open };
}
