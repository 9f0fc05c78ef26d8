import type { Project, ProjectFile } from '../../project/project.ts';
import { closest } from '../../syntax/walk.ts';
import { append } from '../../text/groups.ts';
import { closestTo, folderOf, isWithin, leafOf, stemOf } from '../../text/paths.ts';
import { hasPlaceholder } from '../../text/placeholders.ts';
import { spanOf, type Place } from '../../text/span.ts';
import { compareText, listOf, nearest, sameName } from '../../text/words.ts';
import { hasWildcard } from '../../text/wildcards.ts';
import type { Rule } from '../rule.ts';
import { askTree, MOST_REREAD } from '../shared/ask-tree.ts';
import { callStartingAt } from '../shared/calls.ts';
import { batchExpectsAbsence, expectsAbsence, seemsToMake } from './absences.ts';

/** Where builds, downloads and tests put things, which a fresh copy of the project lacks. */
const MADE_LATER =
  /^(?:\.\w+|_?(?:bin|obj|out|output|build|builds|dist|release|debug|publish|artifacts|staging|temp|tmp|packages|vendor|deps|dependencies|node_modules))$/i;

/** How many files beside a missing one are compared with it. */
const MOST_NEIGHBOURS = 2000;
/** How many of the files that a script loads are searched for a line that makes it. */
const MOST_HELPERS = 10;
/** Where more files are equally near, the name is just a common one. */
const MOST_GUESSES = 3;

/** From the command to the end of its line, in lower case. */
const FETCHES =
  /\b(?:expand-archive|extracttodirectory|unzip|7z|tar|xcopy|robocopy|git clone|nuget(?:\.exe)? install|save-(?:module|package|psresource))\b.*/g;
/** The variable, and a table or the rest of the line. */
const ASSIGNMENTS = /\$(\w+) *= *(@\{[^}]{0,1000}|.*)/g;

export const missingFile: Rule = {
  id: 'missing-file',
  severity: 'warning',
  help: {
    what: 'A script or module is loaded or run from a path inside the folder, and nothing is there. A load that is checked first, or a file that the script or one that it loads makes, or that Git ignores, is fine.',
    why: 'A failed dot-source does not stop the script, so it goes on without the functions that it expected.',
    bad: { 'main.ps1': '. "$PSScriptRoot/comon.ps1"', 'common.ps1': '$retries = 3' },
    good: { 'main.ps1': '. "$PSScriptRoot/common.ps1"', 'common.ps1': '$retries = 3' },
  },
  onProject(project, report) {
    const { missing } = project.mishaps;
    const loads = missing.length > 0 ? project.loads.filter(({ to }) => to) : [];
    const followed = new Set(loads.map(({ from, start }) => `${start}:${from}`));
    const loadsByFile = new Map<string, string[]>();
    for (const { from, to } of loads) append(loadsByFile, from, to as string);
    const reported = new Set<string>();
    const counts = new Map<string, number>();
    const index = indexOf(missing.length > 0 ? project.files.keys() : []);
    for (const { at, path, isGuess } of missing.toSorted((a, b) => compareText(a.at.file, b.at.file))) {
      const key = `${at.start}:${at.file}:${path}`;
      if (
        reported.has(key) ||
        hasWildcard(path) ||
        [path, stemOf(path)].some(hasPlaceholder) ||
        mayBeMisread(path, project.files.get(at.file)) ||
        !/\.ps[md]?1$|(?:^|\/)[^./]+$/i.test(path) ||
        (isGuess && followed.has(`${at.start}:${at.file}`))
      )
        continue;
      reported.add(key);
      counts.set(at.file, (counts.get(at.file) ?? 0) + 1);
      if ((counts.get(at.file) ?? 0) > MOST_REREAD) continue;
      const nearestOnes = nearestFiles(path, index);
      const [near] = nearestOnes;
      // Without an extension it may be a compiled module.
      if (!near && !leafOf(path).includes('.')) continue;
      if ((isGuess && (!near || folderOf(near) !== folderOf(path))) || isBuilt(at, path, near, project)) continue;
      if (isFetched(at, path, index, project)) continue;
      if (callStartingAt(project.files.get(at.file), at.start)?.site.excused) continue;
      // One branch looks here, and another where the file is.
      const isAlternative = near && loadsByFile.get(at.file)?.includes(near);
      if (isAlternative && askTree(project, at, 'is in a branch', (command) => closest(command, 'If') !== null))
        continue;
      if (isExpected(at, path, project) || isExpectedByCallers(at, path, project)) continue;
      const helpers = near ? [] : (loadsByFile.get(at.file) ?? []).slice(0, MOST_HELPERS);
      if (helpers.flatMap((helper) => project.files.get(helper) ?? []).some((file) => seemsToMake(leafOf(path), file)))
        continue;
      report(at.file, { at, message: `There is no ${path}. ${remedyAmong(nearestOnes)}` });
    }
  },
};

