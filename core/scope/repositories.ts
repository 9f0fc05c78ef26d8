// A folder of unrelated repositories, as `C:\src` is. What one defines says nothing of a name in another.
import { cached } from '../text/groups.ts';
import { folderAround, folderOf, leafOf, stemOf } from '../text/paths.ts';
import { sameName } from '../text/words.ts';
import type { Folder, FolderItem } from './folder.ts';

const MARK = /^(?:\.git|\.gitignore|\.gitattributes|\.github|licen[cs]e(?:\.\w+)?)$/i;

export class Repositories {
  /** Their folders. There are none if the opened folder is one itself. */
  readonly tops = new Set<string>();
  readonly #topByFile = new Map<string, string>();

  constructor(folder: Folder) {
    const queue = folder.matching('').filter((top) => !isMarked(top));
    for (const { children } of queue) {
      const folders = children.filter(({ isFolder }) => isFolder);
      const marked = new Set(folders.filter(isMarked));
      // Where most are repositories, the rest are projects too, which were copied or downloaded without their marks.
      const areAllProjects = marked.size > Math.max(1, folders.length / 2);
      for (const child of folders) {
        if (areAllProjects || marked.has(child)) this.tops.add(child.path);
        else queue.push(child);
      }
    }
  }

  /** Each file is in one, and they are not the same. */
  areApart(one: string, other: string): boolean {
    const [first, second] = [this.topOf(one), this.topOf(other)];
    return first !== '' && second !== '' && first !== second;
  }

  /** They lie under different folders at the top of their repository, or else of the opened folder. */
  areFarApart(one: string, other: string): boolean {
    const top = this.topOf(one) === this.topOf(other) ? this.topOf(one) : '';
    const [[first, ...belowFirst], [second, ...belowSecond]] = [segmentsBelow(top, one), segmentsBelow(top, other)];
    return belowFirst.length > 0 && belowSecond.length > 0 && first !== second;
  }

  /** A module deep in another repository, which is not named for it, is a copy or a namesake that is kept for use there. */
  offersModule(file: string, to: string): boolean {
    if (!this.areApart(file, to)) return true;
    const [name, home, top] = [stemOf(file), folderOf(file), this.topOf(file)];
    const isOnTop = home === top || (folderOf(home) === top && sameName(leafOf(home), name));
    return isOnTop || withoutPunctuation(leafOf(top)).includes(withoutPunctuation(name));
  }

  /** How many of a path's last segments must fit for it to mean a file. In another repository, they must name that too. */
  segmentsNeeded(file: string, from: string): number {
    return this.areApart(file, from) ? segmentsBelow(this.topOf(file), file).length + 1 : 1;
  }

  /** Empty for a file outside them all. */
  topOf(file: string): string {
    return this.tops.size === 0 ? '' : cached(this.#topByFile, file, () => folderAround(file, this.tops));
  }
}

function isMarked({ children }: FolderItem): boolean {
  return children.some(({ path }) => MARK.test(leafOf(path)));
}

function segmentsBelow(top: string, file: string): string[] {
  return file.slice(top === '' ? 0 : top.length + 1).split('/');
}

function withoutPunctuation(name: string): string {
  return name.toLowerCase().replace(/[-_. ]/g, '');
}
