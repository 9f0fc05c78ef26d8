// Paths inside the opened folder, which always use `/`.
import { nearBoundary } from './search.ts';

const MOST_NAMESAKES = 200;

export function leafOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The leaf without its extension. */
export function stemOf(path: string): string {
  return leafOf(path).replace(/\.[^.]*$/, '');
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || (path.startsWith(folder) && path[folder.length] === '/');
}

/** From a file's own folder up to the top. */
export function foldersAbove(file: string): string[] {
  const folders = [folderOf(file)];
  for (let folder = folderOf(file); folder !== '';) folders.push((folder = folderOf(folder)));
  return folders;
}

/** The innermost of some folders that holds a file, or else the top. */
export function folderAround(file: string, folders: { has(folder: string): boolean }): string {
  return foldersAbove(file).find((folder) => folders.has(folder)) ?? '';
}

/** How many folders two files share, from the top. */
function sharedDepth(a: string, b: string): number {
  let depth = 0;
  for (let index = 0; index < a.length && a[index] === b[index]; index++) if (a[index] === '/') depth++;
  return depth;
}

/** Those of the items whose files share the most folders with a file. */
export function closestTo<Item>(file: string, items: readonly Item[], fileOf: (item: Item) => string): Item[] {
  const depths = items.map((item) => sharedDepth(file, fileOf(item)));
  const deepest = depths.reduce((a, b) => Math.max(a, b), 0);
  return items.filter((_, index) => depths[index] === deepest);
}

/** Of very many namesakes in the order of their files, those on either side of a file. Its closest are among them. */
export function namesakesNear<Item>(
  file: string,
  items: readonly Item[],
  fileOf: (item: Item) => string,
): readonly Item[] {
  return nearBoundary(items, (item) => fileOf(item) < file, MOST_NAMESAKES);
}
