// The files that bring in code which is not known for sure, and may define any name.
import type { Load, Project, ProjectFile } from '../../project/project.ts';
import { kindOf } from '../../summary/file-kinds.ts';
import type { FileSummary } from '../../summary/summary.ts';
import { append, cached } from '../../text/groups.ts';

const NOWHERE = -1;

const byProject = new WeakMap<Project, Map<string, number>>();
const importersByProject = new WeakMap<Project, Set<string>>();
const bySummary = new WeakMap<FileSummary, number>();

/** It does so itself or through a script that it dot-sources or imports, anywhere or below an offset. */
export function hasOpenLoad({ path }: ProjectFile, project: Project, after = NOWHERE): boolean {
  return (cached(byProject, project, lastOpenLoads).get(path) ?? NOWHERE) > after;
}

/** It imports a module that is not in the folder. */
export function importsFromOutside({ path }: ProjectFile, project: Project): boolean {
  const importers = ({ loads }: Project) => new Set(loads.flatMap(({ from, external }) => (external ? from : [])));
  return cached(importersByProject, project, importers).has(path);
}

/** Where each file's last one starts. */
function lastOpenLoads({ files, loads }: Project): Map<string, number> {
  const last = new Map<string, number>();
  const note = (path: string, start: number) => {
    if (start > (last.get(path) ?? NOWHERE)) last.set(path, start);
  };
  const loaders = new Map<string, Load[]>();
  for (const load of loads) {
    const { from, start, to, kind, external, assumed } = load;
    if (external || kind === 'call' || kind === 'launch') continue;
    if (!to || assumed) note(from, start);
    else if (kindOf(to) === 'script') append(loaders, to, load);
  }
  for (const { path, summary } of files.values()) if (summary) note(path, cached(bySummary, summary, lastUnknownCode));
  for (const path of last.keys()) for (const { from, start } of loaders.get(path) ?? []) note(from, start);
  return last;
}

function lastUnknownCode({ plans }: FileSummary): number {
  let last = NOWHERE;
  for (const { steps } of plans) {
    for (const step of steps) {
      if (typeof step === 'number' || step.do !== 'include') continue;
      if (typeof step.code !== 'string' && step.code.op === 'code') last = Math.max(last, step.start);
    }
  }
  return last;
}
