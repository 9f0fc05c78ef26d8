import { failureRule } from './failures.ts';

export const inputNotBound = failureRule({
  id: 'input-not-bound',
  help: {
    what: 'Something is piped into a cmdlet or advanced command, and no parameter can take it. It is a warning when the input is not known, and so may be empty.',
    why: 'PowerShell writes an `InputObjectNotBound` error for each object and skips it. The script goes on, so the work is quietly left undone.',
    bad: "function Lock-Account {\n    [CmdletBinding()]\n    param([string]$Name)\n    process { $Name }\n}\n'ada', 'lin' | Lock-Account",
    good: "function Lock-Account {\n    param([Parameter(ValueFromPipeline)][string]$Name)\n    process { $Name }\n}\n'ada', 'lin' | Lock-Account",
  },
  isMistake: () => true,
});
