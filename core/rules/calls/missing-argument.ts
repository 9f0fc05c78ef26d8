import { failureRule } from './failures.ts';

export const missingArgument = failureRule({
  id: 'missing-argument',
  help: {
    what: 'A parameter that needs a value is followed by another parameter, or by nothing.',
    why: 'Only a `[switch]` stands alone; even a `[bool]` needs a value. PowerShell refuses the call with `MissingArgument`.',
    bad: 'function Export-Log {\n    param([string]$Path, [switch]$Append)\n    "$Path $Append"\n}\nExport-Log -Path -Append',
    good: 'function Export-Log {\n    param([string]$Path, [switch]$Append)\n    "$Path $Append"\n}\nExport-Log -Path today.log -Append',
  },
});
