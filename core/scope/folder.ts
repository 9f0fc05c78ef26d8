// The opened folder as paths in scripts see it: either slash, any letter case.
import { append } from '../text/groups.ts';
import { folderOf, leafOf } from '../text/paths.ts';
import { hasWildcard, matchesWildcard } from '../text/wildcards.ts';
import { compareText, sameName } from '../text/words.ts';
import { ROOT } from '../values/formula.ts';

const MOST_SEGMENTS = 250;

export interface FolderItem {
  /** As it is on disk. */
  path: string;
  isFolder: boolean;
  children: FolderItem[];
}

export class Folder {
  /** The opened folder's own name, or empty if it is not known. */
  readonly name: string;
  readonly #exact = new Map<string, FolderItem>();
  readonly #byKey = new Map<string, FolderItem>();
  readonly #byLeaf = new Map<string, string[]>();

  /** A path that ends in `/` is a folder whose contents are not known. */
  constructor(paths: readonly string[], name: string) {
    this.name = name;
    this.#add('', true);
    const keyed = [...new Set(paths)].map((path) => ({ path, key: path.toLowerCase() }));
    for (const { path, key } of keyed.sort((a, b) => compareText(a.key, b.key) || compareText(a.path, b.path))) {
      const isFolder = path.endsWith('/');
      this.#add(isFolder ? path.slice(0, -1) : path, isFolder);
      if (!isFolder) append(this.#byLeaf, leafOf(key), path);
    }
  }

  /** A text that starts at `ROOT` as a path inside the folder, or undefined if it leads out. */
  inside(text: string): string | undefined {
    // A listing gives paths that are spelled as the folder's own are.
    const plain = text.slice(ROOT.length + 1);
    if (text[ROOT.length] === '/' && this.#exact.has(plain) && !plain.includes('\\')) return plain;
    const segments = text.slice(ROOT.length).split(/[\\/]/);
    if (segments.length > MOST_SEGMENTS) return undefined;
    const kept: string[] = [];
    let above = 0;
    for (const segment of segments) {
      if (segment === '' || segment === '.') continue;
      if (segment === '..') above += kept.pop() === undefined ? 1 : 0;
      else if (above === 0) kept.push(this.#withoutStrayDot(kept, segment));
      else if (above === 1 && sameName(segment, this.name)) above = 0;
      else return undefined;
    }
    return above ? undefined : kept.join('/');
  }

  find(path: string): FolderItem | undefined {
    return this.#exact.get(path) ?? this.#byKey.get(path.toLowerCase());
  }

  /** The files with this name, in any case. */
  named(leaf: string): readonly string[] {
    return this.#byLeaf.get(leaf.toLowerCase()) ?? [];
  }

  /** What a path with wildcards stands for. */
  matching(path: string): FolderItem[] {
    const literal = this.find(path);
    if (literal || !hasWildcard(path)) return literal ? [literal] : [];
    const leaf = leafOf(path);
    return this.matching(folderOf(path)).flatMap(({ children }) =>
      children.filter((child) => matchesWildcard(leafOf(child.path), leaf)),
    );
  }

  /** Everything below a folder, each folder's files before its subfolders' as `Get-ChildItem -Recurse` gives them. */
  below(item: FolderItem, into: FolderItem[] = []): FolderItem[] {
    for (const child of item.children) into.push(child);
    for (const child of item.children) if (child.isFolder) this.below(child, into);
    return into;
  }

  /** Windows drops a dot at the end of a name, so `"$PSScriptRoot.\a.ps1"` works there. */
  #withoutStrayDot(folders: readonly string[], name: string): string {
    return /[^.]\.$/.test(name) && !this.find([...folders, name].join('/')) ? name.slice(0, -1) : name;
  }

  #add(path: string, isFolder: boolean): FolderItem {
    const known = this.#exact.get(path);
    if (known) return known;
    const item: FolderItem = { path, isFolder, children: [] };
    this.#exact.set(path, item);
    if (!this.#byKey.has(path.toLowerCase())) this.#byKey.set(path.toLowerCase(), item);
    if (path !== '') this.#add(folderOf(path), true).children.push(item);
    return item;
  }
}
