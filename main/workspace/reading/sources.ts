import type { SourceFile } from '../../../core/project/project.ts';
import type { Crash } from '../../../core/rules/finding.ts';
import type { Work } from '../work.ts';
import { summariseFiles } from './pool.ts';
import { readSource, skippedSource } from './source-file.ts';

/** The summarised files of a folder. A file stays the same object until its text changes, which lets the linker skip it. */
export class Sources {
  readonly #root: string;
  readonly #helperScript: string | undefined;
  readonly #files = new Map<string, SourceFile>();
  readonly #crashes = new Map<string, Crash>();

  constructor(root: string, helperScript: string | undefined) {
    this.#root = root;
    this.#helperScript = helperScript;
  }

  get crashes(): Crash[] {
    return [...this.#crashes.values()];
  }

  /** Reads those that it does not hold. The `unreadable` are not touched, and are skipped with their cause. */
  async load(paths: readonly string[], unreadable: ReadonlyMap<string, string>, work: Work): Promise<SourceFile[]> {
    const missing = paths.filter((path) => !this.#files.has(path) && !unreadable.has(path));
    const { files, crashes } = await summariseFiles(this.#root, missing, this.#helperScript, work);
    for (const file of files) this.#files.set(file.path, file);
    for (const crash of crashes) this.#crashes.set(crash.file as string, crash);
    return paths.map((path) => {
      const cause = unreadable.get(path);
      return cause === undefined ? (this.#files.get(path) as SourceFile) : skippedSource(path, cause);
    });
  }

  /** Drops the suspect files that are no longer as they were read. Says whether there were any. */
  forgetChanged(isSuspect: (path: string) => boolean): boolean {
    const before = this.#files.size;
    for (const [path, file] of this.#files) {
      if (!isSuspect(path)) continue;
      const now = readSource(this.#root, path);
      if (now.text !== file.text || now.encoding !== file.encoding || now.skipped !== file.skipped) this.#forget(path);
    }
    return this.#files.size < before;
  }

  keepOnly(paths: ReadonlySet<string>): void {
    for (const path of this.#files.keys()) if (!paths.has(path)) this.#forget(path);
  }

  #forget(path: string): void {
    this.#files.delete(path);
    this.#crashes.delete(path);
  }
}
