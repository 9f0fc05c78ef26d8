// Get-ChildItem, on the folder's listing.
import { cached } from '../text/groups.ts';
import { folderOf, leafOf } from '../text/paths.ts';
import { hasWildcard, matchesWildcard } from '../text/wildcards.ts';
import { HOLE, ROOT, type ListingFormula } from '../values/formula.ts';
import type { Folder, FolderItem } from './folder.ts';
import { anchored } from './paths.ts';
import type { Frame } from './run.ts';

/** In steps. */
const COST_OF_ITEM = 4;

type Patterns = Record<'filter' | 'include' | 'exclude', string[] | undefined>;

interface Answer {
  paths: readonly string[];
  cost: number;
}

/** A folder lasts until a file comes or goes, and is listed alike at each link. */
const answersByFolder = new WeakMap<Folder, Map<string, Answer>>();

export function listed(
  text: string,
  listing: ListingFormula,
  { filter, include, exclude }: Patterns,
  frame: Frame,
): readonly string[] {
  const { folder } = frame.seen.world;
  const path = text.includes(HOLE) || frame.seen.isOverdrawn ? undefined : placeOf(text, frame);
  if (path === undefined || [filter, include, exclude].some((patterns) => patterns?.join().includes(HOLE))) {
    return [
      `${listing.relative ? '' : `${HOLE}/`}${HOLE}${/\.ps[md]?1$/i.exec(filter?.[0] ?? include?.[0] ?? text)?.[0] ?? ''}`,
    ];
  }

  const { recurse, itself, relative, only, order } = listing;
  const question = JSON.stringify([path, recurse, itself, relative, only, order, filter, include, exclude]);
  const answers = cached(answersByFolder, folder, () => new Map<string, Answer>());
  const { paths, cost } = cached(answers, question, () =>
    answerOf(folder, path, listing, { filter, include, exclude }),
  );
  frame.seen.fuel -= frame.seen.listings.has(question) ? paths.length : cost;
  frame.seen.listings.add(question);
  return paths;
}

/** Once a script has moved, only the place that it is known to be in will do. A pattern need fit nothing right there. */
function placeOf(text: string, frame: Frame): string | undefined {
  const place = anchored(text, frame);
  if (!place?.isGuess || frame.run.location.isFirst) return place?.path;
  const here = /[\\/]/.test(text) || !hasWildcard(text) ? undefined : anchored('.', frame);
  return here && !here.isGuess ? [here.path, text].filter(Boolean).join('/') : undefined;
}

function answerOf(
  folder: Folder,
  path: string,
  listing: ListingFormula,
  { filter, include, exclude }: Patterns,
): Answer {
  const isPattern = !folder.find(path) && hasWildcard(leafOf(path));
  let items: FolderItem[];
  if (listing.recurse && isPattern && leafOf(path) !== '*') {
    items = folder.matching(folderOf(path)).flatMap((item) => folder.below(item));
    items = items.filter((item) => fits(item, [leafOf(path)]));
    // Beside another pattern, the path's also names the folders to look in.
    if (filter ?? include)
      items = [...new Set([...items, ...folder.matching(path).flatMap((item) => folder.below(item))])];
  } else {
    const expands = !listing.itself && (listing.recurse || !isPattern);
    const contents = (item: FolderItem) => (listing.recurse ? folder.below(item) : item.children);
    items = folder.matching(path).flatMap((item) => (expands && item.isFolder ? contents(item) : [item]));
  }
  const base = isPattern ? folderOf(path) : path;
  const depth = base === '' ? 0 : base.split('/').length;
  const fromBase = (item: FolderItem) => item.path.split('/').slice(depth).join('/') || leafOf(item.path);
  const paths = items
    .filter((item) => listing.only === null || item.isFolder === (listing.only === 'folders'))
    .filter(
      (item) =>
        (!filter || fits(item, filter)) && (!include || fits(item, include)) && !(exclude && fits(item, exclude)),
    )
    .map((item) => (listing.relative ? fromBase(item) : `${ROOT}/${item.path}`));
  return { paths: listing.order ? inOrder(paths, listing.order) : paths, cost: COST_OF_ITEM * items.length };
}

function inOrder(paths: string[], { by, isDescending }: NonNullable<ListingFormula['order']>): string[] {
  const keyOf = (path: string) => (by === 'leaf' ? leafOf(path) : path).toLowerCase();
  return paths.sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en') * (isDescending ? -1 : 1));
}

function fits({ path }: FolderItem, wildcards: string[]): boolean {
  return wildcards.some((wildcard) => matchesWildcard(leafOf(path), wildcard));
}
