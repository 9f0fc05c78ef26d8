// What rules ask about a signature's parameters.
import type { Argument } from '../../binding/invocation.ts';
import { NEWEST } from '../../binding/versions.ts';
import { commonParameters } from '../../signature/common.ts';
import { isSwitch } from '../../signature/parameter.ts';
import { membershipIn, setNamesOf, type SetMember } from '../../signature/sets.ts';
import { ALL_SETS, type Parameter, type Signature } from '../../signature/signature.ts';
import { sameName } from '../../text/words.ts';

/** Its own, and then the common ones. */
export function allParameters(signature: Signature): Parameter[] {
  return [...signature.parameters, ...commonParameters(signature, NEWEST)];
}

/** The parameter with exactly this name or alias, common ones included. */
export function parameterWithName(signature: Signature, name: string): Parameter | undefined {
  return parameterSpelled(signature, (spelling) => sameName(spelling, name));
}

/** The parameter with this name or alias, or else the first that it could be short for. */
export function parameterMeantBy(signature: Signature, name: string): Parameter | undefined {
  const prefix = name.toLowerCase();
  return (
    parameterWithName(signature, name) ??
    parameterSpelled(signature, (spelling) => spelling.toLowerCase().startsWith(prefix))
  );
}

function parameterSpelled(signature: Signature, fits: (spelling: string) => boolean): Parameter | undefined {
  const isMatch = ({ name, aliases }: Parameter) => fits(name) || aliases.some(fits);
  return signature.parameters.find(isMatch) ?? commonParameters(signature, NEWEST).find(isMatch);
}

/** Whether the value at this index is left to bind by position, and is not the value of the name before it. */
export function isPositional(args: readonly Argument[], index: number, signature: Signature): boolean {
  const previous = args[index - 1];
  if (previous?.kind !== 'name' || previous.value) return true;
  const parameter = parameterMeantBy(signature, previous.name);
  return parameter !== undefined && isSwitch(parameter);
}

/** The members that have a position, in the order of their positions. */
export function positionalMembers(members: readonly SetMember[]): SetMember[] {
  return members
    .filter(({ membership }) => membership.position !== null)
    .sort((a, b) => (a.membership.position ?? 0) - (b.membership.position ?? 0));
}

export function isInNamedSet({ memberships }: Parameter): boolean {
  return memberships.some(({ set }) => set !== ALL_SETS);
}

export function isMandatoryInSomeSet({ memberships }: Parameter): boolean {
  return memberships.some(({ mandatory }) => mandatory);
}

export function isMandatoryInEverySet(parameter: Parameter, signature: Signature): boolean {
  return (
    isMandatoryInSomeSet(parameter) && setNamesOf(signature).every((set) => membershipIn(parameter, set)?.mandatory)
  );
}

/** `ValueFromPipeline`, as opposed to `ValueFromPipelineByPropertyName`. */
export function takesInputByValue({ memberships }: Parameter): boolean {
  return memberships.some(({ fromPipeline }) => fromPipeline);
}

export function takesRemaining({ memberships }: Parameter): boolean {
  return memberships.some(({ remaining }) => remaining);
}
