import { join } from 'node:path';
import type { SourceFile } from '../../../core/project/project.ts';
import { summarise } from '../../../core/summary/summarise.ts';
import { readText } from '../../system/read-text.ts';
import { LIMITS } from '../limits.ts';

/** The file's text, not yet summarised. */
export function readSource(root: string, path: string): SourceFile {
  const file = readText(join(root, path), LIMITS.scriptBytes);
  if ('cause' in file) return skippedSource(path, file.cause);
  return { path, encoding: file.encoding, text: file.text, skipped: null, summary: null };
}

export function summarised(file: SourceFile): SourceFile {
  const { path, encoding, text, skipped } = file;
  return skipped === null ? { path, encoding, text, skipped, summary: summarise(path, text) } : file;
}

export function skippedSource(path: string, cause: string): SourceFile {
  return { path, encoding: 'unknown', text: '', skipped: cause, summary: null };
}
