import type { ScriptBlock } from '../../syntax/tree.ts';
import { runOf, WITH_ARGUMENT_LIST } from '../../values/blocks.ts';
import { changeBy, isWrite } from '../../values/changes.ts';
import { commandTaking, given, isCrowded, wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';

const PER_ITEM = new Set([
  'where-object',
  'foreach-object',
  'sort-object',
  'group-object',
  'select-object',
  'measure-command',
]);

export const argsInScriptBlock: Rule = {
  id: 'args-in-script-block',
  severity: 'warning',
  help: {
    what: 'A script block that is given no arguments reads `$args`.',
    why: "Each block has its own `$args`, so it is empty there, and not the script's or function's.",
    bad: 'Get-Process | Where-Object { $_.Name -eq $args[0] }',
    good: '$name = $args[0]\nGet-Process | Where-Object { $_.Name -eq $name }',
  },
  inScript({ outline }, { report }) {
    const settled = new Set<ScriptBlock>();
    for (const mention of outline.mentions('args')) {
      const { node, parent, definition } = outline.bodyOf(mention);
      if (mention.prefix !== null || !parent || definition || settled.has(node)) continue;
      settled.add(node);
      if (isWrite(changeBy(mention)) || !getsNoArguments(node)) continue;
      const remedy =
        runOf(node) === 'isolated'
          ? 'Pass the values with -ArgumentList or $using:.'
          : 'Copy $args to a variable before the block, and use that.';
      report({ at: mention, message: `This block has its own $args, which is empty. ${remedy}` });
    }
  },
};

function getsNoArguments(block: ScriptBlock): boolean {
  if (block.parent?.kind === 'Invoke') return runOf(block) === 'inline' && block.parent.arguments.length === 1;
  const command = commandTaking(block);
  if (!command || isCrowded(command)) return false;
  if (command.name === block) return command.elements.length === 0;
  const name = wellKnownName(command);
  if (!WITH_ARGUMENT_LIST.has(name)) return PER_ITEM.has(name);
  const { values, splatted } = given(command, {
    positional: [],
    named: ['argumentlist', 'args'],
    switches: ['asjob', 'nonewscope'],
  });
  return !splatted && !values.has('argumentlist') && !values.has('args');
}
