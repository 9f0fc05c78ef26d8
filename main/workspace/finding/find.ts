import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../../core/text/paths.ts';
import { compareText, counted } from '../../../core/text/words.ts';
import { resolveLinks, statsOf } from '../../system/disk.ts';
import { causeOf, codeOf } from '../../system/errors.ts';
import { pathInside } from '../../system/paths.ts';
import { LIMITS } from '../limits.ts';
import { Pace, type Work } from '../work.ts';
import { isScript, type Location } from './locate.ts';
import { gitignoresAbove, isIgnored, readGitignore, type Patterns } from './patterns.ts';

/** What is in a folder. Paths are relative to it. */
export interface Listing {
  scripts: string[];
  /** Files that are not scripts, and scripts that were left out. */
  others: string[];
  /** The folders that were searched for scripts, the empty path among them. */
  folders: string[];
  /** Folders whose contents are not known, or not all. */
  unlisted: string[];
  /** Scripts that can't be read, with the cause. */
  unreadable: Map<string, string>;
  notices: string[];
}

interface Folder {
  path: string;
  /** Null in a folder that is left out. */
  gitignores: Patterns[] | null;
}

/** Other people's packages, and what Windows keeps at the top of a drive. */
const FOREIGN_FOLDERS = new Set(['node_modules', '$recycle.bin', 'system volume information']);

export async function findFiles(
  location: Location,
  exclude: Patterns | undefined,
  work: Work,
  limits = LIMITS,
): Promise<Listing> {
  const search = new Search(location, exclude, limits);
  const pace = new Pace(work);
  for (const folder of search.folders()) {
    search.list(folder);
    if (pace.isDue) await pace.pause({ phase: 'finding', done: search.listing.scripts.length, total: 0 });
  }
  return search.finish();
}

class Search {
  readonly listing: Listing = {
    scripts: [],
    others: [],
    folders: [],
    unlisted: [],
    unreadable: new Map(),
    notices: [],
  };
  readonly #location: Location;
  readonly #exclude: Patterns | undefined;
  readonly #limits: typeof LIMITS;
  readonly #kept: Folder[];
  readonly #leftOut: Folder[] = [];
  #entries = 0;

  constructor(location: Location, exclude: Patterns | undefined, limits: typeof LIMITS) {
    this.#location = location;
    this.#exclude = exclude;
    this.#limits = limits;
    this.#kept = [{ path: '', gitignores: gitignoresAbove(location.root) }];
    this.#noteRefused(exclude, 'settings');
  }

