import type { Rule } from '../rule.ts';
import type { Doubt } from '../shared/doubt.ts';
import { librariesOfUnseenHost } from './hosted-scripts.ts';
import { reportStrays } from './strays.ts';

const TOOLS = "function Get-Ladder { 'ladder' }";
const HOSTED: Doubt = {
  reason: 'Most scripts that use it do not, so one that runs them may do that.',
  severity: 'hint',
};

export const commandOutOfScope: Rule = {
  id: 'command-out-of-scope',
  severity: 'warning',
  help: {
    what: 'The project defines the command, but it is not in sight at this call: its script was run with `&` or never loaded, it was dot-sourced inside a function that has returned, it is in a block that has not run, or its module does not export it.',
    why: 'PowerShell says that the term is not recognized. It often works for its author, in a console that still holds the function from an earlier run.',
    bad: { 'main.ps1': '& "$PSScriptRoot/tools.ps1"\nGet-Ladder', 'tools.ps1': TOOLS },
    good: { 'main.ps1': '. "$PSScriptRoot/tools.ps1"\nGet-Ladder', 'tools.ps1': TOOLS },
  },
  onProject(project, report) {
    const hosted = librariesOfUnseenHost(project);
    reportStrays(['called', 'returned', 'ended', 'not-run', 'nested', 'not-exported', 'not-loaded'], project, report, {
      doubtAbout: ({ cause, command }) =>
        cause.kind === 'not-loaded' && hosted.has(command.file) ? HOSTED : undefined,
    });
  },
};
