import { dirname, join } from 'node:path';
import { cached } from '../../../core/text/groups.ts';
import { folderOf } from '../../../core/text/paths.ts';
import { abridge, counted } from '../../../core/text/words.ts';
import { foldersUpFrom, relativePath } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';
import { LIMITS } from '../limits.ts';
import { isRepository } from './locate.ts';
import { Matcher, type Verdict } from './matcher.ts';

/** Patterns in the style of .gitignore, written in one folder and asked about paths relative to the root. */
export class Patterns {
  /** Patterns that are past a limit are not applied. This says why, for the first of them. */
  readonly refusal: string | undefined;
  readonly #matcher: Matcher;
  readonly #wayToRoot: string;
  readonly #ownPathLength: number;

  /** `folder` is absolute, and above, at or below `root`. */
  constructor(patterns: readonly string[], folder: string, root: string) {
    const refused = patterns.find(limitPassedBy);
    this.refusal = refused && `${abridge(refused)} has more than the limit of ${limitPassedBy(refused)}`;
    this.#matcher = new Matcher(patterns.filter((pattern) => !limitPassedBy(pattern)));
    const [up, down] = [relativePath(folder, root), relativePath(root, folder)];
    const isAbove = down === '..' || down.startsWith('../');
    this.#wayToRoot = isAbove ? `${up}/` : '';
    this.#ownPathLength = isAbove || down === '' ? 0 : down.length + 1;
  }

  verdictOn(path: string): Verdict {
    return this.#matcher.verdictOn(this.#wayToRoot + path.slice(this.#ownPathLength));
  }

  /** The user opened the root on purpose, so patterns that leave it out whole do not apply. */
  get coversRoot(): boolean {
    return this.#wayToRoot !== '' && this.#matcher.verdictOn(this.#wayToRoot) === true;
  }
}

/** Past these, the regular expression that it becomes can't be compiled, or backtracks for minutes. */
function limitPassedBy(pattern: string): string | undefined {
  if (pattern.startsWith('#')) return undefined;
  if (pattern.length > LIMITS.patternLength) return counted(LIMITS.patternLength, 'character');
  const gaps = pattern.split('/').filter((segment) => segment === '**').length;
  return gaps > LIMITS.patternGaps ? `${LIMITS.patternGaps} times **` : undefined;
}

/** `gitignores` runs from the outermost to the innermost, which has the last word. */
export function isIgnored(path: string, gitignores: readonly Patterns[]): boolean {
  for (let index = gitignores.length - 1; index >= 0; index--) {
    const verdict = gitignores[index]?.verdictOn(path);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

export function readGitignore(folder: string, root: string, onUnread?: (cause: string) => void): Patterns[] {
  const file = readText(join(folder, '.gitignore'), LIMITS.settingsBytes);
  if ('text' in file) return [new Patterns(file.text.split(/\r?\n/), folder, root)];
  onUnread?.(file.cause);
  return [];
}

/** Those between the root and the top of the repository that it is in, outermost first. */
export function gitignoresAbove(root: string): Patterns[] {
  if (isRepository(root)) return [];
  const above = [...foldersUpFrom(dirname(root))];
  const inRepository = above.slice(0, above.findIndex(isRepository) + 1).reverse();
  return inRepository.flatMap((folder) => readGitignore(folder, root)).filter((patterns) => !patterns.coversRoot);
}

/** Which paths Git would ignore, whether or not they exist. Each .gitignore is read once, until `refresh`. */
export class IgnoredPaths {
  readonly #root: string;
  /** By folder, all that apply in it. */
  readonly #gitignores = new Map<string, Patterns[]>();
  #answers = new Map<string, boolean>();

  constructor(root: string) {
    this.#root = root;
  }

  has(path: string): boolean {
    return cached(this.#answers, path, () => isIgnored(path, this.#applyingIn(folderOf(path))));
  }

  /** Says whether an answer that was given has changed. */
  refresh(): boolean {
    const before = this.#answers;
    this.#answers = new Map();
    this.#gitignores.clear();
    return [...before].filter(([path, answer]) => this.has(path) !== answer).length > 0;
  }

  #applyingIn(folder: string): Patterns[] {
    return cached(this.#gitignores, folder, () => [
      ...(folder === '' ? gitignoresAbove(this.#root) : this.#applyingIn(folderOf(folder))),
      ...readGitignore(join(this.#root, folder), this.#root),
    ]);
  }
}
