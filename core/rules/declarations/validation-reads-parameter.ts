import { attributesNamed } from '../../signature/attributes.ts';
import { declarationsOf } from '../../signature/declarations.ts';
import { takesInput } from '../../signature/parameter.ts';
import { isOverwritten, usesIn } from '../../signature/uses.ts';
import type { Variable } from '../../syntax/tree.ts';
import { isPipedItem } from '../../values/automatic.ts';
import { changeBy } from '../../values/changes.ts';
import type { Rule } from '../rule.ts';

export const validationReadsParameter: Rule = {
  id: 'validation-reads-parameter',
  severity: 'warning',
  help: {
    what: 'A `ValidateScript` reads another parameter, or its own by name.',
    why: 'Each argument is validated as it binds, so another parameter has a value only if the caller happened to give it first, and the parameter itself has none yet.',
    bad: 'function Get-Range {\n    param([int]$From, [ValidateScript({ $_ -gt $From })][int]$To)\n    $From..$To\n}',
    good: "function Get-Range {\n    param([int]$From, [int]$To)\n    if ($To -le $From) { throw '-To must be above -From.' }\n    $From..$To\n}",
  },
  inScript(script, { report }) {
    for (const { body, parameters } of declarationsOf(script)) {
      for (const validated of parameters) {
        if (!validated.parameter.validators.some(({ kind }) => kind === 'script')) continue;
        for (const attribute of attributesNamed(validated.node.attributes, 'ValidateScript')) {
          for (const { parameter, node } of parameters) {
            // Piped input is validated after every argument has been bound.
            if (takesInput(validated.parameter) && !takesInput(parameter)) continue;
            const { key } = node.variable;
            const [first] = usesIn(key, attribute, body, script);
            if (!first || !readsParameter(first)) continue;
            const message =
              node === validated.node
                ? `$${parameter.name} is not set until it has passed validation. Write $_ for the value being checked.`
                : `$${parameter.name} has a value here only if the caller gives it before -${validated.parameter.name}. Check the two together in the body.`;
            report({ at: first, message });
          }
        }
      }
    }
  },
};

/** It is not the value being checked, nor a variable that the block sets for itself. */
function readsParameter(first: Variable): boolean {
  return !isPipedItem(first) && !isOverwritten(first) && changeBy(first)?.kind !== 'overwrite';
}
