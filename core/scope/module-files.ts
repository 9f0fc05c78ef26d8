// Which file a module's name or folder means, where there may be several copies and versions.
import { ANY_VERSION, type ModuleVersions } from '../summary/module-versions.ts';
import { cached } from '../text/groups.ts';
import { closestTo, folderOf, leafOf, namesakesNear, stemOf } from '../text/paths.ts';
import { sameName } from '../text/words.ts';
import { HOLE } from '../values/formula.ts';
import type { Frame, World } from './run.ts';
import type { Unit } from './units.ts';

const VERSION = /^\d+(?:\.(?:\d+|\*)){0,3}$/;

/** A module of the folder by its name, as if it were installed. */
export function moduleFileNamed(name: string, { seen, unit, run }: Frame, versions = ANY_VERSION): string | undefined {
  const { folder, repositories, units } = seen.world;
  const near = (leaf: string) =>
    namesakesNear(unit.path.toLowerCase(), folder.named(leaf), (path) => path.toLowerCase()).filter((path) =>
      repositories.offersModule(path, unit.path),
    );
  const manifests = near(`${name}.psd1`).filter((path) => units.get(path)?.summary.manifest);
  const paths = (manifests.length ? manifests : near(`${name}.psm1`)).filter((path) => units.has(path));
  const fitting: string[] = [];
  for (const path of paths) {
    if (mayFit(path, versions, seen.world)) fitting.push(path);
    else cached((run.refused ??= new Map()), unit, () => new Set<Unit>()).add(units.get(path) as Unit);
  }
  const closest = closestTo(unit.path, fitting, (path) => path);
  const installable = closest.filter((path) => sameName(leafOf(folderOf(path)), stemOf(path)));
  return newestAmong(closest, versions) ?? (installable.length === 1 ? installable[0] : undefined);
}

/** A module's folder holds a folder for each version, or else a file of its own name. */
export function moduleIn(path: string, versions: ModuleVersions, world: World): string | undefined {
  const name = leafOf(path) || world.folder.name;
  const inside = (file: string) => world.folder.matching(path ? `${path}/${file}` : file).map((item) => item.path);
  const copies = inside(`*/${name}.psd1`).filter((copy) => mayFit(copy, versions, world));
  const [own] = [...inside(`${name}.psd1`), ...inside(`${name}.psm1`)];
  const newest = newestAmong(copies, versions);
  return newest !== undefined && VERSION.test(versionByFolder(newest)) ? newest : (own ?? newest);
}

/** For an import that got no file, if the folder has the module and so it is the version that is amiss. */
export function whyNoVersion(
  name: string,
  versions: ModuleVersions | undefined,
  { folder }: World,
): string | undefined {
  if (!(versions?.least ?? versions?.most) || folder.named(`${name}.psd1`).length === 0) return undefined;
  return `No copy of ${name} in this folder is known to have that version.`;
}

/** A version that can't be read, such as one that a build fills in, may be any. */
function mayFit(path: string, { least, most }: ModuleVersions, { units }: World): boolean {
  const version = units.get(path)?.summary.manifest?.version ?? versionByFolder(path);
  return compareVersions(version, least) >= 0 && compareVersions(version, most) <= 0;
}

/** Of copies that lie side by side, in a folder for each version, PowerShell takes the newest that it may. */
function newestAmong(paths: readonly string[], { most }: ModuleVersions): string | undefined {
  const [first, second] = paths;
  if (first === undefined || second === undefined) return first;
  const liesBeside = (path: string) =>
    folderOf(folderOf(path)) === folderOf(folderOf(first)) && VERSION.test(versionByFolder(path));
  if (most === HOLE || !paths.every(liesBeside)) return undefined;
  return paths.reduce((newest, path) =>
    compareVersions(versionByFolder(path), versionByFolder(newest)) > 0 ? path : newest,
  );
}

/** It is known also for a manifest that was left out, and has not been read. */
function versionByFolder(path: string): string {
  return leafOf(folderOf(path));
}

/** 0 if either is not known. A `*` stands for whatever the other has from there on. */
function compareVersions(one: string, other: string | null): number {
  if (other === null || !VERSION.test(one) || !VERSION.test(other)) return 0;
  const [ones, others] = [one.split('.'), other.split('.')];
  for (let place = 0; place < Math.max(ones.length, others.length); place++) {
    const difference = Number(ones[place] ?? 0) - Number(others[place] ?? 0);
    if (difference !== 0) return difference || 0;
  }
  return 0;
}
