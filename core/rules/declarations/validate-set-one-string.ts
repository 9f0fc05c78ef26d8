import { attributesNamed } from '../../signature/attributes.ts';
import { declarationsOf } from '../../signature/declarations.ts';
import type { Parameter } from '../../signature/signature.ts';
import type { Expression } from '../../syntax/tree.ts';
import { abridge, sameName } from '../../text/words.ts';
import { unwrap } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';

export const validateSetOneString: Rule = {
  id: 'validate-set-one-string',
  severity: 'warning',
  help: {
    what: 'A `ValidateSet` has a whole list inside its only string.',
    why: 'The set then has one value, commas and all, and refuses each of the items.',
    bad: "function Set-Tier {\n    param([ValidateSet('Hot, Cool, Archive')]$Tier)\n    $Tier\n}",
    good: "function Set-Tier {\n    param([ValidateSet('Hot', 'Cool', 'Archive')]$Tier)\n    $Tier\n}",
  },
  inScript(script, { report }) {
    for (const { parameters } of declarationsOf(script)) {
      for (const { parameter, node } of parameters) {
        if (!parameter.validators.some((each) => each.kind === 'set' && each.values.length === 1)) continue;
        for (const { positional } of attributesNamed(node.attributes, 'ValidateSet')) {
          const only = positional.length === 1 ? positional[0] : undefined;
          const message = only && messageFor(only, parameter);
          if (message) report({ at: only, message });
        }
      }
    }
  },
};

function messageFor(only: Expression, parameter: Parameter): string | undefined {
  if (unwrap(only).kind === 'ArrayLiteral')
    return 'The inner parentheses join these into one value, so each of them is refused. Remove them.';
  if (only.kind !== 'String') return undefined;
  if (/^\^.+\$$/.test(only.value)) return 'This is one value, and not a pattern. Use [ValidatePattern()].';
  const items = itemsIn(only.value);
  const fallback = parameter.default?.value;
  // A default with the same text shows that the one value is meant.
  if (items.length < 2 || (fallback?.kind === 'string' && sameName(fallback.value, only.value))) return undefined;
  const list = abridge(items.map((item) => `'${item}'`).join(', '), 80);
  return `This is one value, so '${abridge(items[0] ?? '')}' is refused. Quote each item: ${list}.`;
}

function itemsIn(text: string): string[] {
  // A distinguished name or a connection string is one value.
  if (text.includes('=')) return [];
  return text.split(/[,;|]/).flatMap((item) => item.trim().replace(/^['"]|['"]$/g, '') || []);
}
