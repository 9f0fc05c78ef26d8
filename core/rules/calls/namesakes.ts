// One of the folder's functions that also has a callee's name, and may be the one that is meant.
import { nameOf, type AnyCommand, type ProjectCommand } from '../../project/command.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { takesAll, verdictAlone } from '../../project/verdicts.ts';
import { cached } from '../../text/groups.ts';

const MOST_SIGNATURES = 8;

const byProject = new WeakMap<Project, Map<string, ProjectCommand[]>>();

/** One that takes the call. Tests' stand-ins do not count, nor do other repositories' functions. */
export function willingNamesake(
  { site }: Call,
  callee: AnyCommand,
  { path, targets }: ProjectFile,
  project: Project,
): ProjectCommand | undefined {
  const byName = cached(byProject, project, () => new Map<string, ProjectCommand[]>());
  const name = nameOf(callee);
  const { files, repositories } = project;
  const counts = ({ file }: ProjectCommand) => files.get(file)?.role !== 'test' && !repositories.areApart(file, path);
  const namesakes = cached(byName, `${repositories.topOf(path)}:${name.toLowerCase()}`, () =>
    withoutCopies(project.commandsNamed(name).filter(counts)),
  );
  return namesakes.find(
    (command) =>
      command !== callee && takesAll(verdictAlone(site, { kind: 'project', command, assumed: true }, targets, project)),
  );
}

/** The first with each signature, wherever in its file that stands. */
function withoutCopies(commands: ProjectCommand[]): ProjectCommand[] {
  const bySignature = new Map<string, ProjectCommand>();
  for (const command of commands) {
    if (bySignature.size >= MOST_SIGNATURES) break;
    const text = JSON.stringify(command.definition.signature, (key, value: unknown) =>
      key === 'start' || key === 'end' ? undefined : value,
    );
    cached(bySignature, text, () => command);
  }
  return [...bySignature.values()];
}
