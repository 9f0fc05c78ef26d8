import { declarationsOf, membershipSpan } from '../../signature/declarations.ts';
import { membershipIn } from '../../signature/sets.ts';
import type { Parameter } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import type { Rule } from '../rule.ts';
import { clashesIn } from '../shared/clashes.ts';

const withBoth = (how: string) =>
  `function Add-Contact {\n    param(\n        [Parameter(${how})][string]$Name,\n        [Parameter(${how})][string]$Phone\n    )\n    process { "$Name $Phone" }\n}`;

export const sameInputTwice: Rule = {
  id: 'same-input-twice',
  severity: 'warning',
  help: {
    what: 'Two parameters of one set take pipeline input by value, with the same type.',
    why: 'PowerShell gives a piped object to every parameter that can take it, so both get the same one.',
    bad: withBoth('ValueFromPipeline'),
    good: withBoth('ValueFromPipelineByPropertyName'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const clashes = clashesIn(declaration, ({ fromPipeline }, parameter) =>
        fromPipeline ? takenType(parameter) : null,
      );
      for (const { set, holder, declared, membership } of clashes) {
        // A property's name is tried before a value is converted, but not before one that fits as it is.
        const triesProperties =
          membership.byPropertyName && membershipIn(holder, set)?.byPropertyName && takenType(holder) !== 'object';
        const what = triesProperties ? 'any piped value that has no properties with their names' : 'each piped object';
        report({
          at: membershipSpan(declared, membership, 'ValueFromPipeline'),
          message: `$${holder.name} and $${declared.parameter.name} both get ${what}. Keep ValueFromPipeline on one, and use ValueFromPipelineByPropertyName or nothing on the other.`,
        });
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
