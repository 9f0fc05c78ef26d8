import { declarationsOf } from '../../signature/declarations.ts';
import { takesInput } from '../../signature/parameter.ts';
import type { Script } from '../../summary/script.ts';
import type { Statement } from '../../syntax/tree.ts';
import { throwsByCall } from '../../values/control.ts';
import { soleCommand, wellKnownName } from '../../values/well-known.ts';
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
  if (throwsByCall(node)) return true;
  const command = soleCommand(node);
  if (!command) return false;
  const key = wellKnownName(command);
  const called = script?.outline.functionsNamed(key)[0]?.body ?? command.name;
  return called.kind === 'ScriptBlock' && called.blocks.some(({ statements }) => reachesThrow(statements, null));
}

function reachesThrow(statements: readonly Statement[], script: Script | null): boolean {
  const first = statements.findIndex((statement) => alwaysThrows(statement, script));
  return first >= 0 && statements.slice(0, first).every(({ kind }) => kind === 'Pipeline' || kind === 'Assignment');
}
