import { ALL_SETS, type Membership, type Parameter } from './signature.ts';
import { isSwitchType } from './type-names.ts';

/** An optional, named parameter of every set, with nothing else declared. */
export function plainParameter(name: string, type: string | null, start = 0, end = 0): Parameter {
  return {
    start,
    end,
    name,
    type,
    aliases: [],
    memberships: [plainMembership()],
    validators: [],
    allows: [],
    transformed: false,
    default: null,
    dynamic: null,
  };
}

/** What an empty `[Parameter()]` declares. */
export function plainMembership(): Membership {
  return {
    set: ALL_SETS,
    mandatory: false,
    position: null,
    fromPipeline: false,
    byPropertyName: false,
    remaining: false,
  };
}

export function isSwitch({ type }: Parameter): boolean {
  return type !== null && isSwitchType(type);
}

export function takesInput({ memberships }: Parameter): boolean {
  return memberships.some(({ fromPipeline, byPropertyName }) => fromPipeline || byPropertyName);
}
