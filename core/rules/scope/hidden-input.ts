import { describePlace } from '../../scope/causes.ts';
import type { Rule } from '../rule.ts';

export const hiddenInput: Rule = {
  id: 'hidden-input',
  severity: 'hint',
  help: {
    what: 'A script reads a variable that only the script calling it sets.',
    why: "It works because a called script sees its caller's variables. Run by itself, or after a rename in the other file, it reads nothing and says nothing.",
    bad: { 'main.ps1': '$site = \'Leeds\'\n& "$PSScriptRoot/audit.ps1"', 'audit.ps1': '"Auditing $site"' },
    good: { 'main.ps1': '& "$PSScriptRoot/audit.ps1" -Site Leeds', 'audit.ps1': 'param($Site)\n"Auditing $Site"' },
  },
  onProject(project, report) {
    const reported = new Set<string>();
    for (const { at, name, setAt } of project.mishaps.hiddenInputs) {
      if (reported.has(`${at.start}:${at.file}`)) continue;
      reported.add(`${at.start}:${at.file}`);
      const message = `$${name} comes from the calling script, at ${describePlace(setAt, at.file, project)}. Declare it in param(), and pass it.`;
      report(at.file, { at, message, related: [{ ...setAt, label: 'It is set here' }] });
    }
  },
};
