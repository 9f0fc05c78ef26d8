import { declarationsOf, type DeclaredParameter, membershipSpan } from '../../signature/declarations.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import { ALL_SETS, type Parameter } from '../../signature/signature.ts';
import type { Rule } from '../rule.ts';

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
    for (const { signature, parameters } of declarationsOf(script)) {
      if (!signature.advanced || parameters.length < 2) continue;
      const reported = new Set<DeclaredParameter>();
      for (const set of setNamesOf(signature)) {
        const holders = new Map<number, Parameter>();
        for (const declared of parameters) {
          const membership = membershipIn(declared.parameter, set);
          if (!membership || membership.position === null) continue;
          const holder = holders.get(membership.position);
          if (!holder) holders.set(membership.position, declared.parameter);
          if (!holder || reported.has(declared)) continue;
          reported.add(declared);
          const where = set === ALL_SETS ? '' : ` in the set ${set}`;
          report({
            at: membershipSpan(declared, membership, 'Position'),
            message: `$${holder.name} and $${declared.parameter.name} both have position ${membership.position}${where}. Give one of them another position, or none.`,
            related: [{ file: script.path, start: holder.start, end: holder.end, label: `$${holder.name} has it too` }],
          });
        }
      }
    }
  },
};
