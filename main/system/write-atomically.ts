import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, codeOf, InputError } from './errors.ts';
import { sleep } from './sleep.ts';

/** A text, or pieces of text or bytes. */
type Content = string | Iterable<string | Uint8Array>;

/** Between tries at replacing a file. */
const PAUSES_MILLISECONDS = [10, 40, 150, 400];

/** Writes a file so that a failure at any moment leaves the earlier one whole. Keeps its permissions, and a link to it. */
export function writeAtomically(path: string, content: Content): void {
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe, such as /dev/stdout, would replace it.
    if (earlier && !earlier.isFile()) writeThrough(path, content);
    else replace(earlier ? realpathSync(path) : path, content, earlier?.mode);
  } catch (error) {
    const folderIsMissing = codeOf(error) === 'ENOENT';
    throw new InputError(`Can't write ${path}: ${folderIsMissing ? 'its folder does not exist' : causeOf(error)}.`);
  }
}

function writeThrough(path: string, content: Content): void {
  const descriptor = openSync(path, 'w');
  try {
    writePieces(descriptor, content);
  } finally {
    closeSync(descriptor);
  }
}

function writePieces(descriptor: number, content: Content): void {
  for (const piece of typeof content === 'string' ? [content] : content) writeFileSync(descriptor, piece);
}

function replace(path: string, content: Content, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 64)}.${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(draft, 'wx', mode);
  try {
    try {
      writePieces(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    moveOver(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Windows refuses while either file is open: for a moment in a virus scanner, or for good in Excel. */
function moveOver(draft: string, path: string, [pause, ...later] = PAUSES_MILLISECONDS): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
    if (pause === undefined) throw new Error('another program has it open, or it is read-only', { cause: error });
    sleep(pause);
    moveOver(draft, path, later);
  }
}
