import { failureRule, isPossibleKey } from './failures.ts';

export const unknownParameter = failureRule({
  id: 'unknown-parameter',
  help: {
    what: "A cmdlet or advanced command is given a name, written out or as a splat's key, that is none of its parameters. It is a warning when the splat has the key on some paths only.",
    why: 'PowerShell refuses the whole call with `NamedParameterNotFound`.',
    bad: 'function Start-Backup {\n    [CmdletBinding()]\n    param([string]$Destination)\n    $Destination\n}\nStart-Backup -Destinaton D:\\Backups',
    good: 'function Start-Backup {\n    [CmdletBinding()]\n    param([string]$Destination)\n    $Destination\n}\nStart-Backup -Destination D:\\Backups',
  },
  isMistake: isPossibleKey,
});
