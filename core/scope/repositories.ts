// A folder of unrelated repositories, as `C:\src` is. What one defines says nothing of a name in another.
import { cached } from '../text/groups.ts';
import { folderOf, leafOf } from '../text/paths.ts';
import type { Folder } from './folder.ts';

const MARK = /^(?:\.git|\.gitignore|\.gitattributes|\.github|licen[cs]e(?:\.\w+)?)$/i;

export class Repositories {
  readonly #folder: Folder;
  readonly #around = new Map<string, string | null>();

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  /** Each file is in one, and they are not the same. */
  areApart(one: string, other: string): boolean {
    if (this.#outermostAround('') !== null) return false;
    const first = this.#outermostAround(folderOf(one));
    const second = this.#outermostAround(folderOf(other));
    return first !== null && second !== null && first !== second;
  }

  #outermostAround(path: string): string | null {
    return cached(this.#around, path, () => {
      const outer = path === '' ? null : this.#outermostAround(folderOf(path));
      const isMarked = () => this.#folder.find(path)?.children.some((child) => MARK.test(leafOf(child.path)));
      return outer ?? (isMarked() ? path : null);
    });
  }
}
