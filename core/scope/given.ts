// What a call gives the parameters from which its callee works out paths.
import { bind } from '../binding/bind.ts';
import { NEWEST } from '../binding/versions.ts';
import type { CallSite } from '../summary/summary.ts';
import { contains } from '../text/span.ts';
import { HOLE, isKnownText, ROOT, type Formula, type PassedPath } from '../values/formula.ts';
import { exactly, NOT_WORKED_OUT, type Thing, type Worked } from './scopes.ts';
import type { Member } from './units.ts';

/** For one argument, unless they are places in the folder. Recursion that builds on its argument would multiply them. */
const MOST_GIVEN_TEXTS = 100;

/** The call that leads in. */
export interface Calling {
  site: CallSite;
  passed: readonly PassedPath[];
}

/** By lower-case name. `workOut` works a formula out where the call stands. */
export function givenTo(
  member: Member | undefined,
  { site, passed }: Calling,
  workOut: (formula: Formula) => Worked,
): Map<string, Worked> {
  const given = new Map<string, Worked>();
  if (!member?.plan.parameters.length || (site.arguments.length === 0 && !site.input && !site.defaults)) return given;
  const { definition } = member.command;
  const binding = bind(definition.signature, site, {
    command: definition.name,
    version: NEWEST,
    typeNamed: () => undefined,
    call: site,
  });
  if (binding.outcome !== 'binds')
    return new Map(member.plan.parameters.map(({ name }) => [name.toLowerCase(), NOT_WORKED_OUT]));
  for (const { parameter, by, value, start } of binding.bound) {
    const argument = site.arguments.find((candidate) => contains(candidate, start));
    const formula = passed.find((path) => path.start === (by === 'pipeline' ? -1 : argument?.start))?.value;
    const texts = (value.kind === 'array' && !value.open ? value.items : [value]).map((item) =>
      item.kind === 'string' ? item.value : HOLE,
    );
    given.set(parameter.name.toLowerCase(), formula === undefined ? exactly(texts) : worthGiving(workOut(formula)));
  }
  return given;
}

function worthGiving(value: Worked): Worked {
  const isPlace = (thing: Thing) => isKnownText(thing) && thing.startsWith(ROOT);
  return value.things.length <= MOST_GIVEN_TEXTS || value.things.every(isPlace) ? value : NOT_WORKED_OUT;
}
