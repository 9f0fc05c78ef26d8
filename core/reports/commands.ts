// What reports say of a command, whether it is the project's or a catalogue's.
import { newestSignature } from '../catalog/catalog.ts';
import { inProject, type AnyCommand } from '../project/command.ts';
import type { Project } from '../project/project.ts';
import { readHelp, type Help } from '../signature/help.ts';
import type { Signature } from '../signature/signature.ts';
import { lineOf } from './places.ts';

/** A catalogue's command is shown as the newest version that has it. */
export function signatureOf(command: AnyCommand): Signature {
  return inProject(command) ? command.definition.signature : (newestSignature(command)?.signature as Signature);
}

export function helpOf(project: Project, command: AnyCommand): Help | null {
  if (!inProject(command) || !command.definition.help) return null;
  return readHelp(project.files.get(command.file)?.text ?? '', command.definition.help);
}

/** Its file and line, or else its module. */
export function homeOf(project: Project, command: AnyCommand): string {
  return inProject(command) ? `${command.file}:${lineOf(project, command)}` : command.module;
}
