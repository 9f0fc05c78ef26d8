import { declarationsOf, membershipSpan } from '../../signature/declarations.ts';
import { ALL_SETS } from '../../signature/signature.ts';
import { spanOf } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import { clashesIn } from '../shared/clashes.ts';

export const duplicatePosition: Rule = {
  id: 'duplicate-position',
  severity: 'warning',
  help: {
    what: 'Two parameters of one set have the same position.',
    why: 'A call that gives an argument by position fails, or fills both parameters with the one value.',
    bad: 'function Copy-Report {\n    param(\n        [Parameter(Position = 0)]$From,\n        [Parameter(Position = 0)]$To\n    )\n    "$From $To"\n}',
    good: 'function Copy-Report {\n    param(\n        [Parameter(Position = 0)]$From,\n        [Parameter(Position = 1)]$To\n    )\n    "$From $To"\n}',
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      for (const { set, holder, declared, membership } of clashesIn(declaration, ({ position }) => position)) {
        const where = set === ALL_SETS ? '' : ` in the set ${set}`;
        report({
          at: membershipSpan(declared, membership, 'Position'),
          message: `$${holder.name} and $${declared.parameter.name} both have position ${membership.position}${where}. Give one of them another position, or none.`,
          related: [{ file: script.path, ...spanOf(holder), label: `$${holder.name} has it too` }],
        });
      }
    }
  },
};
