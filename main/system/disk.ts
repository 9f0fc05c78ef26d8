// Small questions about what is on disk.
import { existsSync, lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';

/** The system's own answer has the letter case that is on disk, but some Windows drives can't give it. */
export function resolveLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

export function resolveIfThere(path: string): string {
  return existsSync(path) ? resolveLinks(path) : path;
}

/** None for a folder that can't be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Of a link, its own. Undefined for what is missing or can't be read. */
export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
