// Another of the folder's functions that has a callee's name, and may be the one that is meant.
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import { append, cached } from '../../text/groups.ts';
import { verdictOf } from '../shared/calls.ts';

const MOST_NAMESAKES = 20;

const byProject = new WeakMap<Project, Map<string, ProjectCommand[]>>();

/** One that takes the call. A test's stand-in counts only in its own file. */
export function willingNamesake(
  { site }: Call,
  callee: ProjectCommand,
  file: ProjectFile,
  project: Project,
): ProjectCommand | undefined {
  return cached(byProject, project, commandsByName)
    .get(keyOf(callee))
    ?.slice(0, MOST_NAMESAKES)
    .filter((other) => other !== callee && (other.file === file.path || project.files.get(other.file)?.role !== 'test'))
    .find((command) => {
      const { binding } = verdictOf(site, { kind: 'project', command, assumed: true }, file, project);
      return binding.outcome === 'binds' && binding.leftovers.length === 0;
    });
}

function commandsByName({ commands }: Project): Map<string, ProjectCommand[]> {
  const byName = new Map<string, ProjectCommand[]>();
  for (const command of commands) append(byName, keyOf(command), command);
  return byName;
}

function keyOf({ definition }: ProjectCommand): string {
  return definition.name.toLowerCase();
}
