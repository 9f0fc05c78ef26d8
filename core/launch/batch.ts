// Follows a batch file from top to bottom, as far as its launches of PowerShell need.
import { leafOf } from '../text/paths.ts';
import { BatchDirectory } from './batch-directory.ts';
import { BatchVariables } from './batch-variables.ts';
import { launchesInCommand, launchesInLine } from './cmd-commands.ts';
import { appendLine, commandsIn, emptyLine, MOST_IN_LINE, type CmdCommand } from './cmd-line.ts';
import { expandVariables, withoutPathLoop, type Batch } from './cmd-variables.ts';
import { mayNameHost, type Launch } from './host.ts';
import { lettersIn, MOST_LETTERS, plainText, spanOfAll } from './letters.ts';

/** Bounds the work on a file whose variables double and redouble. Real files expand to a small part of it. */
const MOST_EXPANDED = 100 * MOST_LETTERS;

export function launchesInBatch(text: string, path: string): Launch[] {
  if (!mayNameHost(text)) return [];
  const variables = new BatchVariables(text);
  const directory = new BatchDirectory();
  const batch: Batch = {
    variables,
    directory,
    fileName: leafOf(path),
    isDelayed: /enabledelayedexpansion/i.test(text),
    loopVariables: new Set(text.match(/(?<=%%)[^\s%!](?=[ \t]{1,40}in\b)/gi)),
  };
  const launches: Launch[] = [];
  const blocks = { open: 0 };
  let line = emptyLine();
  let expanded = 0;
  let hasLeft = false;
  for (const { 0: written, index } of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const content = written.replace(/[\r\n]+$/, '');
    if (!line.continues && /^[\s@]*(?::|rem\b)/i.test(content)) {
      if (/^[\s@]*:\s?[^\s:]/.test(content)) hasLeft = false;
      if (/^\s*:\w/.test(content)) {
        variables.passJump();
        directory.passLabel({ start: index, end: index + content.length });
      }
      continue;
    }
    // People keep notes, and PowerShell itself, where no line is run.
    if (hasLeft) continue;
    const asWritten = lettersIn(text, index, index + Math.min(content.length, MOST_IN_LINE + 1));
    const letters = expandVariables(withoutPathLoop(asWritten), batch);
    if ((expanded += letters.length) > MOST_EXPANDED) break;
    appendLine(line, letters);
    if (line.continues && content !== '') continue;
    for (const command of commandsIn(line, blocks)) {
      if (line.letters.length <= MOST_IN_LINE) launches.push(...run(command, variables, directory));
      else variables.values.clear();
      hasLeft ||= !command.isConditional && /^(?:goto|exit)(?![^\s:/])/i.test(plainText(command.letters.slice(0, 5)));
    }
    line = emptyLine();
  }
  return launches;
}

function run(command: CmdCommand, variables: BatchVariables, directory: BatchDirectory): Launch[] {
  const origin = { at: spanOfAll(command.letters), directory: directory.current, inputs: [] };
  if (command.isNested) return launchesInLine(command.letters, origin);
  variables.follow(command);
  directory.follow(command);
  return launchesInCommand(command.letters, origin);
}
