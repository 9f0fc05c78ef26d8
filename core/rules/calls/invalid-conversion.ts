import { failureRule, isMeantValue } from './failures.ts';

const FUNCTION = `function Wait-Queue {
    param([int]$Seconds)
    $Seconds
}
`;

export const invalidConversion = failureRule({
  id: 'invalid-conversion',
  help: {
    what: "A known value can't become the parameter's type. It is a warning when only the value's type is known, or it is one of several.",
    why: 'PowerShell converts much, but not words to numbers, text to `[bool]`, or an array to the `[string]` of an advanced command.',
    bad: `${FUNCTION}Wait-Queue -Seconds 30sec`,
    good: `${FUNCTION}Wait-Queue -Seconds 30`,
  },
  isMistake: isMeantValue,
});
