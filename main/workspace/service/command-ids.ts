// The window names a command by one string, whether it is the project's or a catalogue's.
import type { Location } from '../../../contract/location.ts';
import { CATALOG_PREFIX, invocationOf } from '../../../contract/views/commands.ts';
import { inProject, type AnyCommand } from '../../../core/project/command.ts';
import { remembered, type Snapshot } from './snapshot.ts';

export function commandById(snapshot: Snapshot, id: string): AnyCommand | undefined {
  if (id.startsWith(CATALOG_PREFIX)) return snapshot.project.catalog.command(id.slice(CATALOG_PREFIX.length));
  return projectCommands(snapshot).get(id);
}

export function idOf(command: AnyCommand): string {
  return inProject(command) ? command.id : catalogId(command.name);
}

export function catalogId(name: string): string {
  return CATALOG_PREFIX + name;
}

/** What to type so that a call means this command. */
export function callNameOf({ project }: Snapshot, command: AnyCommand): string {
  if (!inProject(command)) {
    const isHidden = project.lookUp(command.name).kind === 'project';
    return isHidden && command.module ? `${command.module}\\${command.name}` : command.name;
  }
  return invocationOf(command.definition.kind === 'script' ? `./${command.file}` : command.definition.name);
}

export function declarationOf(snapshot: Snapshot, command: AnyCommand): Location | null {
  return inProject(command) ? snapshot.locate({ file: command.file, start: command.definition.nameSpan.start }) : null;
}

const projectCommands = remembered(({ project }) => new Map(project.commands.map((command) => [command.id, command])));
