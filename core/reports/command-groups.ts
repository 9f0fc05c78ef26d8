import { inProject, nameOf, type AnyCommand } from '../project/command.ts';
import type { Project } from '../project/project.ts';
import { cached } from '../text/groups.ts';
import { compareText } from '../text/words.ts';
import type { Subject } from './subject.ts';

export interface CommandGroup {
  title: string;
  commands: AnyCommand[];
}

interface Heading {
  title: string;
  rank: number;
}

/** Under a title for each module, then the scripts. Tests, and the functions in them, are no one's interface. */
export function commandGroups({ project, commands, kind }: Subject): CommandGroup[] {
  const groups = new Map<string, CommandGroup & Heading>();
  for (const command of commands) {
    if (kind !== 'command' && !isInterface(project, command)) continue;
    const heading = headingOf(command);
    cached(groups, `${heading.rank} ${heading.title}`, () => ({ ...heading, commands: [] })).commands.push(command);
  }
  const byName = (a: AnyCommand, b: AnyCommand) => compareText(nameOf(a).toLowerCase(), nameOf(b).toLowerCase());
  return [...groups.values()]
    .sort((a, b) => a.rank - b.rank || compareText(a.title, b.title))
    .map((group) => ({ title: group.title, commands: group.commands.sort(byName) }));
}

function isInterface(project: Project, command: AnyCommand): boolean {
  if (!inProject(command)) return true;
  const { kind, signature } = command.definition;
  const role = project.files.get(command.file)?.role;
  return role !== 'test' && (kind !== 'script' || role === 'entry' || signature.parameters.length > 0);
}

function headingOf(command: AnyCommand): Heading {
  if (!inProject(command)) return { rank: 0, title: command.module };
  const { definition, module, exported, parent } = command;
  if (definition.kind === 'script') return { rank: 1, title: 'Scripts' };
  if (parent && parent.definition.kind !== 'script') return { rank: 3, title: 'Nested functions' };
  if (!module) return { rank: 2, title: 'Functions in scripts' };
  return { rank: 0, title: exported ? module.name : `${module.name} · private` };
}
