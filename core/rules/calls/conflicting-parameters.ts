import { failureRule, isPossibleKey } from './failures.ts';

export const conflictingParameters = failureRule({
  id: 'conflicting-parameters',
  help: {
    what: 'No parameter set holds all the parameters that a call gives.',
    why: 'PowerShell says only that the parameter set cannot be resolved. A switch that is given as `:$false` still counts as given.',
    bad: "function Remove-Lease {\n    param(\n        [Parameter(ParameterSetName = 'One')][string]$Address,\n        [Parameter(ParameterSetName = 'Every')][switch]$All\n    )\n    \"$Address $All\"\n}\nRemove-Lease -Address 10.0.0.7 -All:$false",
    good: "function Remove-Lease {\n    param(\n        [Parameter(ParameterSetName = 'One')][string]$Address,\n        [Parameter(ParameterSetName = 'Every')][switch]$All\n    )\n    \"$Address $All\"\n}\nRemove-Lease -Address 10.0.0.7",
  },
  isMistake: isPossibleKey,
});
