// How far a failure can be trusted when the definition behind it is only assumed.
import type { Failure } from '../../binding/binding.ts';
import type { Module, ProjectCommand } from '../../project/command.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { kindOf } from '../../summary/file-kinds.ts';
import { folderOf, isWithin } from '../../text/paths.ts';
import { hasWord, nearest, sameName } from '../../text/words.ts';
import { calleeSignature } from '../shared/calls.ts';
import { warning, type Doubt } from '../shared/doubt.ts';
import { hasOpenLoad, importsFromOutside } from './open-loads.ts';

/** What a module exports loads by itself once installed. Any other that is only assumed may have a namesake elsewhere. */
export function doubtAboutAssumed(
  command: ProjectCommand,
  call: Call,
  failure: Failure,
  file: ProjectFile,
  project: Project,
): Doubt | undefined {
  const { file: home, module, exported } = command;
  const reason = `This assumes the one in ${home}, which is not seen to be loaded here.`;
  // What a test loads for itself is likelier than another test's stand-in.
  if (project.files.get(home)?.role === 'test' && hasOpenLoad(file, project)) return { reason, severity: 'hint' };
  const isStrange = isStrangeName(call, failure);
  const isSure =
    module && (exported || file.role !== 'test') && !call.site.versions?.isRemote && !isLoose(file, module);
  const isUnlikely = project.repositories.areFarApart(file.path, home) || project.files.get(home)?.role === 'entry';
  if (!isSure) return { reason, severity: isUnlikely && isStrange ? 'hint' : 'warning' };
  if (!isUnrelated(file, module, project)) return undefined;
  if (!canBeInstalled(module)) return { reason, severity: isStrange ? 'hint' : 'warning' };
  return isStrange || importsFromOutside(file, project) ? warning(reason) : undefined;
}

/** The call gives a name, or a key in a splat, that is no slip for any of the callee's own. */
export function isStrangeName(call: Call, { kind, at, key }: Failure): boolean {
  const written =
    key?.key ?? call.site.arguments.find((argument) => argument.kind === 'name' && argument.start === at?.start)?.name;
  const names = calleeSignature(call)?.parameters.map(({ name }) => name) ?? [];
  return kind === 'unknown-parameter' && !!written && nearest(written, names) === undefined;
}

/** A library outside every module runs among whatever its loader has imported. */
function isLoose({ path, role, module }: ProjectFile, home: Module): boolean {
  return role === 'library' && !module && !isWithin(path, folderOf(home.file));
}

/** A script outside the module's folder, or a test that loads something unknown, which never speaks of the module. */
function isUnrelated(file: ProjectFile, module: Module, project: Project): boolean {
  const { role, path, text } = file;
  const isApart =
    role === 'test' ? hasOpenLoad(file, project) : role === 'entry' && !isWithin(path, folderOf(module.file));
  return isApart && !hasWord(text, module.name);
}

/** PowerShell finds a module only in a folder of its name. One with a manifest is likely to be put in such a folder. */
function canBeInstalled({ name, file }: Module): boolean {
  return kindOf(file) === 'data' || file.split('/').some((folder) => sameName(folder, name));
}
