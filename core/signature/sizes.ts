// Each refused call goes through a command's names, or a parameter's values, so there must be an end to them.
import { cached } from '../text/groups.ts';
import type { Parameter, Signature } from './signature.ts';

/** Parameters and aliases of a command, values of a `ValidateSet`, or members of an enum or a class. */
export const LONGEST_LIST = 2000;
/** PowerShell allows 32, and a few more get a finding. */
export const MOST_SETS = 100;

const oversized = new WeakMap<Signature, boolean>();

export function hasTooManyNames(signature: Signature): boolean {
  return cached(oversized, signature, countsTooMany);
}

export function hasTooManyMemberships({ memberships }: Parameter): boolean {
  return memberships.length > MOST_SETS;
}

function countsTooMany({ parameters }: Signature): boolean {
  return parameters.reduce((sum, { aliases }) => sum + 1 + aliases.length, 0) > LONGEST_LIST;
}
