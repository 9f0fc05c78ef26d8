import { failureRule } from './failures.ts';

const FUNCTION = `function Export-Log {
    param([string]$Path, [switch]$Append)
    "$Path $Append"
}
`;

export const missingArgument = failureRule({
  id: 'missing-argument',
  help: {
    what: 'A parameter that needs a value is followed by another parameter, or by nothing.',
    why: 'Only a `[switch]` stands alone; even a `[bool]` needs a value. PowerShell refuses the call with `MissingArgument`.',
    bad: `${FUNCTION}Export-Log -Path -Append`,
    good: `${FUNCTION}Export-Log -Path today.log -Append`,
  },
});
