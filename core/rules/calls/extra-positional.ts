import { failureRule } from './failures.ts';

const FUNCTION = `function Open-Report {
    [CmdletBinding()]
    param([string]$Title)
    $Title
}
`;

export const extraPositional = failureRule({
  id: 'extra-positional',
  help: {
    what: 'A cmdlet or advanced command is given a value that has no name, and has no position left for it.',
    why: 'PowerShell refuses the call with `PositionalParameterNotFound`. The usual causes are text with spaces and no quotes, and a list with no commas.',
    bad: `${FUNCTION}Open-Report Annual accounts`,
    good: `${FUNCTION}Open-Report 'Annual accounts'`,
  },
});
