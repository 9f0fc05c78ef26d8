import { failureRule, isMeantValue } from './failures.ts';

const FUNCTION = `function Set-Priority {
    param([ValidateSet('Low', 'Normal', 'High')][string]$Level)
    $Level
}
`;

export const invalidValue = failureRule({
  id: 'invalid-value',
  help: {
    what: 'A known value breaks a `Validate\u2026` attribute, or is null or empty where the parameter is mandatory. It is a warning when the value is one of several that a variable may hold.',
    why: 'PowerShell refuses the call with `ParameterArgumentValidationError` before the command starts.',
    bad: `${FUNCTION}Set-Priority -Level Urgent`,
    good: `${FUNCTION}Set-Priority -Level High`,
  },
  isMistake: isMeantValue,
});
