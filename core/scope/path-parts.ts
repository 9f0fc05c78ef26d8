// Resolve-Path and Split-Path, on the texts that formulas give.
import { cached } from '../text/groups.ts';
import { folderOf, leafOf, stemOf } from '../text/paths.ts';
import { CURRENT, HOLE, ROOT } from '../values/formula.ts';
import type { Folder } from './folder.ts';

type Parts = Record<'resolve' | 'parent' | 'directory' | 'leaf' | 'stem' | 'extension', string>;

const MOST_KEPT = 50_000;

/** Scripts take each path of a listing apart, and do so again at each link. */
const partsByFolder = new WeakMap<Folder, Map<string, Parts>>();

export function pathParts(texts: readonly string[], part: keyof Parts, folder: Folder): string[] {
  const known = cached(partsByFolder, folder, () => new Map<string, Parts>());
  if (known.size > MOST_KEPT) known.clear();
  const split = (text: string) => splitPath(text, folder);
  return texts.map((text) => cached(known, text, split)[part]);
}

/** A slash at the end stays, and scripts count on it: `"${root}lib/a.ps1"`. */
export function resolved(text: string, folder: Folder): string {
  const inside = text.startsWith(ROOT) && !text.includes(HOLE) ? folder.inside(text) : undefined;
  if (inside === undefined) return text;
  return `${ROOT}/${inside}`.replace(/\/?$/, /[\\/]$/.test(text) ? '/' : '');
}

function splitPath(text: string, folder: Folder): Parts {
  const resolve = resolved(text, folder);
  const path = resolve.replaceAll('\\', '/').replace(/\/$/, '');
  const last = leafOf(path);
  const isUnnamed = last === ROOT || last === CURRENT || last === '..' || last === '.';
  // An end that is not known may hold folders too.
  const parent = isUnnamed ? `${path}/..` : last === HOLE ? path : folderOf(path);
  const leaf = last === ROOT ? folder.name || HOLE : isUnnamed ? HOLE : last;
  const stem = stemOf(leaf);
  const directory = /[\\/]$/.test(text) ? path : parent;
  return { resolve, parent, directory, leaf, stem, extension: leaf.endsWith(HOLE) ? HOLE : leaf.slice(stem.length) };
}
