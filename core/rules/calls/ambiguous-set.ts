import { failureRule } from './failures.ts';

export const ambiguousSet = failureRule({
  id: 'ambiguous-set',
  help: {
    what: 'Several parameter sets fit a call, and none of them wins.',
    why: 'A set wins by being the default, or by being the only one that lacks no mandatory parameter. Otherwise PowerShell refuses the call with `AmbiguousParameterSet`.',
    bad: "function Get-Usage {\n    param(\n        [Parameter(ParameterSetName = 'Day')][switch]$Daily,\n        [Parameter(ParameterSetName = 'Week')][switch]$Weekly\n    )\n    \"$Daily $Weekly\"\n}\nGet-Usage",
    good: "function Get-Usage {\n    param(\n        [Parameter(ParameterSetName = 'Day')][switch]$Daily,\n        [Parameter(ParameterSetName = 'Week')][switch]$Weekly\n    )\n    \"$Daily $Weekly\"\n}\nGet-Usage -Daily",
  },
});
