import { failureRule, isPossibleKey } from './failures.ts';

const FUNCTION = `function Get-Mailbox {
    [CmdletBinding()]
    param($User, $UserGroup)
    "$User $UserGroup"
}
`;

export const ambiguousParameter = failureRule({
  id: 'ambiguous-parameter',
  help: {
    what: 'A shortened name fits several parameters, or a value by position fits two that share the position.',
    why: 'PowerShell does not guess, even where parameter sets would tell them apart. A short name that worked stops working when a parameter is added.',
    bad: `${FUNCTION}Get-Mailbox -Us ada`,
    good: `${FUNCTION}Get-Mailbox -User ada`,
  },
  isMistake: isPossibleKey,
});
