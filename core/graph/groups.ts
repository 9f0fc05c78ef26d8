// Folding by folder is no help within one crowded folder. There, files are drawn as groups.
import type { Load } from '../project/project.ts';
import { append, cached } from '../text/groups.ts';
import { folderOf } from '../text/paths.ts';
import { compareText } from '../text/words.ts';
import type { Choices } from './folders.ts';

/** How many files one expansion brings out of a group. */
const PAGE = 50;
const SMALLEST_GROUP = 4;
const MOST_NODES = 80;

/** Changes `owners` so that, in a graph over its budget, files with the same neighbours share a node. */
export function groupFiles(owners: Map<string, string>, loads: readonly Load[], choices: Choices): void {
  if (new Set(owners.values()).size <= choices.budget) return;

  const neighbours = neighboursOf(owners, loads);
  const byFolder = new Map<string, string[]>();
  for (const [path, id] of owners) {
    if (id.startsWith('file:') && path !== choices.focus) append(byFolder, folderOf(path), path);
  }

  const degree = (path: string) => neighbours.get(path)?.size ?? 0;
  for (const [folder, paths] of byFolder) {
    const byHand = choices.expanded.has(`folder:${folder}`);
    if (byHand && paths.length <= PAGE) continue;

    const alike = new Map<string, string[]>();
    for (const path of paths) append(alike, [...(neighbours.get(path) ?? [])].sort(compareText).join('\0'), path);
    const groups = byHand ? [] : [...alike.values()].filter(({ length }) => length >= SMALLEST_GROUP);

    const grouped = new Set(groups.flat());
    const busiestFirst = paths.filter((path) => !grouped.has(path)).sort((a, b) => degree(b) - degree(a));
    for (const group of [...groups, busiestFirst.slice(PAGE)]) {
      let first = 0;
      while (choices.expanded.has(`group:${group[first]}`)) first += PAGE;
      const rest = group.slice(first);
      if (rest.length >= SMALLEST_GROUP) for (const path of rest) owners.set(path, `group:${rest[0]}`);
    }
  }
  groupOverflow(owners, degree, MOST_NODES + PAGE * choices.expanded.size, choices.focus);
}

/** However many folders there are, the least connected nodes past a limit become one. Each expansion raises the limit. */
function groupOverflow(
  owners: Map<string, string>,
  degree: (path: string) => number,
  limit: number,
  focus: string | null,
): void {
  const members = new Map<string, string[]>();
  for (const [path, id] of owners) if (path !== focus) append(members, id, path);
  const weighed = [...members.values()].map((paths) => ({
    paths,
    weight: paths.reduce((sum, path) => sum + degree(path), 0),
  }));
  const rest = weighed
    .sort((a, b) => b.weight - a.weight)
    .slice(limit)
    .flatMap(({ paths }) => paths);
  if (rest.length >= SMALLEST_GROUP) for (const path of rest) owners.set(path, `group:${rest[0]}`);
}

/** For each file, a word for each way in which it touches another node. */
function neighboursOf(owners: ReadonlyMap<string, string>, loads: readonly Load[]): Map<string, Set<string>> {
  const neighbours = new Map<string, Set<string>>();
  const note = (path: string, link: string) => cached(neighbours, path, () => new Set<string>()).add(link);
  for (const { from, to, kind, external } of loads) {
    note(from, to === null ? `ends ${external}` : `${kind} to ${owners.get(to)}`);
    if (to !== null) note(to, `${kind} from ${owners.get(from)}`);
  }
  return neighbours;
}
