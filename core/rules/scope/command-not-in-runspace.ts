import type { Rule } from '../rule.ts';
import { reportStrays } from './strays.ts';

export const commandNotInRunspace: Rule = {
  id: 'command-not-in-runspace',
  severity: 'warning',
  help: {
    what: "A job, a parallel block or a remote block calls one of its caller's functions.",
    why: 'Such a block runs in another runspace, which starts with no functions of the script. The error goes to the job, where it is easily missed.',
    bad: "function Test-Site { 'up' }\nStart-Job { Test-Site }",
    good: "Start-Job {\n    function Test-Site { 'up' }\n    Test-Site\n}",
  },
  onProject(project, report) {
    reportStrays(['runspace'], project, report);
  },
};
