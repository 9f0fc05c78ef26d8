import type { Script } from '../../summary/script.ts';
import { isOperatorName } from '../../syntax/operators.ts';
import type { Command } from '../../syntax/tree.ts';
import { placeAmongStatements } from '../../syntax/walk.ts';
import type { Rule } from '../rule.ts';
import { isMeantToWork, type ProblemInCall } from '../shared/calls.ts';
import { nonCommandChecks, reportUnlessDefined } from './non-commands.ts';
import { lacksBlock, strandedBlocks } from './stranded-blocks.ts';

const DASHED_NAME = /^-([a-z]\w*):?$/i;
/** How much of the text between two statements is read. */
const LONGEST_GAP = 1000;

const names = nonCommandChecks((name) => DASHED_NAME.test(name), messageFor);

export const lineNotContinued: Rule<ProblemInCall & { isBlock?: true }> = {
  id: 'line-not-continued',
  severity: 'warning',
  help: {
    what: "A line starts with a parameter's name, an operator, or the script block that a command takes, but the statement above has ended.",
    why: 'The call above runs without those arguments, and then the name is run as a command, or the block is only emitted. A backtick continues a line only as its last character, and not past a comment or a blank line.',
    bad: 'Get-ChildItem $HOME\n    -Recurse',
    good: 'Get-ChildItem $HOME `\n    -Recurse',
  },
  inScript(script, context) {
    names.inScript?.(script, context);
    for (const block of strandedBlocks(script)) context.keep({ ...block, isBlock: true });
  },
  onFact(problem, context) {
    if (!problem.isBlock) return reportUnlessDefined(problem, context);
    const call = context.callAt(problem.call);
    if (call && isMeantToWork(call) && lacksBlock(call)) context.report(problem);
  },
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
