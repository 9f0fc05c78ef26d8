import { declarationsOf, namedBlock, type Declaration } from '../../signature/declarations.ts';
import { readDynamicBlock } from '../../signature/dynamic/read.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, NamedBlock } from '../../syntax/tree.ts';
import { isInside } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { isSetAround } from '../shared/setters.ts';
import { usesInBody } from '../shared/source.ts';

const MAKES_VARIABLES = /^(?:(?:set|new)-variable|invoke-expression)$|dynamicparam/;

const OPENING = `using namespace System.Management.Automation
function Get-Shelf {
    [CmdletBinding()]
    param()
    dynamicparam {
        $extra = [RuntimeDefinedParameterDictionary]::new()
        $extra.Add('Floor', [RuntimeDefinedParameter]::new('Floor', [int], [Attribute[]]@([Parameter]::new())))
        $extra
    }
`;

export const dynamicParameterMisused: Rule = {
  id: 'dynamic-parameter-misused',
  severity: 'warning',
  help: {
    what: 'A `dynamicparam` block returns no dictionary or stands in a simple function, or the body reads a dynamic parameter as a variable.',
    why: 'Dynamic parameters exist only when an advanced command returns them in a `RuntimeDefinedParameterDictionary`, and their values go only to `$PSBoundParameters`.',
    bad: `${OPENING}    end { $Floor }\n}`,
    good: `${OPENING}    end { $PSBoundParameters['Floor'] }\n}`,
  },
  inScript(script, { report }) {
    for (const declaration of declarationsOf(script)) {
      const block = namedBlock(declaration.body, 'dynamicparam');
      if (block?.statements.length) for (const problem of problemsWith(block, declaration, script)) report(problem);
    }
  },
};

function problemsWith(block: NamedBlock, { body, signature }: Declaration, script: Script): Problem[] {
  const at = { start: block.start, end: block.start + 'dynamicparam'.length };
  if (!signature.advanced) {
    return [
      { at, message: 'PowerShell ignores dynamicparam in a simple command. Add [CmdletBinding()] above param().' },
    ];
  }
  if (readDynamicBlock(block, script).returnsNoDictionary) {
    const message =
      'This block makes parameters but returns no dictionary, so the command does not get them. End it by returning a RuntimeDefinedParameterDictionary that holds them.';
    return [{ at, message }];
  }
  const commands = startingIn(body.node, script.outline.all('Command'));
  if (commands.some((command) => mayMakeVariables(command) && !isInside(command, block))) return [];

  return signature.parameters.flatMap(({ name, dynamic }) => {
    const key = name.toLowerCase();
    if (!dynamic || isSetAround(body, key, script)) return [];
    const read = usesInBody(key, body, script).find((use) => !isInside(use, block));
    const message = `A dynamic parameter gets no variable. Write $PSBoundParameters['${name}'].`;
    return read ? { at: read, message } : [];
  });
}

function mayMakeVariables(command: Command): boolean {
  return command.operator === '.' || MAKES_VARIABLES.test(wellKnownName(command));
}
