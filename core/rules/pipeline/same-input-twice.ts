import { declarationsOf, type DeclaredParameter, membershipSpan } from '../../signature/declarations.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import type { Parameter } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Rule } from '../rule.ts';

const binding = (how: string) =>
  `function Add-Contact {\n    param(\n        [Parameter(${how})][string]$Name,\n        [Parameter(${how})][string]$Phone\n    )\n    process { "$Name $Phone" }\n}`;

export const sameInputTwice: Rule = {
  id: 'same-input-twice',
  severity: 'warning',
  help: {
    what: 'Two parameters of one set take pipeline input by value, with the same type.',
    why: 'PowerShell gives a piped object to every parameter that can take it, so both get the same one.',
    bad: binding('ValueFromPipeline'),
    good: binding('ValueFromPipelineByPropertyName'),
  },
  inScript(script, { report }) {
    for (const { signature, parameters } of declarationsOf(script)) {
      const piped = parameters.filter(({ parameter }) =>
        parameter.memberships.some(({ fromPipeline }) => fromPipeline),
      );
      if (piped.length < 2) continue;
      const reported = new Set<DeclaredParameter>();
      for (const set of setNamesOf(signature)) {
        const takers = new Map<string, Parameter>();
        for (const declared of piped) {
          const { parameter } = declared;
          const membership = membershipIn(parameter, set);
          if (!membership?.fromPipeline) continue;
          const first = takers.get(takenType(parameter));
          if (!first) takers.set(takenType(parameter), parameter);
          if (!first || reported.has(declared)) continue;
          reported.add(declared);
          report({
            at: membershipSpan(declared, membership, 'ValueFromPipeline'),
            message: `$${first.name} and $${parameter.name} both get each piped object. Keep ValueFromPipeline on one, and use ValueFromPipelineByPropertyName or nothing on the other.`,
          });
        }
      }
    }
  },
};

/** An array parameter takes what its element type does. `[PSTypeName()]` narrows a type. */
function takenType({ type, validators }: Parameter): string {
  const element = typeKey(type ?? 'object').replace(/\[\]$/, '');
  const narrowing = validators.flatMap((validator) => (validator.kind === 'other' ? validator.text : []));
  return [/^(?:psobject|pscustomobject|array)$/.test(element) ? 'object' : element, ...narrowing].join();
}
