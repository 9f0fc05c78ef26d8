import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { decode, type Decoded } from './decode.ts';
import { causeOf, InputError } from './errors.ts';

export const MEGABYTE = 2 ** 20;

/** Files up to this size are read into one buffer, since fresh memory costs more than reading does. */
const SCRATCH_BYTES = MEGABYTE;
let scratch: Buffer | undefined;

/** Reads and decodes a file, or gives the cause why not, as a clause. Never throws, and never waits on a pipe. */
export function readText(path: string, mostBytes: number): Decoded | { cause: string } {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return { cause: stats.isDirectory() ? 'it is a folder' : 'it is not a regular file' };
    if (stats.size > mostBytes) return { cause: `it is larger than the limit of ${mostBytes / MEGABYTE} MB` };
    return decode(readBytes(descriptor, stats.size)) ?? { cause: 'it is binary, not text' };
  } catch (error) {
    return { cause: causeOf(error) };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As `readText`, for a file that the work can't do without. `what` is as "the catalogue". */
export function requireText(path: string, mostBytes: number, what: string): Decoded {
  const result = readText(path, mostBytes);
  if ('cause' in result) throw new InputError(`Can't read ${what} ${path}: ${result.cause}.`);
  return result;
}

/** Stops at the size that was checked if the file grows meanwhile, and at its end if it shrinks. */
function readBytes(descriptor: number, size: number): Buffer {
  const bytes = size <= SCRATCH_BYTES ? (scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES)) : Buffer.allocUnsafe(size);
  let filled = 0;
  while (filled < size) {
    const count = readSync(descriptor, bytes, filled, size - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}
