import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from '../../../core/project/project.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { entriesOf, readBaseline, writeBaseline, type BaselineEntry } from '../../../core/settings/baseline.ts';
import { resolveIfThere } from '../../system/disk.ts';
import { InputError } from '../../system/errors.ts';
import { pathInside, relativePath } from '../../system/paths.ts';
import { requireText } from '../../system/read-text.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { LIMITS } from '../limits.ts';

/** The baseline on disk, or the place where it would be saved. */
export class BaselineFile {
  readonly path: string;
  readonly #root: string;
  /** What the entries' paths start from. A baseline that is kept away from the scripts speaks of the root. */
  readonly #base: string;
  readonly #matches = new WeakMap<Project, Set<Finding>>();
  #accepted = new Set<string>();

  constructor(path: string, root: string, projectFolder: string) {
    const folder = resolveIfThere(dirname(path));
    this.path = path;
    this.#root = root;
    this.#base = pathInside(folder, root) === undefined ? projectFolder : folder;
  }

  get exists(): boolean {
    return existsSync(this.path);
  }

  read(): void {
    this.#accepted = new Set(this.#load().map(({ fingerprint }) => fingerprint));
  }

  /** The project's findings that it holds. */
  match(project: Project): ReadonlySet<Finding> {
    let matches = this.#matches.get(project);
    if (!matches) {
      const entries = this.#accepted.size > 0 ? [...this.#entriesOf(project)] : [];
      matches = new Set(
        entries.flatMap(([finding, { fingerprint }]) => (this.#accepted.has(fingerprint) ? finding : [])),
      );
      this.#matches.set(project, matches);
    }
    return matches;
  }

  /** Renews the entries of the files and rules that were checked, and keeps all others. */
  save(project: Project, wasChecked: (file: string, rule: string) => boolean): void {
    const kept = (this.exists ? this.#load() : []).filter((entry) => {
      const file = pathInside(this.#root, join(this.#base, entry.file));
      return file === undefined || !wasChecked(file, entry.rule);
    });
    const renewed = [...this.#entriesOf(project)].flatMap(([{ file, rule }, entry]) =>
      wasChecked(file, rule) ? entry : [],
    );
    writeAtomically(this.path, writeBaseline([...kept, ...renewed]));
  }

  #load(): BaselineEntry[] {
    const entries = readBaseline(requireText(this.path, LIMITS.dataBytes, 'the baseline').text);
    if (typeof entries === 'string') throw new InputError(`Can't use the baseline ${this.path}. ${entries}`);
    return entries;
  }

  #entriesOf(project: Project): Map<Finding, BaselineEntry> {
    const way = relativePath(this.#base, this.#root);
    return entriesOf(project, (file) => (way === '' ? file : `${way}/${file}`));
  }
}
