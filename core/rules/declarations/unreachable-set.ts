import { type Declaration, declarationsOf, membershipSpan } from '../../signature/declarations.ts';
import type { Span } from '../../text/span.ts';
import { listOf } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { callText, completeSets, type Unreachable, unreachableSets } from './set-proofs.ts';

const withParameters = (parameters: string) =>
  `function Get-Quota {\n    [CmdletBinding(DefaultParameterSetName = 'User')]\n    param(\n        [Parameter(Mandatory, ParameterSetName = 'User')]${parameters}\n    )\n    $PSCmdlet.ParameterSetName\n}`;

export const unreachableSet: Rule = {
  id: 'unreachable-set',
  severity: 'warning',
  help: {
    what: 'No call can select a parameter set.',
    why: 'Whatever fits it also fits another set, which wins or makes the call ambiguous. The code for that set never runs.',
    bad: withParameters("\n        [Parameter(Mandatory, ParameterSetName = 'Group')]$Name"),
    good: withParameters("$User,\n        [Parameter(Mandatory, ParameterSetName = 'Group')]$Group"),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      for (const proof of unreachableSets(declaration.signature)) {
        report({ at: firstMention(proof.set, declaration), message: messageFor(proof, declaration) });
      }
    }
  },
};

function firstMention(name: string, { parameters, at }: Declaration): Span {
  for (const declared of parameters) {
    const membership = declared.parameter.memberships.find(({ set }) => set === name);
    if (membership) return membershipSpan(declared, membership, 'ParameterSetName');
  }
  return at;
}

function messageFor({ set, given, winner }: Unreachable, { name, signature }: Declaration): string {
  const rivals = completeSets(signature, given).filter((other) => other !== set);
  const outcome =
    winner === null
      ? `fits ${listOf(rivals) || 'another set'} as well, and is ambiguous`
      : `fits ${winner} as well, which wins${winner === signature.defaultSet ? ' as the default set' : ''}`;
  return `No call can select the set ${set}: even ${callText(name, given)} ${outcome}. Give ${set} a parameter of its own, or remove the set.`;
}
