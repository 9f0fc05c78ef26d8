import { failureRule } from './failures.ts';

const FUNCTION = `function Test-Server {
    param([Alias('Host')][string[]]$Name)
    $Name
}
`;

export const duplicateArgument = failureRule({
  id: 'duplicate-argument',
  help: {
    what: 'One parameter is given twice: by two names, by a name and an alias, or by two splats.',
    why: "PowerShell refuses the call with `ParameterAlreadyBound`. Only from 7.1 may a named argument override a splat's key.",
    bad: `${FUNCTION}Test-Server -Name web1 -Host web2`,
    good: `${FUNCTION}Test-Server -Name web1, web2`,
  },
});
