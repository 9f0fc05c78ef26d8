// From the text of a path in a script to a path in the folder.
import { closestTo, folderOf, foldersAbove } from '../text/paths.ts';
import { CURRENT, HOLE, ROOT } from '../values/formula.ts';
import type { Frame, Location } from './run.ts';

const MOST_PLACES = 8;

export interface Anchored {
  /** Inside the folder, as the script spells it. */
  path: string;
  /** It is relative to a current directory that no script set. */
  isGuess: boolean;
}

/** Undefined for a path that is, or may be, outside the folder. */
export function anchored(text: string, { seen, run, unit }: Frame): Anchored | undefined {
  const { folder } = seen.world;
  if (text.startsWith(HOLE) || /^(?:[\\/~%]|\w+:)/.test(text)) return undefined;
  const under = (base: string) => folder.inside(`${ROOT}/${base}/${text.replace(CURRENT, '.')}`);
  if (text.startsWith(ROOT)) {
    const path = folder.inside(text);
    return path === undefined ? undefined : { path, isGuess: false };
  }

  const exists = (path?: string) =>
    path !== undefined && (folder.matching(path.replaceAll(HOLE, '*')).length > 0 || !!folder.find(`${path}.ps1`));
  const located = run.location.path === null ? undefined : under(run.location.path);
  // People start a script from its own folder, or from one above it.
  const guess = () => [folderOf(run.entry.path), ...foldersAbove(unit.path)].map(under).find(exists);
  if (located !== undefined && exists(located)) {
    const others = skippedTo(run.location).map(({ path }) => (path === null ? guess() : under(path)));
    return others.some((path) => path !== located && exists(path)) ? undefined : { path: located, isGuess: false };
  }
  const path = guess() ?? located ?? under(folderOf(run.entry.path));
  return path === undefined ? undefined : { path, isGuess: true };
}

/** Where the runs are that have skipped the branches in which the place was set. */
function skippedTo(location: Location): Location[] {
  const others: Location[] = [];
  for (let { set } = location; set && !set.guard.isOpen && others.length < MOST_PLACES; set = set.before.set)
    others.push(set.before);
  return others;
}

/** For a path that `anchored` gave up on: its way from the opened folder, if it starts inside that. */
export function climbingOut(text: string, { unit }: Frame): string | undefined {
  if (text.startsWith(ROOT)) return shown(text).replaceAll('\\', '/');
  return text.startsWith('..') ? `./${folderOf(unit.path)}/${shown(text).replaceAll('\\', '/')}` : undefined;
}

/**
 * The one file whose path ends as this text does, for a text whose start is unknown or outside the folder.
 * `fewest` is how many of its last segments must match.
 */
export function fileEndingLike(text: string, fewest: number, { seen, unit }: Frame): string | undefined {
  const { folder, repositories } = seen.world;
  const segments = text.toLowerCase().split(/[\\/]+/);
  const known = segments.slice(segments.findLastIndex((part) => part.includes(HOLE) || /^\.*$/.test(part)) + 1);
  const matches = (path: string) => {
    const own = `${folder.name}/${path}`.toLowerCase().split('/');
    let count = 0;
    while (count < known.length && known.at(-1 - count) === own.at(-1 - count)) count++;
    return count;
  };
  const namesakes = seen.isOverdrawn ? [] : folder.named(known.at(-1) ?? '');
  seen.fuel -= namesakes.length;
  const candidates = namesakes
    .map((path) => ({ path, count: matches(path) }))
    .filter(({ path, count }) => path !== unit.path && count >= repositories.segmentsNeeded(path, unit.path));
  const best = candidates.reduce((most, { count }) => Math.max(most, count), fewest);
  const fitting = candidates.filter(({ count }) => count === best).map(({ path }) => path);
  const closest = closestTo(unit.path, fitting, (path) => path);
  return closest.length === 1 ? closest[0] : undefined;
}

/** A path as a person would write it, for a message. */
export function shown(text: string): string {
  const relative = text.startsWith(ROOT) ? text.slice(ROOT.length).replace(/^[\\/]+/, '') : text;
  return relative.replaceAll(CURRENT, '.').replaceAll(ROOT, HOLE).split(HOLE).join('…').replace(/…+/g, '…');
}
