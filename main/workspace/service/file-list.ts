import { posix } from 'node:path';
import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { FileItem } from '../../../contract/views/source.ts';
import type { ProjectFile } from '../../../core/project/project.ts';
import { matcherFor } from '../../../core/text/matching.ts';
import { findingsInFile } from './finding-index.ts';
import { compareLabels, filterGroups, groupBy, pageOf } from './lists.ts';
import { countFollowedLoads } from './loads.ts';
import { remembered, type Snapshot } from './snapshot.ts';
import { worstOf } from './totals.ts';

export function listFiles(snapshot: Snapshot, search: string, window: ListWindow): ListPage<FileItem> {
  const matches = matcherFor(search);
  const groups = filterGroups(folders(snapshot), ({ path }) => matches(path));
  return pageOf(groups, window, {
    keyOf: ({ path }) => path,
    itemOf: ({ path, skipped }) => ({
      name: posix.basename(path),
      worst: worstOf(findingsInFile(snapshot, path)),
      skipped: skipped !== null,
    }),
  });
}

/** Nearest the top of the folder, an entry script or a module that loads others. */
export const firstFile = remembered((snapshot): string | null => {
  const ranked = Array.from(snapshot.project.files.values(), (file) => {
    const loads = file.role === 'entry' || file.role === 'module' ? countFollowedLoads(snapshot, file.path) : 0;
    const rank = (file.skipped ? 1000 : loads > 0 ? 0 : 100) + 2 * depthOf(file) + (file.role === 'entry' ? 0 : 1);
    return { path: file.path, rank, loads };
  });
  return ranked.sort((a, b) => a.rank - b.rank || b.loads - a.loads)[0]?.path ?? null;
});

export function depthOf({ path }: ProjectFile): number {
  return path.split('/').length;
}

const folders = remembered(({ project, name }) =>
  groupBy(project.files.values(), ({ path }) => posix.dirname(path))
    .sort((a, b) => Number(b.label === '.') - Number(a.label === '.') || compareLabels(a, b))
    .map(({ label, members }) => ({ label: label === '.' ? `${name}/` : label, members })),
);
