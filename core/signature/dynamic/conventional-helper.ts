// `New-DynamicParam` and its many copies, read by their usual parameters when their code is out of reach.
import type { Span } from '../../text/span.ts';
import { construct, makeParameter, setMember } from './objects.ts';
import { listThing, type Reader, type Thing, UNKNOWN_THING } from './things.ts';

const HELPER_NAME = /^(?:new|add)-\w{0,12}(?:dynamic|runtime(?:defined)?)param(?:eter)?$/;
const PASSED_ON = ['mandatory', 'position', 'parametersetname', 'valuefrompipeline', 'valuefrompipelinebypropertyname'];

export function isConventionalHelper(lowerCaseName: string): boolean {
  return HELPER_NAME.test(lowerCaseName);
}

export function callConventionalHelper(
  named: ReadonlyMap<string, Thing>,
  positional: readonly Thing[],
  at: Span,
  reader: Reader,
): Thing {
  const argument = (pattern: RegExp) => [...named].find(([name]) => pattern.test(name))?.[1];
  const attributeFrom = (type: string, given: Thing | undefined) =>
    given ? [construct(type, [given], at, reader)] : [];
  const settings = construct('Parameter', [], at, reader);
  for (const [name, thing] of named) if (PASSED_ON.includes(name)) setMember(settings, name, thing, reader);
  const attributes = [
    settings,
    ...attributeFrom('Alias', argument(/^alias(?:es)?$/)),
    ...attributeFrom('ValidateSet', argument(/^validateset(?:options|values)?$/)),
  ];
  const name = argument(/^(?:parameter|param)?name$/) ?? positional[0] ?? UNKNOWN_THING;
  const type = argument(/^(?:parameter|param)?type$/) ?? UNKNOWN_THING;
  const parameter = makeParameter([name, type, listThing(attributes, reader)], at, reader);

  const given = argument(/dictionary$/);
  const dictionary: Thing = given ?? { kind: 'dictionary', items: [] };
  setMember(dictionary, undefined, parameter, reader);
  return given ? listThing([], reader) : dictionary;
}