function remedyAmong(guesses: string[]): string {
  return guesses.length > 0 && guesses.length <= MOST_GUESSES
    ? `Did you mean ${listOf(guesses, 'or')}?`
    : 'Correct the path, or remove the load.';
}

function isExpected(at: Place, path: string, project: Project): boolean {
  const file = project.files.get(at.file);
  return file?.role === 'launcher'
    ? batchExpectsAbsence(at, leafOf(path), file)
    : askTree(project, at, `expects ${path}`, (command, script) => expectsAbsence(command, leafOf(path), script));
}

/** The load is in a function, and each call to that from another file reckons with the absence. */
function isExpectedByCallers({ file, start }: Place, path: string, project: Project): boolean {
  const loader = callStartingAt(project.files.get(file), start)?.caller;
  if (!loader || loader.definition.kind === 'script') return false;
  const callers = project
    .callersOf(loader)
    .filter((call) => call.file !== file)
    .slice(0, MOST_HELPERS);
  return (
    callers.length > 0 && callers.every((call) => isExpected({ file: call.file, ...spanOf(call.site) }, path, project))
  );
}

/** A code page is only guessed, and a batch file's is the console's, so a letter beyond ASCII may be another. */
function mayBeMisread(path: string, file: ProjectFile | undefined): boolean {
  return !file?.encoding.startsWith('utf-') && /[^ -~]/.test(path);
}

/** The project's paths, by their lower-case folders and leaves. */
interface PathIndex {
  byFolder: Map<string, string[]>;
  byLeaf: Map<string, string[]>;
  moduleFolders: Set<string>;
}

function indexOf(paths: Iterable<string>): PathIndex {
  const index: PathIndex = { byFolder: new Map(), byLeaf: new Map(), moduleFolders: new Set() };
  for (const path of paths) {
    append(index.byFolder, folderOf(path).toLowerCase(), path);
    append(index.byLeaf, leafOf(path).toLowerCase(), path);
    if (/\.ps[md]1$/i.test(path)) index.moduleFolders.add(folderOf(path));
  }
  return index;
}

function nearestFiles(path: string, { byFolder, byLeaf, moduleFolders }: PathIndex): string[] {
  if (!leafOf(path).includes('.')) return [nearest(path, moduleFolders, 2) ?? []].flat();
  const moved = closestTo(path, byLeaf.get(leafOf(path).toLowerCase()) ?? [], (other) => other);
  if (moved.length > 0) return moved;
  const extension = path.slice(path.lastIndexOf('.')).toLowerCase();
  const neighbours = byFolder.get(folderOf(path).toLowerCase())?.slice(0, MOST_NEIGHBOURS) ?? [];
  const beside = neighbours.filter((other) => other.toLowerCase().endsWith(extension));
  const stem = nearest(stemOf(path), beside.map(stemOf), 2);
  return beside.filter((other) => stemOf(other) === stem);
}

function isBuilt(at: Place, path: string, near: string | undefined, { files }: Project): boolean {
  const folders = folderOf(path).split('/');
  const made = folders.findLastIndex((folder) => MADE_LATER.test(folder));
  const prefix = `${folders.slice(0, made + 1).join('/')}/`.toLowerCase();
  if (made >= 0 && ![...files.keys()].some((other) => other.toLowerCase().startsWith(prefix))) return true;
  // A manifest's own .psm1 is often put together from the scripts beside it.
  const isNearby = near !== undefined && isWithin(near, folderOf(at.file));
  return files.get(at.file)?.role === 'manifest' && !isNearby && sameName(stemOf(path), stemOf(at.file));
}

/** It lies in a folder without scripts, which the script has named in unpacking or fetching something. */
function isFetched({ file, start }: Place, path: string, { byFolder }: PathIndex, { files }: Project): boolean {
  const before = files.get(file)?.text.slice(0, start).toLowerCase() ?? '';
  const fetching = before.match(FETCHES) ?? [];
  const given = new Set(fetching.flatMap((line) => line.match(/(?<=[$@])\w+/g) ?? []));
  const assigned = given.size > 0 ? [...before.matchAll(ASSIGNMENTS)].filter(([, name = '']) => given.has(name)) : [];
  const lines = [...fetching, ...assigned.map(([, , value = '']) => value)];
  const named = new Set(lines.flatMap((line) => line.split(/[\s'"\\/();]+/)));
  for (let folder = folderOf(path).toLowerCase(); folder !== '' && !byFolder.has(folder); folder = folderOf(folder)) {
    if (named.has(leafOf(folder))) return true;
  }
  return false;
}
