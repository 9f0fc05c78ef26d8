import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, InputError } from './errors.ts';

/** Writes a file so that a failure at any moment leaves the earlier one whole. Keeps its permissions, and a link to it. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe, such as /dev/stdout, would replace it.
    if (earlier && !earlier.isFile()) writeFileSync(path, content);
    else replace(earlier ? realpathSync(path) : path, content, earlier?.mode);
  } catch (error) {
    const folderIsMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(`Can't write ${path}: ${folderIsMissing ? 'its folder does not exist' : causeOf(error)}.`);
  }
}

function replace(path: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 64)}.${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(draft, 'wx', mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
