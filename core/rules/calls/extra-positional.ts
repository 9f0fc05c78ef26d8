import { failureRule } from './failures.ts';

export const extraPositional = failureRule({
  id: 'extra-positional',
  help: {
    what: 'A cmdlet or advanced command is given a value that has no name, and has no position left for it.',
    why: 'PowerShell refuses the call with `PositionalParameterNotFound`. The usual causes are text with spaces and no quotes, and a list with no commas.',
    bad: 'function Open-Report {\n    [CmdletBinding()]\n    param([string]$Title)\n    $Title\n}\nOpen-Report Annual accounts',
    good: "function Open-Report {\n    [CmdletBinding()]\n    param([string]$Title)\n    $Title\n}\nOpen-Report 'Annual accounts'",
  },
});
