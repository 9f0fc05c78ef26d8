import { declarationsOf } from '../../signature/declarations.ts';
import { membershipIn, setNamesOf } from '../../signature/sets.ts';
import type { Value } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { isMandatoryInSomeSet } from '../shared/parameters.ts';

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
    for (const { signature, parameters } of declarationsOf(script)) {
      for (const { parameter, node } of parameters) {
        if (!node.defaultValue || !isMandatoryInSomeSet(parameter)) continue;
        if (isEmpty(parameter.default?.value) || signature.open) continue;
        if (!setNamesOf(signature).every((set) => membershipIn(parameter, set)?.mandatory)) continue;
        const message = `$${parameter.name} is mandatory, so its default value is never used. Remove the default, or remove Mandatory.`;
        report({ at: node.defaultValue, message });
      }
    }
  },
};

/** Such a default only spells out what the variable holds anyway. Nobody counts on it. */
function isEmpty(value: Value | undefined): boolean {
  if (value?.kind === 'array') return value.items.length === 0 && !value.open;
  return value?.kind === 'null' || (value?.kind === 'string' && value.value === '');
}
