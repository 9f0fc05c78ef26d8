import { defectRule } from './defects.ts';

export const aliasClash = defectRule({
  id: 'alias-clash',
  help: {
    what: 'An alias is declared twice, or is the name of a parameter, even its own.',
    why: 'Names and aliases ignore case and share one list, whatever their sets. The command can be defined, but every call fails.',
    bad: 'function Send-Note {\n    param([Alias(\'To\')]$Recipient, $To)\n    "$Recipient $To"\n}',
    good: "function Send-Note {\n    param([Alias('To')]$Recipient)\n    $Recipient\n}",
  },
});
