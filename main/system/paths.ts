// Between paths on the machine and the relative ones, with `/`, that the analysis uses.
import native, { type PlatformPath } from 'node:path';

/** The way from a folder to a path, with `/`. It starts with `..` when it leaves the folder, and is absolute on another drive. */
export function relativePath(folder: string, path: string, system: PlatformPath = native): string {
  return system.relative(folder, path).replaceAll(system.sep, '/');
}

/** As `relativePath`, but undefined for a path outside the folder. The folder itself is the empty path. */
export function pathInside(folder: string, path: string, system: PlatformPath = native): string | undefined {
  const way = relativePath(folder, path, system);
  return way === '..' || way.startsWith('../') || system.isAbsolute(way) ? undefined : way;
}

/** The folder, its parent, and so on to the top. */
export function* foldersUpFrom(folder: string, system: PlatformPath = native): Generator<string> {
  for (let last; folder !== last; last = folder, folder = system.dirname(folder)) yield folder;
}
