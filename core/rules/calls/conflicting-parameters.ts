import { failureRule, isPossibleKey } from './failures.ts';

const FUNCTION = `function Remove-Lease {
    param(
        [Parameter(Mandatory, ParameterSetName = 'One')][string]$Address,
        [Parameter(Mandatory, ParameterSetName = 'Every')][switch]$All
    )
    "$Address $All"
}
`;

export const conflictingParameters = failureRule({
  id: 'conflicting-parameters',
  help: {
    what: 'No parameter set holds all the parameters that a call gives.',
    why: 'PowerShell says only that the parameter set cannot be resolved. A switch that is given as `:$false` still counts as given.',
    bad: `${FUNCTION}Remove-Lease -Address 10.0.0.7 -All:$false`,
    good: `${FUNCTION}Remove-Lease -Address 10.0.0.7`,
  },
  isMistake: isPossibleKey,
});
