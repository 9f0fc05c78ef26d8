import { join } from 'node:path';
import type { SourceFile } from '../../../core/project/project.ts';
import { summariseTogether } from '../../../core/summary/summarise.ts';
import { readText } from '../../system/read-text.ts';
import { LIMITS } from '../limits.ts';

/** In characters. With more, the trees of a handful would push each other out of the processor's cache. */
const HANDFUL_LENGTH = 48_000;
/** What any file counts for, however short. */
const LEAST_LENGTH = 500;

/** The file's text, not yet summarised. */
export function readSource(root: string, path: string): SourceFile {
  const file = readText(join(root, path), LIMITS.scriptBytes);
  if ('cause' in file) return skippedSource(path, file.cause);
  return { path, encoding: file.encoding, text: file.text, skipped: null, summary: null };
}

/** Files to summarise together. A long one is the last of its handful. */
export function* inHandfuls(files: Iterable<SourceFile>): Generator<SourceFile[]> {
  let handful: SourceFile[] = [];
  let length = 0;
  for (const file of files) {
    handful.push(file);
    length += file.text.length + LEAST_LENGTH;
    if (length < HANDFUL_LENGTH) continue;
    yield handful;
    handful = [];
    length = 0;
  }
  if (handful.length > 0) yield handful;
}

export function summarised(files: readonly SourceFile[]): SourceFile[] {
  const summaries = summariseTogether(files.filter(({ skipped }) => skipped === null));
  return files.map((file) => {
    const { path, encoding, text, skipped } = file;
    return skipped === null ? { path, encoding, text, skipped, summary: summaries.shift() ?? null } : file;
  });
}

export function skippedSource(path: string, cause: string): SourceFile {
  return { path, encoding: 'unknown', text: '', skipped: cause, summary: null };
}
