import { tagTouching } from '../../text/placeholders.ts';
import { abridge } from '../../text/words.ts';
import type { Rule } from '../rule.ts';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  help: {
    what: "PowerShell can't parse the file. In a template, with tags such as `<%= $name %>`, this is a hint.",
    why: 'It runs none of a file that has a syntax error, and defines none of its functions. Bindscope still analyses the rest of the file.',
    bad: '$sizes = @{\n    Small = 1\n    Large 9\n}',
    good: '$sizes = @{\n    Small = 1\n    Large = 9\n}',
  },
  inScript({ problems, text }, { report }) {
    const [first] = problems;
    const tag = first && tagTouching(text, first);
    if (tag) {
      const message = `This looks like a template. PowerShell can't parse it until ${abridge(tag)} is filled in.`;
      return report({ at: first, message, severity: 'hint' });
    }
    for (const problem of problems) report({ at: problem, message: problem.message });
  },
};
