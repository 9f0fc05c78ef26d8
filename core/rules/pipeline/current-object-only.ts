import { boundUses } from '../../signature/bound-parameters.ts';
import { declarationsOf, namedBlock } from '../../signature/declarations.ts';
import { usesIn } from '../../signature/uses.ts';
import type { Rule } from '../rule.ts';
import { takesInputByValue } from '../shared/parameters.ts';
import { mayRead, seesItemOf, usesInBody } from '../shared/source.ts';

const reading = (variable: string) =>
  `function Get-Extension {\n    param([Parameter(ValueFromPipeline)]$File)\n    process { ${variable}.Extension }\n}`;

export const currentObjectOnly: Rule = {
  id: 'current-object-only',
  severity: 'warning',
  help: {
    what: 'The `process` block reads `$_`, and never the parameter that takes the pipeline input.',
    why: '`$_` is set only for piped objects, so a value that is given as an argument is ignored.',
    bad: reading('$_'),
    good: reading('$File'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const { body, parameters } = declaration;
      const block = namedBlock(body, 'process');
      if (!block) continue;
      const piped = parameters.filter(({ parameter }) => takesInputByValue(parameter));
      const keys = piped.map(({ node }) => node.variable.key);
      if (!piped[0] || keys.some((key) => usesInBody(key, body, script).length > 0)) continue;

      const [current] = ['_', 'psitem', 'input']
        .flatMap((key) => usesIn(key, block, body, script))
        .filter((use) => seesItemOf(use, block))
        .sort((a, b) => a.start - b.start);
      if (!current || boundUses(declaration, script).some((use) => keys.some((key) => mayRead(use, key)))) continue;
      const { name } = piped[0].parameter;
      report({
        at: current,
        message: `$${current.name} holds only piped objects, so a value given as -${name} is ignored. Write $${name}.`,
      });
    }
  },
};
