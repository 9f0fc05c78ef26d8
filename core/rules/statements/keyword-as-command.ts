import type { Command } from '../../syntax/tree.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';
import { nonCommandChecks } from './non-commands.ts';

const OPENS = /^(?:if|switch|for|while|do|try)$/;
const LEAVES = /^(?:return|throw|exit|break|continue)$/;
const NAMES_BLOCK = /^(?:begin|process|end|dynamicparam)$/;
/** By each keyword that goes on with a statement, the one that starts it. */
const FOLLOWS = new Map([
  ['else', 'if'],
  ['elseif', 'if'],
  ['catch', 'try'],
  ['finally', 'try'],
]);

export const keywordAsCommand: Rule<ProblemInCall> = {
  id: 'keyword-as-command',
  severity: 'warning',
  help: {
    what: 'A keyword stands where PowerShell expects a command: `if` in parentheses or after `return`, `exit` after `||`, or an `else`, `catch` or `process` that has lost its place.',
    why: 'The file parses, so the mistake shows only when the line runs, as "The term \'if\' is not recognized".',
    bad: "Write-Output (if ($args) { 'some' } else { 'none' })",
    good: "Write-Output $(if ($args) { 'some' } else { 'none' })",
  },
  ...nonCommandChecks(
    (name) => OPENS.test(name) || LEAVES.test(name) || NAMES_BLOCK.test(name) || FOLLOWS.has(name),
    (word, command) => {
      const advice = adviceFor(command);
      return advice && `Here ${word} is not a keyword, so PowerShell runs it as a command. ${advice}`;
    },
  ),
};

function adviceFor({ key, elements, parent, start }: Command): string | undefined {
  const opener = FOLLOWS.get(key);
  if (opener)
    return `It must come straight after the closing brace of its ${opener}: look for a stray ";", brace or statement.`;
  // Without a block, `process` is short for Get-Process.
  if (NAMES_BLOCK.test(key))
    return elements[0]?.kind === 'ScriptBlock' ? 'Move every statement of this body into a named block.' : undefined;
  if (parent && parent.start < start) return 'A statement takes no piped input: put it in ForEach-Object { … }.';
  return parent?.parent?.kind === 'Paren'
    ? 'Write $( … ) in place of the parentheses.'
    : 'Put the statement in $( … ).';
}
