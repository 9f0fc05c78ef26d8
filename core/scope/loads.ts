// Finds the files that a load names, and records it as an edge whether or not it could be followed.
import type { Load } from '../project/project.ts';
import { kindOf } from '../summary/file-kinds.ts';
import { ANY_VERSION, type ModuleVersions } from '../summary/module-versions.ts';
import { cached } from '../text/groups.ts';
import { folderOf, leafOf } from '../text/paths.ts';
import type { Span } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import { HOLE } from '../values/formula.ts';
import { moduleFileNamed, moduleIn, whyNoVersion } from './module-files.ts';
import { anchored, climbingOut, fileEndingLike, shown, type Anchored } from './paths.ts';
import { placeIn, type Frame, type SeenLoad } from './run.ts';
import type { Unit } from './units.ts';

export interface Loading {
  kind: Load['kind'];
  at: Span;
  /** The path may be one that no run gets, so it is no fault if nothing is there. */
  isLoose: boolean;
  versions?: ModuleVersions | undefined;
}

export interface Followed {
  units: Unit[];
  /** The files only fit what is known of the path. */
  isAssumed: boolean;
  /** It may load something that has not been read. */
  isOpen: boolean;
  /** It names a module that is not in the folder, or is compiled. */
  isExternal: boolean;
}

export function followLoad(text: string, loading: Loading, frame: Frame): Followed {
  const { seen } = frame;
  const load = recordOf(loading, frame);
  const isName = loading.kind === 'import' && !/[\\/]|\.(?:ps[md]?1|dll|cdxml)$/i.test(text) && !text.includes(HOLE);
  const place = isName ? undefined : anchored(text, frame);
  const paths = isName ? pathsByName(text, loading, frame) : pathsOf(text, place, loading, frame);
  const isAssumed = !isName && (!place || text.includes(HOLE) || hasRivalsOnPath(text, loading, frame));
  const beyond = place || isName ? undefined : climbingOut(text, frame);
  if (beyond) load.beyond = beyond;
  const units: Unit[] = [];
  for (const path of paths) {
    const unit = seen.world.units.get(path);
    load.to.set(path, (isAssumed || loading.isLoose) && load.to.get(path) !== false);
    if (unit && loading.kind === 'import' && !isName) frame.run.importedByPath.add(unit);
    if (unit) units.push(unit);
    else seen.wanted.add(path);
  }

  const versionReason =
    paths.length === 0 ? whyNoVersion(place ? leafOf(place.path) : text, loading.versions, seen.world) : undefined;
  const isExternal = paths.length === 0 && (isName || !!versionReason || /\.(?:dll|cdxml|xaml)$/i.test(text));
  // A listing without a filter holds other files too, and a loose path may be one that no run gets.
  const isHarmless = !!place && !text.includes(HOLE) && (loading.isLoose || !!seen.world.folder.find(place.path));
  if (paths.length === 0 && (!isHarmless || isExternal)) {
    load.reason ??= versionReason ?? reasonFor(text, place, isName, isExternal);
    load.external ||= isExternal;
  }
  // A module that chooses between its sources and a bundle built from them has nothing more in the absent bundle.
  const isUnbuilt =
    !!place &&
    !text.includes(HOLE) &&
    frame.unit.kind === 'module' &&
    frame.guard !== null &&
    !isInUnreadFolder(place, frame);
  // No way of working the path out has led to a file, so it is one that a build makes or a caller gives.
  const isElsewhere = load.to.size === 0 && !!place && kindOf(place.path) !== undefined;
  const mayBringNames = !isExternal && !isUnbuilt && (!isHarmless || isElsewhere);
  const isOpen = units.length < paths.length || (paths.length ? isAssumed : mayBringNames);
  return { units, isAssumed, isOpen, isExternal };
}

/** The record of a load. One that gets no file and no reason is a loop over nothing. */
export function recordOf({ kind, at: { start, end } }: Loading, { seen, unit, isLaunch }: Frame): SeenLoad {
  const from = unit.path;
  return cached(seen.loads, `${start}:${from}`, () => {
    return { from, start, end, kind: isLaunch ? 'launch' : kind, to: new Map(), reason: null, external: false };
  });
}

function pathsByName(name: string, { versions }: Loading, frame: Frame): string[] {
  const path = moduleFileNamed(name, frame, versions);
  return path === undefined ? [] : [path];
}

