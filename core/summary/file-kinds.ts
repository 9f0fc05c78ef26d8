import { stemOf } from '../text/paths.ts';
import { sameName } from '../text/words.ts';

export type FileKind = 'script' | 'module' | 'data' | 'batch';

const KIND_BY_EXTENSION = new Map<string, FileKind>([
  ['ps1', 'script'],
  ['psm1', 'module'],
  ['psd1', 'data'],
  ['bat', 'batch'],
  ['cmd', 'batch'],
]);

/** The outermost `test` or `tests` folder around a file. Such a folder holds the tests' stand-ins too. */
export function testFolderOf(path: string): string | undefined {
  return /^(?:.*?\/)??tests?(?=\/)/i.exec(path)?.[0];
}

/** Undefined for a file that Bindscope does not read. */
export function kindOf(path: string): FileKind | undefined {
  return KIND_BY_EXTENSION.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

/** `Tools.Tests.ps1` is the test of `Tools.ps1` or `Tools.psm1`. */
export function isTestOf(subject: string, test: string): boolean {
  return sameName(stemOf(test), `${stemOf(subject)}.Tests`);
}
