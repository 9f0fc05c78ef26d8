// Names that a file gives a meaning without a `function` statement, as a profile does to `gl` or `New-Guid`.
import type { Project, ProjectFile } from '../../project/project.ts';
import type { FileSummary } from '../../summary/summary.ts';
import { append, cached } from '../../text/groups.ts';
import { withoutScope } from '../../text/prefixes.ts';
import { hasOpenLoad } from './open-loads.ts';

/** As a helper such as `Set-LazyAlias` is called. */
const MAKES_ALIAS = /^(?:set|new|add|register)-\w*alias$/i;

const keysBySummary = new WeakMap<FileSummary, Set<string>>();
const filesByProject = new WeakMap<Project, Map<string, string[]>>();

/** The files that do so to a name, tests aside. */
export function remakersOf(name: string, project: Project): readonly string[] {
  return cached(filesByProject, project, indexRemakers).get(name.toLowerCase()) ?? [];
}

/** Whether code that is not seen to be loaded may have run before the file's own. */
export function mayFollowOthers(file: ProjectFile, project: Project): boolean {
  return file.role !== 'entry' || hasOpenLoad(file, project);
}

function indexRemakers({ files }: Project): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const { path, summary } of files.values()) {
    if (summary && !summary.isTest)
      for (const key of cached(keysBySummary, summary, keysRemade)) append(index, key, path);
  }
  return index;
}

function keysRemade({ plans, calls }: FileSummary): Set<string> {
  const conjured = plans.flatMap(({ steps }) =>
    steps.flatMap((step) => (typeof step !== 'number' && step.do === 'conjure' ? step.names : [])),
  );
  const aliased = calls
    .filter(({ name, origin }) => origin === null && MAKES_ALIAS.test(name ?? ''))
    .map((call) => call.arguments.find(({ value }) => value)?.value)
    .flatMap((value) => (value?.kind === 'string' ? value.value : []));
  return new Set(
    [...conjured, ...aliased].flatMap((name) => (typeof name === 'string' ? withoutScope(name).toLowerCase() : [])),
  );
}
