import { defectRule } from './defects.ts';

export const commonParameterClash = defectRule({
  id: 'common-parameter-clash',
  help: {
    what: 'An advanced command takes the name or alias of a parameter that PowerShell adds itself, such as `-Verbose`, `-db` or `-WhatIf`.',
    why: 'The command can be defined, but every call fails. `[CmdletBinding()]` or a single `[Parameter()]` is enough to make a command advanced.',
    bad: 'function Backup-Site {\n    [CmdletBinding()]\n    param([string]$Db)\n    "Saving $Db"\n}',
    good: 'function Backup-Site {\n    [CmdletBinding()]\n    param([string]$Database)\n    "Saving $Database"\n}',
  },
});
