// What reports say of a command, whether it is the project's or a catalogue's.
import { NEWEST, WINDOWS_POWERSHELL } from '../binding/versions.ts';
import type { CatalogCommand } from '../catalog/catalog.ts';
import type { Project, ProjectCommand } from '../project/project.ts';
import { readHelp, type Help } from '../signature/help.ts';
import type { Signature } from '../signature/signature.ts';
import { lineOf } from './places.ts';

export type AnyCommand = ProjectCommand | CatalogCommand;

/** The project defines it. */
export function inProject(command: AnyCommand): command is ProjectCommand {
  return 'definition' in command;
}

export function nameOf(command: AnyCommand): string {
  return inProject(command) ? command.definition.name : command.name;
}

/** A catalogue's command is shown as the newest version that has it. */
export function signatureOf(command: AnyCommand): Signature {
  return inProject(command)
    ? command.definition.signature
    : ((command.on(NEWEST) ?? command.on(WINDOWS_POWERSHELL))?.signature as Signature);
}

export function helpOf(project: Project, command: AnyCommand): Help | null {
  if (!inProject(command) || !command.definition.help) return null;
  return readHelp(project.files.get(command.file)?.text ?? '', command.definition.help);
}

/** Its file and line, or else its module. */
export function homeOf(project: Project, command: AnyCommand): string {
  return inProject(command) ? `${command.file}:${lineOf(project, command)}` : command.module;
}
