import { type Declaration, declarationsOf } from '../../signature/declarations.ts';
import { listOf } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { ambiguousCall, callText, completeSets, type Witness } from './set-proofs.ts';

const withBinding = (settings: string) =>
  `function Get-Mail {\n    [CmdletBinding(${settings})]\n    param(\n        [Parameter(ParameterSetName = 'Newest')][int]$First,\n        [Parameter(ParameterSetName = 'Dated')][datetime]$Since\n    )\n    "$First $Since"\n}`;

export const ambiguousSets: Rule = {
  id: 'ambiguous-sets',
  severity: 'warning',
  help: {
    what: 'A call that gives all the mandatory parameters of a set is still ambiguous.',
    why: 'The syntax promises that the call works, but PowerShell answers "Parameter set cannot be resolved". A default set settles it.',
    bad: withBinding(''),
    good: withBinding("DefaultParameterSetName = 'Newest'"),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const witness = ambiguousCall(declaration.signature);
      if (witness) report({ at: declaration.at, message: messageFor(witness, declaration) });
    }
  },
};

function messageFor({ set, given }: Witness, { name, signature }: Declaration): string {
  const call = given.length > 0 ? callText(name, given) : `${name} without arguments`;
  const fitting = completeSets(signature, given);
  const sets = fitting.length > 1 ? `the sets ${listOf(fitting)}` : 'several sets';
  const remedy = signature.defaultSet
    ? `Make ${set} the default set instead of ${signature.defaultSet}, or make a parameter mandatory that tells them apart.`
    : `Add DefaultParameterSetName = '${set}' to [CmdletBinding()].`;
  return `${call} fits ${sets}, so PowerShell refuses it. ${remedy}`;
}
