import type { Rule } from '../rule.ts';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  help: {
    what: "PowerShell can't parse the file.",
    why: 'It runs none of a file that has a syntax error, and defines none of its functions. Bindscope still analyses the rest of the file.',
    bad: '$sizes = @{\n    Small = 1\n    Large 9\n}',
    good: '$sizes = @{\n    Small = 1\n    Large = 9\n}',
  },
  inScript({ problems }, { report }) {
    for (const problem of problems) report({ at: problem, message: problem.message });
  },
};
