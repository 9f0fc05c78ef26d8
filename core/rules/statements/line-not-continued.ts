import type { Script } from '../../summary/script.ts';
import { isOperatorName } from '../../syntax/operators.ts';
import type { Command } from '../../syntax/tree.ts';
import { placeAmongStatements } from '../../syntax/walk.ts';
import type { Rule } from '../rule.ts';
import type { ProblemInCall } from '../shared/calls.ts';
import { nonCommandChecks } from './non-commands.ts';

const DASHED_NAME = /^-([a-z]\w*):?$/i;
/** How much of the text between two statements is read. */
const LONGEST_GAP = 1000;

export const lineNotContinued: Rule<ProblemInCall> = {
  id: 'line-not-continued',
  severity: 'warning',
  help: {
    what: "A line starts with a parameter's name or an operator, but the statement above has ended.",
    why: 'The call above runs without those arguments, and then the name is run as a command. A backtick continues a line only as its last character, and not past a comment or a blank line.',
    bad: 'Get-ChildItem $HOME\n    -Recurse',
    good: 'Get-ChildItem $HOME `\n    -Recurse',
  },
  ...nonCommandChecks((name) => DASHED_NAME.test(name), messageFor),
};

function messageFor(written: string, { parent, start }: Command, { text }: Script): string | undefined {
  const word = DASHED_NAME.exec(written)?.[1];
  if (parent?.kind !== 'Pipeline' || parent.start !== start) return undefined;
  const { statements, index } = placeAmongStatements(parent);
  const above = statements[index - 1];
  if (!word || !above || (above.kind === 'Flow' && !above.value)) return undefined;
  const gap = text.slice(above.end - 2, Math.min(start, above.end + LONGEST_GAP));
  return gap.includes('\n') ? `-${word} is run as a command, since ${causeIn(gap, word)}` : undefined;
}

function causeIn(gap: string, word: string): string {
  if (gap.startsWith('`\r\n')) return 'the backtick above is part of the word before it. Put a space between them.';
  if (/^[^\n]*`[ \t]+\r?\n/.test(gap)) return 'a space follows the backtick above. Remove the space.';
  if (/^[^\n]*`/.test(gap) && gap.includes('#'))
    return 'a comment has ended the line above. Move it, or write it as <# … #>.';
  if (/^[^\n]*`/.test(gap)) return 'a blank line has ended the statement above. Remove it.';
  return isOperatorName(word) && word.length > 1
    ? 'the line above has ended. Put the operator at the end of that line.'
    : 'the line above has ended. End that with a backtick, or splat the arguments.';
}
