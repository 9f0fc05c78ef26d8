import { boundUses } from '../../signature/bound-parameters.ts';
import { declarationsOf, type Declaration } from '../../signature/declarations.ts';
import type { Parameter } from '../../signature/signature.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { abridge, nearest, sameName } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { allParameters } from '../shared/parameters.ts';
import { isHandedOn } from '../shared/source.ts';

const HOLDS_A_NAME = /^(?:name|key|which|what)$|param|prop|field|option|setting|switch|arg/;

const askingFor = (key: string) =>
  `function Set-Alarm {\n    param([int]$Minutes)\n    if ($PSBoundParameters.ContainsKey('${key}')) { $Minutes }\n}`;

export const unknownBoundParameter: Rule = {
  id: 'unknown-bound-parameter',
  severity: 'warning',
  help: {
    what: 'The body asks `$PSBoundParameters` for a parameter that is never declared or added.',
    why: 'The key is never there, so the code that depends on it never runs. Keys are always the full names of parameters, never their aliases.',
    bad: askingFor('Minute'),
    good: askingFor('Minutes'),
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const { signature, body } = declaration;
      // A script block that is dot-sourced, or run by a test framework, may see another command's table.
      const hasOwnTable = body.definition ?? (!body.parent && body.node.paramBlock);
      if (signature.open || !hasOwnTable) continue;
      const uses = boundUses(declaration, script);
      if (uses.length === 0 || uses.some(({ how, key }) => how === 'shares' || (how === 'adds' && !key))) continue;

      const parameters = allParameters(signature);
      const known = new Set(parameters.map(({ name }) => name.toLowerCase()));
      for (const { how, key } of uses) if (how === 'adds' && key) known.add(key.value.toLowerCase());
      for (const { how, key, node } of uses) {
        if (isHandedOn(node, script)) continue;
        const slip = how === 'tests' && !key && variableAsKey(node, declaration);
        if (slip) {
          const message = `This asks for a key that is the value of $${slip.name}. To ask whether -${slip.name} was given, write '${slip.name}'.`;
          report({ at: slip, message });
        }
        if (!key || (how !== 'tests' && how !== 'reads') || known.has(key.value.toLowerCase())) continue;
        report({ at: key, message: messageFor(key.value, parameters) });
      }
    }
  },
};

/** `ContainsKey("$Size")`, where `$Size` is a parameter that does not seem to hold another's name. */
function variableAsKey(test: Node, { parameters }: Declaration): Variable | undefined {
  const [argument] = test.kind === 'Invoke' ? test.arguments : [];
  const parts = argument?.kind === 'ExpandableString' ? argument.parts.filter((part) => part !== '') : [argument];
  const [only] = parts;
  if (parts.length > 1 || typeof only !== 'object' || only.kind !== 'Variable' || HOLDS_A_NAME.test(only.key))
    return undefined;
  const parameter = parameters.find(({ node }) => node.variable.key === only.key)?.parameter;
  // A ValidateSet may well list the names of other parameters.
  return parameter && !parameter.validators.some(({ kind }) => kind === 'set') ? only : undefined;
}

function messageFor(key: string, parameters: readonly Parameter[]): string {
  const aliased = parameters.find(({ aliases }) => aliases.some((alias) => sameName(alias, key)));
  if (aliased) return `${key} is an alias, and $PSBoundParameters holds only full names. Write '${aliased.name}'.`;
  const names = parameters.map(({ name }) => name);
  const meant = nearest(key, names, 2) ?? names.find((name) => name.toLowerCase().startsWith(key.toLowerCase()));
  const remedy = meant ? `Write '${meant}'.` : 'Declare the parameter, or remove this.';
  return `The command has no parameter ${abridge(key)}, so $PSBoundParameters never holds it. ${remedy}`;
}
