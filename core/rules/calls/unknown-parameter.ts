import { failureRule, isPossibleKey } from './failures.ts';

const FUNCTION = `function Start-Backup {
    [CmdletBinding()]
    param([string]$Destination)
    $Destination
}
`;

export const unknownParameter = failureRule({
  id: 'unknown-parameter',
  help: {
    what: "A cmdlet or advanced command is given a name, written out or as a splat's key, that is none of its parameters. It is a warning when the splat has the key on some paths only.",
    why: 'PowerShell refuses the whole call with `NamedParameterNotFound`.',
    bad: `${FUNCTION}Start-Backup -Destinaton D:\\Backups`,
    good: `${FUNCTION}Start-Backup -Destination D:\\Backups`,
  },
  isMistake: isPossibleKey,
});
