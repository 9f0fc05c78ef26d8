// Another of the folder's functions that has a callee's name, and may be the one that is meant.
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { takesAll, verdictAlone } from '../../project/verdicts.ts';
import { append, cached } from '../../text/groups.ts';

const MOST_SIGNATURES = 8;

const byProject = new WeakMap<Project, Map<string, ProjectCommand[]>>();
const distinct = new WeakMap<ProjectCommand[], ProjectCommand[]>();

/** One that takes the call. Tests' stand-ins do not count. */
export function willingNamesake(
  { site }: Call,
  callee: ProjectCommand,
  { targets }: ProjectFile,
  project: Project,
): ProjectCommand | undefined {
  const namesakes = cached(byProject, project, commandsByName).get(keyOf(callee)) ?? [];
  return cached(distinct, namesakes, withoutCopies).find(
    (command) =>
      command !== callee && takesAll(verdictAlone(site, { kind: 'project', command, assumed: true }, targets, project)),
  );
}

function commandsByName({ commands, files }: Project): Map<string, ProjectCommand[]> {
  const byName = new Map<string, ProjectCommand[]>();
  for (const command of commands) if (files.get(command.file)?.role !== 'test') append(byName, keyOf(command), command);
  return byName;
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

function keyOf({ definition }: ProjectCommand): string {
  return definition.name.toLowerCase();
}
