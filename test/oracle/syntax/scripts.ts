import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { SourceFile } from '../../../core/project/project.ts';
import { compareText } from '../../../core/text/words.ts';
import { readSource } from '../../../main/workspace/reading/source-file.ts';

/** Every PowerShell file under a folder that is text, decoded as the product decodes it. */
export function scriptsIn(folder: string): SourceFile[] {
  const scripts = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.ps[md]?1$/i.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort(compareText)
    .map((path) => readSource(folder, path))
    .filter(({ skipped }) => skipped === null);
  if (scripts.length === 0) throw new Error(`${folder} has no PowerShell files.`);
  return scripts;
}
