// Calls that show a flaw in a command's parameter sets. The binder is the judge of each.
import { bind } from '../../binding/bind.ts';
import type { Binding } from '../../binding/binding.ts';
import type { Argument } from '../../binding/invocation.ts';
import { bindByNames } from '../../binding/probe.ts';
import { NEWEST } from '../../binding/versions.ts';
import { isSwitch } from '../../signature/parameter.ts';
import { membershipIn, setsOf, type ParameterSet, type SetMember } from '../../signature/sets.ts';
import { ALL_SETS, type Parameter, type Signature } from '../../signature/signature.ts';
import { TRUE, UNKNOWN } from '../../values/value.ts';
import { isInNamedSet, positionalMembers } from '../shared/parameters.ts';

export interface Witness {
  set: string;
  /** The parameters that the call gives, by name. */
  given: Parameter[];
}

export interface Unreachable extends Witness {
  /** The set that the call ends in instead, or null if it is ambiguous. */
  winner: string | null;
}

/** Past this many optional parameters that differ between sets, nothing is proved. */
const MOST_CHOICES = 7;

export function unreachableSets(signature: Signature): Unreachable[] {
  if (!isProvable(signature)) return [];
  return setsOf(signature).flatMap((set) => {
    if (set.isDefault || set.members.some(({ parameter }) => selects(parameter, set.name))) return [];
    if (mayBeSelected(set, signature)) return [];
    const given = set.members
      .filter((member) => member.membership.mandatory || isInNamedSet(member.parameter))
      .map(({ parameter }) => parameter);
    return { set: set.name, given, winner: winnerOf(signature, given) };
  });
}

function winnerOf(signature: Signature, given: readonly Parameter[]): string | null {
  const binding = bindByNames(signature, namesOf(given));
  if (binding.outcome === 'binds') return binding.sets[0] ?? null;
  return binding.outcome === 'fails' && binding.failure.kind === 'missing-mandatory' ? signature.defaultSet : null;
}

/** The shortest call that gives all the mandatory parameters of a set, and is still ambiguous. */
export function ambiguousCall(signature: Signature): Witness | undefined {
  if (!isProvable(signature)) return undefined;
  return setsOf(signature)
    .map(({ name, members }) => ({
      set: name,
      given: members.filter(({ membership }) => membership.mandatory).map(({ parameter }) => parameter),
    }))
    .filter(({ set, given }) => !given.some((parameter) => selects(parameter, set)))
    .sort((a, b) => a.given.length - b.given.length)
    .find(({ given }) => isAmbiguous(bindByNames(signature, namesOf(given))));
}

/** The sets that have every parameter that the call gives, and need no other. */
export function completeSets(signature: Signature, given: readonly Parameter[]): string[] {
  return setsOf(signature)
    .filter(({ name }) => given.every((parameter) => membershipIn(parameter, name)))
    .filter(({ members }) =>
      members.every(({ parameter, membership }) => !membership.mandatory || given.includes(parameter)),
    )
    .map(({ name }) => name);
}

export function callText(command: string, given: readonly Parameter[]): string {
  const written = (parameter: Parameter) => `-${parameter.name}${isSwitch(parameter) ? '' : ` $${parameter.name}`}`;
  return [command, ...given.map(written)].join(' ');
}

function isProvable(signature: Signature): boolean {
  const { advanced, open, defects, parameters } = signature;
  if (!advanced || open || defects.length > 0 || parameters.some(({ dynamic }) => dynamic)) return false;
  return parameters.some(isInNamedSet) && setsOf(signature).length > 1;
}

function namesOf(parameters: readonly Parameter[]): string[] {
  return parameters.map(({ name }) => name);
}

function isAmbiguous(binding: Binding): boolean {
  return binding.outcome === 'fails' && binding.failure.kind === 'ambiguous-set';
}

/** Giving it leaves no other set. */
function selects({ memberships }: Parameter, name: string): boolean {
  const named = memberships.filter(({ set }) => set !== ALL_SETS);
  return named.length === 1 && named[0]?.set === name;
}

/** Tries every choice of the parameters that matter: by name, by position and from the pipeline. */
function mayBeSelected({ name, members }: ParameterSet, signature: Signature): boolean {
  const optional = members.filter((member) => !member.membership.mandatory && isInNamedSet(member.parameter));
  const context = { command: 'The command', version: NEWEST, typeNamed: () => undefined };
  const endsHere = (named: readonly SetMember[], positional: number, isPiped: boolean) => {
    const given = [...Array.from({ length: positional }, () => argumentFor(null)), ...named.map(argumentFor)];
    const binding = bind(signature, { arguments: given, input: isPiped ? UNKNOWN : null, defaults: null }, context);
    return binding.outcome === 'unknown' || (binding.outcome === 'binds' && binding.sets.includes(name));
  };
  const byPosition = positionalMembers(members);
  const pipeable = members.filter(({ membership }) => membership.fromPipeline || membership.byPropertyName);
  // No pipeline at all, or what is left to it: nothing, all that can be, or one parameter.
  const pipings = pipeable.length > 0 ? [null, [], pipeable, ...pipeable.map((member) => [member])] : [null];
  if (optional.length > MOST_CHOICES || byPosition.length * pipings.length > MOST_CHOICES ** 2) return true;

  for (let choice = 2 ** optional.length - 1; choice >= 0; choice--) {
    const chosen = [
      ...members.filter(({ membership }) => membership.mandatory),
      ...optional.filter((_, bit) => choice & (1 << bit)),
    ];
    for (const piped of pipings) {
      for (let count = 0; count <= byPosition.length; count++) {
        const unnamed = [...(piped ?? []), ...byPosition.slice(0, count)];
        const named = chosen.filter((member) => !unnamed.includes(member));
        if (endsHere(named, count, piped !== null)) return true;
      }
    }
  }
  return false;
}

/** Null stands for a value by position. */
function argumentFor(member: SetMember | null): Argument {
  const value = member && isSwitch(member.parameter) ? TRUE : UNKNOWN;
  return { kind: member ? 'name' : 'value', name: member?.parameter.name ?? '', value, start: 0, end: 0 };
}
