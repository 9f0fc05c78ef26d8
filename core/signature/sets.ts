import { ALL_SETS, type Membership, type Parameter, type Signature } from './signature.ts';

export interface ParameterSet {
  name: string;
  isDefault: boolean;
  /** In declaration order, without the common parameters. */
  members: SetMember[];
}

export interface SetMember {
  parameter: Parameter;
  membership: Membership;
}

const setsBySignature = new WeakMap<Signature, readonly ParameterSet[]>();

/** The sets as Get-Command lists them: the default first, even if no parameter names it. Never empty. */
export function setsOf(signature: Signature): readonly ParameterSet[] {
  let sets = setsBySignature.get(signature);
  if (!sets) {
    sets = setNamesOf(signature).map((name) => ({
      name,
      isDefault: name === signature.defaultSet,
      members: membersOf(signature, name),
    }));
    setsBySignature.set(signature, sets);
  }
  return sets;
}

/** Set names are case-sensitive. */
export function setNamesOf({ defaultSet, parameters }: Signature): string[] {
  const names = new Set(defaultSet ? [defaultSet] : []);
  for (const { memberships } of parameters) {
    for (const { set } of memberships) if (set !== ALL_SETS) names.add(set);
  }
  return names.size > 0 ? [...names] : [ALL_SETS];
}

/** How a parameter belongs to a set, if it does. */
export function membershipIn({ memberships }: Parameter, setName: string): Membership | undefined {
  return memberships.find(({ set }) => set === setName) ?? memberships.find(({ set }) => set === ALL_SETS);
}

function membersOf({ parameters }: Signature, setName: string): SetMember[] {
  const members: SetMember[] = [];
  for (const parameter of parameters) {
    const membership = membershipIn(parameter, setName);
    if (membership) members.push({ parameter, membership });
  }
  return members;
}
