import { join } from 'node:path';
import type { Crash } from '../../../core/rules/finding.ts';
import { counted } from '../../../core/text/words.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Terminal } from '../terminal.ts';
import { shownPath } from './places.ts';
import { styleFor } from './style.ts';
import { printable } from './text.ts';

const MOST_LISTED = 20;

/** Says on standard error what was not analysed, and why. */
export function printGaps(workspace: Workspace, terminal: Terminal): void {
  const style = styleFor(terminal.err, terminal.env);
  const skipped = [...workspace.project.files.values()].flatMap(({ path, skipped }) =>
    skipped !== null && workspace.isInFocus(path)
      ? `Skipped ${shownPath(join(workspace.root, path))}: ${skipped.replace(/\.$/, '')}.`
      : [],
  );
  const print = (label: string, messages: readonly string[]) => {
    const rest =
      messages.length > MOST_LISTED ? [`And ${counted(messages.length - MOST_LISTED, 'more', 'more')}.`] : [];
    for (const message of [...messages.slice(0, MOST_LISTED), ...rest])
      terminal.err.write(`${label} ${printable(message)}\n`);
  };
  print(style.warning('bindscope:'), workspace.notices);
  print(style.warning('bindscope:'), skipped);
  print(style.error('bindscope:'), workspace.crashes.map(describeCrash));
}

function describeCrash({ rule, file, message }: Crash): string {
  const where = `${rule ? `The rule ${rule}` : 'The analysis'} crashed${file ? ` on ${file}` : ''}`;
  return `${where}, so findings may be missing: ${message.split('\n', 1)[0]}`;
}
