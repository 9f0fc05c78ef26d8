import { join } from 'node:path';
import { inProject, type AnyCommand, type ProjectCommand } from '../../core/project/command.ts';
import type { Project } from '../../core/project/project.ts';
import type { Place } from '../../core/text/span.ts';
import { abridge, nearest, sameName } from '../../core/text/words.ts';
import { InputError } from '../system/errors.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { shownPath, shownPlace } from './print/places.ts';

/** What a name means in the opened file, or else everything that it could mean in the folder. Never empty. */
export function commandsNamed(name: string, workspace: Workspace): [AnyCommand, ...AnyCommand[]] {
  const { project } = workspace;
  const at = endOfFocus(workspace);
  const target = project.lookUp(name, at);
  if (at && 'command' in target) return [target.command];
  const [first, ...others] = definitionsOf(name, project);
  if (first) return [first, ...others];
  if ('command' in target) return [target.command];
  const meant = nearest(name, [
    ...project.commands.map(({ definition }) => definition.name),
    ...project.catalog.names(),
  ]);
  const advice = meant ? `Did you mean ${meant}?` : 'If it is from another module, name its catalogue with --catalog.';
  throw new InputError(
    `There is no command ${abridge(name, 80)} in ${shownPath(workspace.root)} or in PowerShell. ${advice}`,
  );
}

function definitionsOf(name: string, project: Project): ProjectCommand[] {
  const path = name.replaceAll('\\', '/').replace(/^\.\//, '');
  return project.commands.filter(
    ({ definition, file }) => sameName(definition.name, name) || (definition.kind === 'script' && sameName(file, path)),
  );
}

/** A name is looked up as if it were typed at the end of the opened file. */
export function endOfFocus({ focus: [file], project }: Workspace): Place | undefined {
  const end = file === undefined ? undefined : project.files.get(file)?.text.length;
  return file === undefined || end === undefined ? undefined : { file, start: end, end };
}

/** As "function, lib/copy.ps1:12:1" or "Microsoft.PowerShell.Management". */
export function originOf(command: AnyCommand, workspace: Workspace): string {
  if (!inProject(command)) return command.module;
  const { file, definition } = command;
  const isScript = definition.kind === 'script';
  return `${definition.kind}, ${isScript ? shownPath(join(workspace.root, file)) : shownPlace({ file, start: definition.start }, workspace)}`;
}
