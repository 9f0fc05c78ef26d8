import { declarationsOf, namedBlock } from '../../signature/declarations.ts';
import { takesInput } from '../../signature/parameter.ts';
import { usesIn } from '../../signature/uses.ts';
import { isEmpty } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { isMandatoryInEverySet } from '../shared/parameters.ts';

export const defaultNeverUsed: Rule = {
  id: 'default-never-used',
  severity: 'warning',
  help: {
    what: 'A parameter that is mandatory in every set has a default value.',
    why: 'PowerShell does not fall back on the default. It prompts for the parameter, or fails when nobody is there to answer.',
    bad: 'function Connect-Mail {\n    param([Parameter(Mandatory)][int]$Port = 587)\n    $Port\n}',
    good: 'function Connect-Mail {\n    param([int]$Port = 587)\n    $Port\n}',
  },
  inScript(script, { report }) {
    for (const { signature, parameters, body } of declarationsOf(script)) {
      for (const { parameter, node } of parameters) {
        if (!node.defaultValue || !isMandatoryInEverySet(parameter, signature)) continue;
        // An empty default only spells out what the variable holds anyway. Nobody counts on it.
        if (isEmpty(parameter.default?.value) || signature.open) continue;
        // Until the first object is piped in, the variable does hold the default.
        const begin = takesInput(parameter) ? namedBlock(body, 'begin') : undefined;
        if (begin && usesIn(node.variable.key, begin, body, script).length > 0) continue;
        const message = `$${parameter.name} is mandatory, so its default value is never used. Remove the default, or remove Mandatory.`;
        report({ at: node.defaultValue, message });
      }
    }
  },
};
