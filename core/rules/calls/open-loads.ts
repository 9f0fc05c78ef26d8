// The files that bring in code which is not known for sure, and may define any name.
import type { Project, ProjectFile } from '../../project/project.ts';
import type { FileSummary } from '../../summary/summary.ts';
import { append, cached } from '../../text/groups.ts';

const filesByProject = new WeakMap<Project, Set<string>>();
const bySummary = new WeakMap<FileSummary, boolean>();

/** It does so itself, or through a file that it dot-sources. */
export function hasOpenLoad({ path }: ProjectFile, project: Project): boolean {
  return cached(filesByProject, project, openFiles).has(path);
}

function openFiles({ files, loads }: Project): Set<string> {
  const open = new Set<string>();
  const loaders = new Map<string, string[]>();
  for (const { from, to, kind, external, assumed } of loads) {
    if (external || kind === 'call' || kind === 'launch') continue;
    if (!to || assumed) open.add(from);
    else if (kind === 'dot-source') append(loaders, to, from);
  }
  for (const { path, summary } of files.values())
    if (summary && cached(bySummary, summary, includesUnknownCode)) open.add(path);
  for (const path of open) for (const loader of loaders.get(path) ?? []) open.add(loader);
  return open;
}

function includesUnknownCode({ plans }: FileSummary): boolean {
  return plans.some(({ steps }) =>
    steps.some(
      (step) =>
        typeof step !== 'number' && step.do === 'include' && typeof step.code !== 'string' && step.code.op === 'code',
    ),
  );
}