  /** Breadth first, so that a limit cuts off what is deepest. Listing a folder adds to these queues. */
  *folders(): Generator<Folder> {
    yield* this.#upTo(this.#limits.entries, this.#kept);
    if (this.#entries > this.#limits.entries) {
      const limit = counted(this.#limits.entries, 'file');
      this.listing.notices.push(`The search stopped at the limit of ${limit}. Open a smaller folder, or exclude some.`);
    }
    yield* this.#upTo(this.#entries + this.#limits.leftOutEntries, this.#leftOut);
  }

  list({ path: folder, gitignores }: Folder): void {
    const entries = this.#entriesOf(folder, gitignores !== null);
    this.#entries += entries.length;
    if (gitignores) this.listing.folders.push(folder);
    if (gitignores && entries.some(({ name }) => name === '.gitignore'))
      gitignores = [...gitignores, ...this.#gitignoreIn(folder)];
    for (const entry of entries) {
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
      // It marks a repository, and is never gone into.
      if (entry.name === '.git') {
        this.listing.others.push(path);
        continue;
      }
      // On Windows, a listing calls every reparse point a link, and so all that OneDrive keeps.
      const kind = (entry.isSymbolicLink() && statsOf(join(this.#location.root, path))) || entry;
      if (kind.isDirectory()) this.#addFolder(path, entry.name, gitignores);
      else if (kind.isSymbolicLink()) this.#addLink(path, gitignores);
      else this.#addFile(path, gitignores);
    }
  }

  finish(): Listing {
    const { listing } = this;
    const { focus } = this.#location;
    const beyond = listing.scripts.splice(this.#limits.scripts);
    if (beyond.length > 0) {
      const limit = counted(this.#limits.scripts, 'script');
      listing.notices.push(
        `The limit is ${limit}, so ${counted(beyond.length, 'more', 'more')} went unread, such as ${beyond[0]}. Open a smaller folder, or exclude some.`,
      );
    }
    // What the user names is analysed wherever it is.
    const scripts = new Set([...listing.scripts, ...focus.filter((path) => this.#exists(path))]);
    listing.scripts = [...scripts].sort(compareText);
    listing.others = [...listing.others, ...beyond].filter((path) => !scripts.has(path)).sort(compareText);
    return listing;
  }

  *#upTo(mostEntries: number, queue: Folder[]): Generator<Folder> {
    for (const folder of queue) {
      if (this.#entries <= mostEntries) yield folder;
      else this.listing.unlisted.push(folder.path);
    }
  }

  #entriesOf(folder: string, matters: boolean): Dirent[] {
    try {
      const entries = readdirSync(join(this.#location.root, folder), { withFileTypes: true });
      return entries.sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      if (codeOf(error) === 'ENOENT' && folder !== '') return [];
      this.listing.unlisted.push(folder);
      if (matters)
        this.listing.notices.push(`Can't read the folder ${folder || this.#location.root}: ${causeOf(error)}.`);
      return [];
    }
  }

  #gitignoreIn(folder: string): Patterns[] {
    const { root } = this.#location;
    const source = `.gitignore in ${folder || root}`;
    const read = readGitignore(join(root, folder), root, (cause) =>
      this.listing.notices.push(`The ${source} is not applied: ${cause}.`),
    );
    this.#noteRefused(read[0], source);
    return read;
  }

  #noteRefused(patterns: Patterns | undefined, source: string): void {
    if (patterns?.refusal) this.listing.notices.push(`A pattern of the ${source} is not applied: ${patterns.refusal}.`);
  }

  #addFolder(path: string, name: string, gitignores: Patterns[] | null): void {
    const isKept =
      gitignores &&
      !this.#location.shallow &&
      !FOREIGN_FOLDERS.has(name.toLowerCase()) &&
      this.#keeps(`${path}/`, gitignores);
    if (!isKept) return void this.#leftOut.push({ path, gitignores: null });
    // A .gitignore that the settings overrule for a folder would still ignore each file in it.
    const isOverruled = this.#exclude?.verdictOn(`${path}/`) === false;
    const standing = isOverruled ? gitignores.filter((patterns) => !patterns.verdictOn(`${path}/`)) : gitignores;
    this.#kept.push({ path, gitignores: standing });
  }

  #addFile(path: string, gitignores: Patterns[] | null): void {
    const isKept = gitignores && isScript(path) && this.#keeps(path, gitignores);
    (isKept ? this.listing.scripts : this.listing.others).push(path);
  }

  /** Nothing outside the root is read. A linked folder inside it is analysed under its own name alone. */
  #addLink(path: string, gitignores: Patterns[] | null): void {
    const link = join(this.#location.root, path);
    try {
      const target = pathInside(this.#location.root, resolveLinks(link));
      if (statSync(link).isDirectory()) return this.#addFolderLink(path, target, gitignores);
      if (target === undefined) this.listing.unreadable.set(path, 'it is a link to a file outside the folder');
    } catch (error) {
      this.listing.unreadable.set(path, codeOf(error) === 'ENOENT' ? 'it is a link to nothing' : causeOf(error));
    }
    this.#addFile(path, gitignores);
  }

  #addFolderLink(path: string, target: string | undefined, gitignores: Patterns[] | null): void {
    const isFollowed = gitignores && target !== undefined && !isWithin(path, target);
    if (isFollowed) this.#leftOut.push({ path, gitignores: null });
    else this.listing.unlisted.push(path);
    if (target === undefined && gitignores && !this.#location.shallow && this.#keeps(`${path}/`, gitignores)) {
      this.listing.notices.push(`The link ${path} leads outside the folder, and was not followed.`);
    }
  }

  #keeps(path: string, gitignores: Patterns[]): boolean {
    return !(this.#exclude?.verdictOn(path) ?? isIgnored(path, gitignores));
  }

  #exists(path: string): boolean {
    return statSync(join(this.#location.root, path), { throwIfNoEntry: false }) !== undefined;
  }
}
