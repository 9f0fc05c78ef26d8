import { isCollection, typeWritten } from '../../binding/conversion/types.ts';
import { declarationsOf, namedBlock, type Declaration } from '../../signature/declarations.ts';
import type { Signature } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Expression, Node, Variable } from '../../syntax/tree.ts';
import { closest, isInside } from '../../syntax/walk.ts';
import { sameName } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { usesInBody } from '../shared/source.ts';

const AUTOMATIC = /^(?:input|args|psboundparameters|myinvocation|_|psitem|matches|switch|foreach)$/;

export const automaticVariableParameter: Rule = {
  id: 'automatic-variable-parameter',
  severity: 'warning',
  help: {
    what: 'A parameter has the name of a variable that PowerShell overwrites, such as `$Input`, or `$Args` in a simple command.',
    why: 'The argument binds without complaint, and is gone by the time that the body reads it.',
    bad: 'function Invoke-Tool {\n    param([string[]]$Args)\n    "tool $Args"\n}',
    good: 'function Invoke-Tool {\n    param([string[]]$ArgumentList)\n    "tool $ArgumentList"\n}',
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      for (const { node } of declaration.parameters) {
        const { key, name, prefix } = node.variable;
        const cause = !prefix && AUTOMATIC.test(key) && causeOfLoss(key, declaration, script);
        if (!cause) continue;
        report({
          at: node.variable,
          message: `PowerShell overwrites $${name} with ${cause}, so the argument is lost. Rename the parameter.`,
        });
      }
    }
  },
};

/** What the argument is overwritten with, or false if the body sees it. */
function causeOfLoss(key: string, { body, signature }: Declaration, script: Script): string | false {
  const uses = usesInBody(key, body, script);
  // An event handler must name the arguments that it ignores.
  if (uses.length === 0 && body.parent && !body.definition) return false;
  const isOwn = (node: Node) => script.outline.bodyOf(node) === body;
  const isReadWithin = (blockAround: (use: Variable) => Node | null | undefined) =>
    uses.some((use) => {
      const around = blockAround(use);
      return around && isOwn(use) && isOwn(around) && isInside(use, around);
    });
  switch (key) {
    case 'input':
      return 'the pipeline input';
    case 'args':
      return !signature.advanced && 'the arguments that are left over';
    case 'psboundparameters':
      return !signature.advanced && 'the bound parameters';
    case 'myinvocation':
      return 'the details of the call';
    case 'switch':
      return isReadWithin(switchClauseAround) && 'its own enumerator inside a switch statement';
    case 'foreach':
      return isReadWithin((use) => closest(use, 'ForEach')?.body) && 'its own enumerator inside a foreach loop';
    case 'matches': {
      const match = script.outline
        .all('Binary')
        .find(
          (node) => /^-c?(?:not)?match$/.test(node.operator) && isOwn(node) && !isList(node.left, signature, script),
        );
      return uses.some(({ start }) => match && start > match.end) && 'the result of -match';
    }
    default:
      return isReadWithin(() => namedBlock(body, 'process')) && 'the current pipeline object';
  }
}

/** With a list on its left, `-match` filters it and leaves `$Matches` alone. */
function isList(expression: Expression, { parameters }: Signature, script: Script): boolean {
  const parameter = expression.kind === 'Variable' && parameters.find(({ name }) => sameName(name, expression.key));
  if (parameter && isCollection(typeWritten(parameter.type))) return true;
  return expression.kind === 'ArrayExpression' || script.valueOf(expression).kind === 'array';
}

function switchClauseAround(use: Variable): Node | undefined {
  return closest(use, 'Switch')?.clauses.find(({ body }) => isInside(use, body))?.body;
}
