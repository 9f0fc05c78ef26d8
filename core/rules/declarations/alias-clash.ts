import type { Defect } from '../../signature/signature.ts';
import type { Rule } from '../rule.ts';
import { defectsIn, reportDefect } from './defects.ts';

export const aliasClash: Rule<Defect> = {
  id: 'alias-clash',
  severity: 'error',
  help: {
    what: 'An alias is declared twice, or is the name of a parameter, even its own.',
    why: 'Names and aliases ignore case and share one list, whatever their sets. The command can be defined, but every call fails.',
    bad: 'function Send-Note {\n    param([Alias(\'To\')]$Recipient, $To)\n    "$Recipient $To"\n}',
    good: "function Send-Note {\n    param([Alias('To')]$Recipient)\n    $Recipient\n}",
  },
  inScript: (script, { keep }) => defectsIn(script, 'alias-clash').forEach((defect) => keep(defect)),
  onFact: reportDefect,
};
