import { truthOf } from '../../signature/attributes.ts';
import { declarationsOf, membershipSpan, type DeclaredParameter } from '../../signature/declarations.ts';
import { isSwitch } from '../../signature/parameter.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import type { Signature } from '../../signature/signature.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { isMandatoryInSomeSet } from '../shared/parameters.ts';

export const switchMisdeclared: Rule = {
  id: 'switch-misdeclared',
  severity: 'hint',
  help: {
    what: 'A switch is on by default, has a position, or is mandatory in the default set.',
    why: 'Callers expect a switch to be off until they name it. One that is on needs `-Name:$false`, a position catches stray arguments, and PowerShell prompts for a mandatory one.',
    bad: 'function Publish-Site {\n    param([switch]$Minify = $true)\n    $Minify\n}',
    good: 'function Publish-Site {\n    param([switch]$NoMinify)\n    -not $NoMinify\n}',
  },
  inScript(script, { report }) {
    for (const { signature, parameters } of declarationsOf(script)) {
      for (const declared of parameters) {
        const problem = isSwitch(declared.parameter) && problemWith(declared, signature);
        if (problem) report(problem);
      }
    }
  },
};

function problemWith(declared: DeclaredParameter, signature: Signature): Problem | undefined {
  const { parameter, node } = declared;
  const { name, memberships } = parameter;
  if (node.defaultValue && parameter.default && truthOf(parameter.default.value)) {
    const message = `-${name} is on unless callers write -${name}:$false. Declare its opposite instead, or make it a [bool].`;
    return { at: node.defaultValue, message };
  }
  const positioned = memberships.find(({ position }) => position !== null);
  if (positioned) {
    const message = `-${name} is a switch, which callers give by name. Remove its position.`;
    return { at: membershipSpan(declared, positioned, 'Position'), message };
  }
  if (!isMandatoryInSomeSet(parameter)) return undefined;
  const sets = setNamesOf(signature);
  const usual = signature.defaultSet ?? (sets.length === 1 ? sets[0] : undefined);
  const membership = usual === undefined ? undefined : membershipIn(parameter, usual);
  if (!membership?.mandatory) return undefined;
  const message = `A call that leaves out -${name} is prompted for it, and no typed answer fits a switch. Remove Mandatory${sets.length > 1 ? ' in the default set' : ''}.`;
  return { at: membershipSpan(declared, membership, 'Mandatory'), message };
}
