import { declarationsOf } from '../../signature/declarations.ts';
import { assignmentTo, isWrite, usesIn } from '../../signature/uses.ts';
import type { Rule } from '../rule.ts';

export const argsInAdvancedFunction: Rule = {
  id: 'args-in-advanced-function',
  severity: 'warning',
  help: {
    what: 'An advanced command reads `$args`.',
    why: "It refuses arguments that are left over, and has no `$args` of its own: it reads nothing, or its caller's.",
    bad: 'function Start-Tool {\n    [CmdletBinding()]\n    param($Name)\n    "$Name $args"\n}',
    good: 'function Start-Tool {\n    [CmdletBinding()]\n    param($Name, [Parameter(ValueFromRemainingArguments)]$Rest)\n    "$Name $Rest"\n}',
  },
  inScript(script, { report }) {
    if (script.outline.mentions('args').length === 0) return;
    for (const { body, signature, parameters } of declarationsOf(script)) {
      if (!signature.advanced || parameters.some(({ node }) => node.variable.key === 'args')) continue;
      const uses = usesIn('args', body.node, body, script).filter((use) => script.outline.bodyOf(use) === body);
      const [first] = uses;
      if (!first || assignmentTo(first) || isWrite(first)) continue;
      const collector = signature.parameters.find(({ memberships }) => memberships.some(({ remaining }) => remaining));
      const remedy = collector
        ? `The remaining arguments are in $${collector.name}.`
        : 'Declare a parameter with [Parameter(ValueFromRemainingArguments)] instead.';
      const written = uses.find((use) => assignmentTo(use) ?? isWrite(use))?.start ?? Infinity;
      for (const use of uses) {
        if (use.start < written)
          report({ at: use, message: `An advanced command gets no $args of its own. ${remedy}` });
      }
    }
  },
};
