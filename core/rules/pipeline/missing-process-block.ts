import { boundUses } from '../../signature/bound-parameters.ts';
import { declarationsOf, namedBlock } from '../../signature/declarations.ts';
import { takesInput } from '../../signature/parameter.ts';
import { usesIn } from '../../signature/uses.ts';
import { isInside } from '../../syntax/walk.ts';
import type { Rule } from '../rule.ts';
import { takesInputByValue } from '../shared/parameters.ts';
import { mayRead } from '../shared/source.ts';

const withBody = (body: string) =>
  `function Get-Initial {\n    param([Parameter(ValueFromPipeline)][string]$Word)\n    ${body}\n}\n'red', 'green' | Get-Initial`;

export const missingProcessBlock: Rule = {
  id: 'missing-process-block',
  severity: 'warning',
  help: {
    what: 'A parameter takes pipeline input, but the command has no `process` block.',
    why: 'A body without named blocks is an `end` block. It runs once, when the parameter holds only the last object, and the others are dropped without a word.',
    bad: withBody('$Word[0]'),
    good: withBody('process { $Word[0] }'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const { body, parameters } = declaration;
      const piped = parameters.filter(({ parameter }) => takesInput(parameter));
      const end = piped.length > 0 && !namedBlock(body, 'process') && namedBlock(body, 'end');
      if (!end || usesIn('input', end, body, script).length > 0) continue;

      const bound = boundUses(declaration, script).filter(({ node }) => isInside(node, end));
      const isRead = (key: string) =>
        usesIn(key, end, body, script).length > 0 || bound.some((use) => mayRead(use, key));
      const read = piped.filter(({ node }) => isRead(node.variable.key)).map(({ parameter }) => parameter);
      const parameter = read.find(takesInputByValue) ?? read[0];
      if (!parameter) continue;
      const remedy = end.implicit ? 'Put the body in process { }.' : 'Handle each object in a process block.';
      report({
        at: parameter,
        message: `Without a process block, $${parameter.name} holds only the last object that is piped in. ${remedy}`,
      });
    }
  },
};
