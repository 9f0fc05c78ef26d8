// The tree of a linked file, for the rare finding that needs more than a summary keeps.
import type { Project } from '../../project/project.ts';
import { reread } from '../../summary/reread.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import type { Place } from '../../text/span.ts';

/** How many suspects of one rule are looked into in one file. Each may take a pass over all of it. */
export const MOST_REREAD = 500;

const answers = new WeakMap<object, Map<string, boolean>>();

/**
 * Asks about the tree around a command. The answer is kept under the question's name until the file changes. A method
 * call that loads a file counts as a command. With neither there, the answer is no.
 */
export function askTree(
  project: Project,
  at: Place,
  question: string,
  ask: (command: Node, script: Script) => boolean,
): boolean {
  const file = project.files.get(at.file);
  if (!file?.summary || file.role === 'launcher') return false;
  return cached(
    cached(answers, file.summary, () => new Map<string, boolean>()),
    `${at.start}:${question}`,
    () => {
      const script = reread(file);
      const { outline } = script;
      const command = outline.commandAt(at.start) ?? outline.all('Invoke').find(({ start }) => start === at.start);
      return !!command && ask(command, script);
    },
  );
}
