import { ASSUMED_TARGETS } from '../binding/versions.ts';
import { COMPUTED } from '../scope/outside.ts';
import { readCalls } from '../summary/calls.ts';
import { readScript } from '../summary/read-script.ts';
import type { SyntaxProblem } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import type { Place } from '../text/span.ts';
import type { Call, Project } from './project.ts';
import { verdictAlone } from './verdicts.ts';

/**
 * Binds a call that someone typed, as if it stood at a place. Statements before it may set variables. Of several
 * commands, it takes the last that is the project's own, or else the last. Offsets are into `text`.
 */
export function readCall(
  project: Project,
  text: string,
  at?: Place,
): { call: Call; problems: SyntaxProblem[] } | undefined {
  const script = readScript('', text);
  const commands = script.outline.all('Command');
  const candidates = readCalls(script)
    .filter((site, index) => site.body === 0 && !closest(commands[index] ?? script.root, 'Command'))
    .map((site) => ({ site, target: site.name === null ? COMPUTED : project.lookUp(site.name, at) }));
  const chosen = candidates.findLast(({ target }) => target.kind === 'project') ?? candidates.at(-1);
  if (!chosen) return undefined;

  const { site, target } = chosen;
  const file = at?.file ?? (target.kind === 'project' ? target.command.file : '');
  const targets = project.targets ?? project.files.get(file)?.targets ?? ASSUMED_TARGETS;
  const verdict = verdictAlone(site, target, targets, project);
  return { call: { file, site, caller: null, target, rivals: [], verdict }, problems: script.problems };
}
