import { failureRule } from './failures.ts';

const FUNCTION = `function Get-Usage {
    param(
        [Parameter(Mandatory, ParameterSetName = 'Day')][switch]$Daily,
        [Parameter(Mandatory, ParameterSetName = 'Week')][switch]$Weekly
    )
    "$Daily $Weekly"
}
`;

export const ambiguousSet = failureRule({
  id: 'ambiguous-set',
  help: {
    what: 'Several parameter sets fit a call, and none of them wins.',
    why: 'A set wins by being the default, or by being the only one that lacks no mandatory parameter. Otherwise PowerShell refuses the call with `AmbiguousParameterSet`.',
    bad: `${FUNCTION}Get-Usage`,
    good: `${FUNCTION}Get-Usage -Daily`,
  },
});