function pathsOf(text: string, place: Anchored | undefined, loading: Loading, frame: Frame): string[] {
  if (!place) return pathsLike(text, loading, frame);
  if (!isSoughtOnPath(text, loading, frame)) return pathsAt(place, loading, frame);
  // The folder may lack it, and a namesake, in the folder or not, is likelier than the script itself.
  return pathsAt(place, { ...loading, isLoose: true }, frame).filter((path) => path !== frame.unit.path);
}

/** PowerShell looks for a script's bare name on the PATH. */
function isSoughtOnPath(text: string, { kind }: Loading, { isLaunch }: Frame): boolean {
  return kind !== 'import' && !isLaunch && !/[\\/]/.test(text);
}

function hasRivalsOnPath(text: string, loading: Loading, frame: Frame): boolean {
  return isSoughtOnPath(text, loading, frame) && frame.seen.world.folder.named(text).length > 1;
}

function pathsLike(text: string, { kind }: Loading, frame: Frame): string[] {
  // A test makes scripts of its own, and a call may be to another project's install.ps1: a name alone is too little.
  const path = fileEndingLike(text, kind === 'call' || frame.unit.summary.isTest ? 2 : 1, frame);
  return path && kindOf(path) ? [path] : [];
}

function pathsAt(place: Anchored, loading: Loading, frame: Frame): string[] {
  const { world, mishaps } = frame.seen;
  if (place.path.includes(HOLE)) {
    // A dispatcher's "commands/$name.ps1" may be any of them. With the folder unknown too, there is no telling.
    if (folderOf(place.path).includes(HOLE) || !/\.ps[md]?1$/i.test(place.path)) return [];
    return filesAt(place.path.replaceAll(HOLE, '*'), loading, frame).filter((path) => path !== frame.unit.path);
  }

  const paths = filesAt(place.path, loading, frame);
  const at = placeIn(frame, loading.at);
  const [path] = paths;
  if (path === undefined) {
    if (!world.folder.find(place.path) && !isInUnreadFolder(place, frame) && !loading.isLoose)
      mishaps.missing.push({ at, ...place });
    return [];
  }
  if (place.isGuess && !loading.isLoose) mishaps.relative.push({ at, path });
  const actual = path.slice(0, place.path.length);
  if (actual !== place.path && sameName(actual, place.path))
    mishaps.caseSlips.push({ at, written: place.path, path: actual });
  return paths;
}

function filesAt(path: string, { kind, versions = ANY_VERSION }: Loading, { seen, unit }: Frame): string[] {
  const { folder } = seen.world;
  for (const ending of kind === 'import' ? ['', '.psd1', '.psm1'] : ['', '.ps1']) {
    const paths = folder.matching(path + ending).flatMap((item) => {
      if (!item.isFolder) return (kind === 'import' ? /\.ps[md]?1$/i : /\.ps1$/i).test(item.path) ? [item.path] : [];
      return kind === 'import' ? (moduleIn(item.path, versions, seen.world) ?? []) : [];
    });
    // `RootModule = 'Kit'` in Kit.psd1 means Kit.psm1.
    if (paths.length && !(ending === '.psd1' && paths[0] === unit.path)) return paths;
  }
  return [];
}

/** Nothing is known of what is in a folder that was left out, until the workspace is asked for it. */
function isInUnreadFolder({ path }: Anchored, { seen }: Frame): boolean {
  for (let base = folderOf(path); base !== ''; base = folderOf(base)) {
    const item = seen.world.folder.find(base);
    if (!item) continue;
    if (item.children.length === 0 && kindOf(path)) seen.wanted.add(item.path + path.slice(base.length));
    return item.children.length === 0;
  }
  return false;
}

function reasonFor(text: string, place: Anchored | undefined, isName: boolean, isExternal: boolean): string {
  if (isName) return `The module ${text} is not in this folder.`;
  if (isExternal) return `${shown(text)} is not a script, so it can't be read.`;
  if (text.includes(HOLE)) {
    return /\w/.test(text)
      ? `Part of the path is known only at run time: ${shown(text)}`
      : 'The path is known only at run time.';
  }
  return place ? `There is no script at ${place.path}.` : `${shown(text)} is outside this folder.`;
}
