import { declarationsOf, hasParameter } from '../../signature/declarations.ts';
import type { Rule } from '../rule.ts';
import { takesRemaining } from '../shared/parameters.ts';
import { isChanged, usesInBody } from '../shared/source.ts';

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
    for (const declaration of declarationsOf(script)) {
      const { body, signature } = declaration;
      if (!signature.advanced || hasParameter(declaration, 'args')) continue;
      const uses = usesInBody('args', body, script).filter((use) => script.outline.bodyOf(use) === body);
      const collector = signature.parameters.find(takesRemaining);
      const remedy = collector
        ? `The remaining arguments are in $${collector.name}.`
        : 'Declare a parameter with [Parameter(ValueFromRemainingArguments)] instead.';
      for (const use of uses) {
        // From here on it is a variable of the command's own.
        if (isChanged(use)) break;
        report({ at: use, message: `An advanced command gets no $args of its own. ${remedy}` });
      }
    }
  },
};
