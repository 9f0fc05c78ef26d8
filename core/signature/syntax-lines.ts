// A command's syntax, as `Get-Command -Syntax` prints it.
import { NEWEST } from '../binding/versions.ts';
import { commonNeeds, commonParameters } from './common.ts';
import { isSwitch } from './parameter.ts';
import { setsOf, type SetMember } from './sets.ts';
import type { Parameter, Signature } from './signature.ts';
import { shortTypeName } from './type-names.ts';

export interface SyntaxLine {
  set: string;
  isDefault: boolean;
  /** As `Get-Command -Syntax` prints it. */
  text: string;
}

/** One line for each set. */
export function syntaxLines(name: string, signature: Signature): SyntaxLine[] {
  const added = commonParameters(signature, NEWEST).filter((parameter) => commonNeeds(parameter.name));
  const tail = added.map((parameter) => `[${namedSyntax(parameter)}]`);
  if (signature.advanced) tail.push('[<CommonParameters>]');
  return setsOf(signature).map((set) => ({
    set: set.name,
    isDefault: set.isDefault,
    text: [name, ...inSyntaxOrder(set.members).map(memberSyntax), ...tail].join(' '),
  }));
}

/** By position, then the mandatory ones, then the rest. */
function inSyntaxOrder(members: readonly SetMember[]): SetMember[] {
  const rank = ({ membership }: SetMember) => membership.position ?? 2 ** 31 + (membership.mandatory ? 0 : 1);
  return members.toSorted((a, b) => rank(a) - rank(b));
}

function memberSyntax({ parameter, membership }: SetMember): string {
  const text =
    membership.position === null || isSwitch(parameter)
      ? namedSyntax(parameter)
      : `[-${parameter.name}] ${valueSyntax(parameter)}`;
  return membership.mandatory ? text : `[${text}]`;
}

function namedSyntax(parameter: Parameter): string {
  return isSwitch(parameter) ? `-${parameter.name}` : `-${parameter.name} ${valueSyntax(parameter)}`;
}

function valueSyntax({ type }: Parameter): string {
  return `<${type ? shortTypeName(type) : 'Object'}>`;
}
