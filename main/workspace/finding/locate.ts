import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { DEFAULT_SETTINGS, SETTINGS_FILE_NAMES } from '../../../core/settings/settings.ts';
import { namesIn, resolveIfThere, resolveLinks } from '../../system/disk.ts';
import { causeOf, InputError } from '../../system/errors.ts';
import { foldersUpFrom, relativePath } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';
import { LIMITS } from '../limits.ts';

/** They mark the folder that a team checks as a whole. */
const PROJECT_FILES = [...SETTINGS_FILE_NAMES, DEFAULT_SETTINGS.baseline];

const HOME_FOLDERS = ['Desktop', 'Documents', 'Downloads'];
/** They name the folders into which OneDrive moves those. */
const ONEDRIVE_VARIABLES = ['OneDrive', 'OneDriveCommercial', 'OneDriveConsumer'];

/** What to analyse. */
export interface Location {
  /** Absolute, with links resolved. */
  root: string;
  /** The files that were asked for, relative to `root`. Empty when the folder was. */
  focus: string[];
  /** The root is only where a lone file lies, such as the home folder: its subfolders are no part of the context. */
  shallow: boolean;
}

/** A folder is its own root. A file's is the nearest that holds a module or the settings, or else its own folder. */
export function locate(path: string): Location {
  // An unset variable in a script must not stand for the working folder.
  if (path === '') throw new InputError('The path is empty. Write . for the working folder.');
  const { real, isFolder } = examine(path);
  if (isFolder) return { root: real, focus: [], shallow: false };
  if (!isScript(real)) throw new InputError(`${path} is not a .ps1, .psm1, .psd1, .bat or .cmd file.`);
  const root = contextOf(dirname(real));
  return { root, focus: [relativePath(root, real)], shallow: isShared(root) };
}

/** Paths with the same root are analysed together, once. */
export function locateAll(paths: readonly string[]): Location[] {
  const byRoot = new Map<string, Location>();
  for (const location of paths.map(locate)) {
    const earlier = byRoot.get(location.root);
    if (!earlier || location.focus.length === 0) byRoot.set(location.root, location);
    else if (earlier.focus.length > 0) earlier.focus = [...new Set([...earlier.focus, ...location.focus])];
  }
  return [...byRoot.values()];
}

export function isScript(name: string): boolean {
  return /\.(?:ps[md]?1|bat|cmd)$/i.test(name);
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

export function isProjectTop(folder: string): boolean {
  return isRepository(folder) || PROJECT_FILES.some((name) => existsSync(join(folder, name)));
}

function examine(path: string): { real: string; isFolder: boolean } {
  try {
    const real = resolveLinks(resolve(path));
    return { real, isFolder: statSync(real).isDirectory() };
  } catch (error) {
    throw new InputError(`Can't open ${path}: ${causeOf(error)}.`);
  }
}

/** Whether a module lies above the folder, in the same project. */
export function liesInModule(root: string): boolean {
  if (isProjectTop(root)) return false;
  const context = contextOf(dirname(root));
  return !isShared(context) && holdsModule(context, namesIn(context));
}

function contextOf(ownFolder: string): string {
  for (const folder of foldersUpFrom(ownFolder)) {
    if (isShared(folder)) break;
    const names = namesIn(folder);
    if (PROJECT_FILES.some((name) => names.includes(name))) return folder;
    if (holdsModule(folder, names)) return outermostModule(folder);
    if (names.includes('.git')) break;
  }
  return ownFolder;
}

function holdsModule(folder: string, names: readonly string[]): boolean {
  return names.some((name) => /\.psm1$/i.test(name) || isManifest(folder, name));
}

/** A folder of nested modules has no manifest of its own: the module is the one above that has. */
function outermostModule(nearest: string): string {
  for (const folder of foldersUpFrom(nearest)) {
    if (isShared(folder)) break;
    const names = namesIn(folder);
    if (names.some((name) => isManifest(folder, name))) return folder;
    if (names.includes('.git')) break;
  }
  return nearest;
}

function isManifest(folder: string, name: string): boolean {
  if (!/\.psd1$/i.test(name)) return false;
  const file = readText(join(folder, name), LIMITS.scriptBytes);
  // Lists of requirements name a ModuleVersion too, but only a manifest has these.
  return 'text' in file && /\b(?:RootModule|ModuleToProcess|NestedModules|FunctionsToExport)\b/i.test(file.text);
}

/** Unrelated things gather in these. */
export function isShared(folder: string): boolean {
  if (dirname(folder) === folder || folder === resolveIfThere(tmpdir())) return true;
  const homes = [homedir(), ...ONEDRIVE_VARIABLES.flatMap((name) => process.env[name] || [])].map(resolveIfThere);
  return homes.includes(folder) || (homes.includes(dirname(folder)) && HOME_FOLDERS.includes(basename(folder)));
}
