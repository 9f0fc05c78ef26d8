import { declarationsOf } from '../../signature/declarations.ts';
import { literalText } from '../../signature/nodes.ts';
import { takesInput } from '../../signature/parameter.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Statement } from '../../syntax/tree.ts';
import { withoutScope } from '../../text/prefixes.ts';
import { sameName } from '../../text/words.ts';
import { memberKey, soleCommand, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';

export const defaultThrowsBeforeInput: Rule = {
  id: 'default-throws-before-input',
  severity: 'warning',
  help: {
    what: 'A parameter takes pipeline input, and its default value throws.',
    why: 'Default values are worked out before any piped object arrives, so every call that pipes the value in is stopped.',
    bad: "function Stop-Task {\n    param([Parameter(ValueFromPipeline)]$Task = $(throw 'Give a task'))\n    process { $Task }\n}",
    good: 'function Stop-Task {\n    param([Parameter(Mandatory, ValueFromPipeline)]$Task)\n    process { $Task }\n}',
  },
  inScript(script, { report }) {
    for (const { parameters } of declarationsOf(script)) {
      for (const { parameter, node } of parameters) {
        if (!node.defaultValue || !takesInput(parameter) || !alwaysThrows(node.defaultValue, script)) continue;
        const message = `This default throws before piped input arrives, so $${parameter.name} can never be piped in. Remove it, and make the parameter Mandatory.`;
        report({ at: node.defaultValue, message });
      }
    }
  },
};

/** Given a script, it also looks into the functions there, but not into those that they call. */
function alwaysThrows(node: Statement, script: Script | null): boolean {
  if (node.kind === 'Flow') return node.keyword === 'throw' || node.keyword === 'exit';
  if (node.kind === 'Paren') return alwaysThrows(node.inner, script);
  if (node.kind === 'Cast') return alwaysThrows(node.operand, script);
  if (node.kind === 'SubExpression' || node.kind === 'ArrayExpression') return reachesThrow(node.statements, script);
  if (node.kind === 'Invoke') return memberKey(node) === 'throwterminatingerror';
  const command = soleCommand(node);
  if (!command) return false;
  const key = wellKnownName(command);
  if (key === 'write-error') return stopsOnError(command);
  const called =
    script?.outline.all('Function').find(({ name }) => sameName(withoutScope(name), key))?.body ?? command.name;
  return called.kind === 'ScriptBlock' && called.blocks.some(({ statements }) => reachesThrow(statements, null));
}

function reachesThrow(statements: readonly Statement[], script: Script | null): boolean {
  const first = statements.findIndex((statement) => alwaysThrows(statement, script));
  return first >= 0 && statements.slice(0, first).every(({ kind }) => kind === 'Pipeline' || kind === 'Assignment');
}

function stopsOnError({ elements }: Command): boolean {
  return elements.some(
    (element, index) =>
      element.kind === 'CommandParameter' &&
      /^(?:ea|erroraction)$/i.test(element.name) &&
      sameName(literalText(element.value ?? elements[index + 1]) ?? '', 'Stop'),
  );
}
