// Why a call that fails whenever it is reached may still be no error.
import type { Failure } from '../../binding/binding.ts';
import { versionsReaching, versionText } from '../../binding/versions.ts';
import type { CatalogCommand } from '../../catalog/catalog.ts';
import { FOREIGN_DRIVE, ITEM_COMMAND } from '../../catalog/drives.ts';
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project, ProjectFile, Target } from '../../project/project.ts';
import { namesProgram } from '../../scope/outside.ts';
import { reread } from '../../summary/reread.ts';
import type { Node } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import { hasPlaceholder, tagTouching } from '../../text/placeholders.ts';
import { itemArguments } from '../../values/splats.ts';
import { askTree } from '../shared/ask-tree.ts';
import { warning, type Doubt } from '../shared/doubt.ts';
import { doubtAboutAssumed, isStrangeName } from './assumed.ts';
import { willingNamesake } from './namesakes.ts';
import { hasOpenLoad } from './open-loads.ts';
import { mayFollowOthers, remakersOf } from './remade-names.ts';
import { moduleReplacing } from './replacements.ts';

const DRIVE = /(?<![^\s'"])(\w{2,40}:|\$\(\$[\w.{}]{1,80}\):|\$\{\w{1,80}\}:)(?![\w:])/;

const drivesEntered = new WeakMap<readonly Call[], string | null>();

export function doubtAbout(call: Call, failure: Failure, file: ProjectFile, project: Project): Doubt | undefined {
  const { target, verdict } = call;
  const isTag = !!failure.at && tagTouching(file, failure.at) !== undefined;
  if (isTag || (failure.value?.kind === 'string' && hasPlaceholder(failure.value.value)))
    return { reason: 'It may be a placeholder that is filled in before the script runs.', severity: 'hint' };
  if (verdict.onDocumentation) return warning('This rests on its documentation, which may have gaps.');
  if (target.kind === 'builtin')
    return doubtAboutName(call, file, project) ?? doubtAboutBuiltIn(target.command, call, failure, file, project);
  return target.kind === 'project' ? doubtAboutOwn(target, call, failure, file, project) : undefined;
}

/** Where loading is not known for sure, a namesake that takes the call is as likely to be meant. */
function doubtAboutOwn(
  { command, assumed }: Target & { kind: 'project' },
  call: Call,
  failure: Failure,
  file: ProjectFile,
  project: Project,
): Doubt | undefined {
  // No load replaces a script, nor a function that is defined below it.
  const since = command.file === file.path ? command.definition.start : undefined;
  const isOpen = command.definition.kind !== 'script' && hasOpenLoad(file, project, since);
  if (!assumed && !isOpen) return undefined;
  if (assumed && namesProgram(call.site.name?.toLowerCase() ?? ''))
    return { reason: 'The program of that name may be meant.', severity: 'hint' };
  const doubt = assumed ? doubtAboutAssumed(command, call, failure, file, project) : doubtAboutRecursion(command, call);
  const namesake = willingNamesake(call, command, file, project);
  if (!namesake) return doubtAboutName(call, file, project) ?? doubt;
  return { reason: reasonToMean(namesake), severity: doubt || isOpen ? 'hint' : 'warning' };
}

function reasonToMean({ file }: ProjectCommand): string {
  return `The one in ${file} would take this call, and may be the one that is loaded.`;
}

/** A function that loads something unknown and then calls its own name is more likely a wrapper for what it loads. */
function doubtAboutRecursion(command: ProjectCommand, { caller }: Call): Doubt | undefined {
  return caller === command
    ? warning('A load that is not followed may have replaced the function by then.')
    : undefined;
}

/** Another file makes a function or an alias of its name in a way that can't be played, and may have run first. */
function doubtAboutName({ site }: Call, file: ProjectFile, project: Project): Doubt | undefined {
  const home = remakersOf(site.name ?? '', project).find(
    (path) => path !== file.path && !project.repositories.areApart(path, file.path),
  );
  if (home === undefined || !mayFollowOthers(file, project)) return undefined;
  return { reason: `${home} gives this name another meaning, which may hold here.`, severity: 'hint' };
}

/** Many modules had a `Join-String` or a `Get-Uptime` before PowerShell did. */
function doubtAboutBuiltIn(
  command: CatalogCommand,
  call: Call,
  failure: Failure,
  file: ProjectFile,
  project: Project,
): Doubt | undefined {
  if (command.name === 'Out-Null' && askTree(project, { ...call.site, file: file.path }, 'is alone', isOnlyCommand))
    return warning('PowerShell 7 skips an Out-Null that no command pipes into, and so lets this pass.');
  if (failure.kind === 'missing-mandatory' && failure.parameter?.name === 'Credential' && namesVirtualMachine(call))
    return { reason: 'Being asked for it may be what is meant.', severity: 'hint' };
  const module = moduleReplacing(command, call, file, project);
  if (module) return warning(`The module ${module} has a command of this name, which may be meant.`);
  const isUnknownName = failure.kind === 'unknown-parameter';
  const namesake = isUnknownName && mayFollowOthers(file, project) && willingNamesake(call, command, file, project);
  if (namesake) return warning(reasonToMean(namesake));
  const drive = isUnknownName && ITEM_COMMAND.test(command.name) && driveEnteredIn(file);
  if (drive) return { reason: `The script goes to the drive ${drive}, whose provider may add it.`, severity: 'hint' };
  const lacking = versionsReaching(call.site, file.targets).find((version) => !command.on(version));
  if (lacking === undefined || !isStrangeName(call, failure)) return undefined;
  return warning(`PowerShell ${versionText(lacking)} has no such command, so another module's may be meant.`);
}

/** A guest's credential is mandatory, so that PowerShell asks for it. */
function namesVirtualMachine({ site }: Call): boolean {
  return site.arguments.some(({ kind, name }) => kind === 'name' && /^vm/i.test(name));
}

function isOnlyCommand({ parent }: Node): boolean {
  return parent?.kind === 'Pipeline' && parent.elements.filter(({ kind }) => kind === 'Command').length === 1;
}

/** One that PowerShell's own providers do not have, as in `Set-Location SQLSERVER:` or `cd "$($site):"`. */
function driveEnteredIn(file: ProjectFile): string | undefined {
  return (
    cached(drivesEntered, file.calls, () => {
      const { outline, variables } = reread(file);
      const drives = outline.commandsNamed('set-location', 'push-location').flatMap((command) => {
        const { path } = itemArguments(command, variables);
        const { start, end } = path ? variables.sourceOf(path) : command;
        return DRIVE.exec(file.text.slice(start, end))?.[1] ?? [];
      });
      return drives.find((drive) => drive.startsWith('$') || FOREIGN_DRIVE.test(drive)) ?? null;
    }) ?? undefined
  );
}
