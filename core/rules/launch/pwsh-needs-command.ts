import { plainText } from '../../launch/letters.ts';
import { spanOf } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import { onEachLaunch } from './each-launch.ts';

/** An operator, a bracket or variable at the start, a Verb-Noun name, or a script with arguments in the same string. */
const CODE = /[;|{]|^[&($[]|^\. |^\w+\(|^[A-Z][A-Za-z]+-[A-Z]\w+$|^[\w-]+ |\.ps1['"]? /;
const COMMON_VERB = /^(get|set|new|write|invoke|start|stop|import|install|remove|test|update)-\w+$/i;

export const pwshNeedsCommand: Rule = {
  id: 'pwsh-needs-command',
  severity: 'warning',
  help: {
    what: '`pwsh` is given code without `-Command`.',
    why: "`powershell.exe` takes a bare argument as code, but `pwsh` takes it as a script's path, finds no such file and runs nothing.",
    bad: { 'clock.cmd': 'pwsh -NoProfile "Get-Date -Format o"' },
    good: { 'clock.cmd': 'pwsh -NoProfile -Command "Get-Date -Format o"' },
  },
  ...onEachLaunch(({ host, isImplied, words: [first] }) => {
    if (host !== 'pwsh' || !isImplied) return undefined;
    const text = plainText(first.letters);
    const mayBePath = /(\.ps1|\ufffc)$/i.test(text) && !/^[&.] |;|^[a-z]+-[a-z]+ [-'"]/i.test(text);
    if (mayBePath || !(CODE.test(text) || COMMON_VERB.test(text))) return undefined;
    return { at: spanOf(first), message: "pwsh takes this for a script's path, not for code. Put -Command before it." };
  }),
};
