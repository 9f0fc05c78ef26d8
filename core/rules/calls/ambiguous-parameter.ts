import { failureRule, isPossibleKey } from './failures.ts';

export const ambiguousParameter = failureRule({
  id: 'ambiguous-parameter',
  help: {
    what: 'A shortened name fits several parameters, or a value by position fits two that share the position.',
    why: 'PowerShell does not guess, even where parameter sets would tell them apart. A short name that worked stops working when a parameter is added.',
    bad: 'function Get-Mailbox {\n    [CmdletBinding()]\n    param($User, $UserGroup)\n    "$User $UserGroup"\n}\nGet-Mailbox -Us ada',
    good: 'function Get-Mailbox {\n    [CmdletBinding()]\n    param($User, $UserGroup)\n    "$User $UserGroup"\n}\nGet-Mailbox -User ada',
  },
  isMistake: isPossibleKey,
});
