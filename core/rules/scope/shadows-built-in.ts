import type { FileSummary } from '../../summary/summary.ts';
import { cached } from '../../text/groups.ts';
import type { Rule } from '../rule.ts';

export const shadowsBuiltIn: Rule = {
  id: 'shadows-built-in',
  severity: 'hint',
  help: {
    what: 'A function has the name of a built-in command, and hides it; or of an alias, which hides the function.',
    why: 'Readers, and any code loaded later, expect the built-in command. An alias comes before a function, so a function behind one never runs.',
    bad: 'function Write-Progress($Text) { Write-Host $Text }',
    good: 'function Write-Step($Text) { Write-Host $Text }',
  },
  onCommand({ definition: { name, nameSpan, kind } }, { catalog, file, report }) {
    // A test replaces commands on purpose, and PowerShell has some functions there to be replaced.
    if (kind === 'script' || file.role === 'test' || /^(?:prompt|tabexpansion2?|psconsolehostreadline)$/i.test(name))
      return;
    const alias = catalog.alias(name);
    const command = catalog.command(name);
    if (file.summary && aliasesIn(file.summary).has(name.toLowerCase())) {
      report({
        at: nameSpan,
        message: `This file also makes an alias ${name}, and an alias comes before a function. Rename one.`,
      });
    } else if (alias) {
      const where = alias.on.length === 3 ? '' : alias.on.includes('7-windows') ? ' on Windows' : ' on some versions';
      report({
        at: nameSpan,
        message: `${name} is an alias of ${alias.target}${where}, and an alias comes before a function. Rename the function.`,
      });
    } else if (command?.builtIn) {
      report({
        at: nameSpan,
        message: `This hides the built-in ${command.name}, from ${command.module}. Rename it, unless it is meant to stand in.`,
      });
    }
  },
};

const aliasesBySummary = new WeakMap<FileSummary, Set<string>>();

function aliasesIn(summary: FileSummary): Set<string> {
  return cached(aliasesBySummary, summary, ({ plans: [top] }) => {
    const names = top?.steps.flatMap((step) => (typeof step !== 'number' && step.do === 'alias' ? step.names : []));
    return new Set(names?.filter((name) => typeof name === 'string').map((name) => name.toLowerCase()));
  });
}
