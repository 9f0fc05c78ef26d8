import { failureRule } from './failures.ts';

const FUNCTION = `function New-Share {
    param([Parameter(Mandatory)][string]$Name, [Parameter(Mandatory)][string]$Folder)
    "$Name $Folder"
}
`;

export const missingMandatory = failureRule({
  id: 'missing-mandatory',
  help: {
    what: 'The parameter set that a call ends in has a mandatory parameter that gets no value.',
    why: 'PowerShell stops to ask for it, so a scheduled script hangs or fails. A default value in the declaration does not help.',
    bad: `${FUNCTION}New-Share -Name Scans`,
    good: `${FUNCTION}New-Share -Name Scans -Folder D:\\Scans`,
  },
});
