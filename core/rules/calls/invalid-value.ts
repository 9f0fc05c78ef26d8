import { failureRule, isMeantValue } from './failures.ts';

export const invalidValue = failureRule({
  id: 'invalid-value',
  help: {
    what: 'A known value breaks a `Validate\u2026` attribute, or is null or empty where the parameter is mandatory. It is a warning when the value is one of several that a variable may hold.',
    why: 'PowerShell refuses the call with `ParameterArgumentValidationError` before the command starts.',
    bad: "function Set-Priority {\n    param([ValidateSet('Low', 'Normal', 'High')][string]$Level)\n    $Level\n}\nSet-Priority -Level Urgent",
    good: "function Set-Priority {\n    param([ValidateSet('Low', 'Normal', 'High')][string]$Level)\n    $Level\n}\nSet-Priority -Level High",
  },
  isMistake: isMeantValue,
});
