import type { Declaration, DeclaredParameter } from '../../signature/declarations.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import type { Membership, Parameter } from '../../signature/signature.ts';

/** A parameter that claims something which an earlier one of its set holds already. */
export interface Clash {
  set: string;
  holder: Parameter;
  declared: DeclaredParameter;
  membership: Membership;
}

/** `claimOf` names what a parameter claims in a set, such as a position, or is null. Each parameter clashes only once. */
export function clashesIn(
  { signature, parameters }: Declaration,
  claimOf: (membership: Membership, parameter: Parameter) => string | number | null,
): Clash[] {
  if (!signature.advanced || parameters.length < 2) return [];
  const clashes = new Map<DeclaredParameter, Clash>();
  for (const set of setNamesOf(signature)) {
    const holders = new Map<string | number, Parameter>();
    for (const declared of parameters) {
      const membership = membershipIn(declared.parameter, set);
      const claim = membership ? claimOf(membership, declared.parameter) : null;
      if (!membership || claim === null) continue;
      const holder = holders.get(claim);
      if (!holder) holders.set(claim, declared.parameter);
      else if (!clashes.has(declared)) clashes.set(declared, { set, holder, declared, membership });
    }
  }
  return [...clashes.values()];
}
