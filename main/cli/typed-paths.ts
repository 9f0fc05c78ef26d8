// What a shell on Unix does to a path before a program gets it, and Windows' shells leave undone or get wrong.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { hasWildcard, matchesWildcard } from '../../core/text/wildcards.ts';
import { compareText } from '../../core/text/words.ts';
import { namesIn, statsOf } from '../system/disk.ts';
import { InputError } from '../system/errors.ts';
import { isScript } from '../workspace/finding/locate.ts';

/** The Tab key completes a folder as `'.\my scripts\'`. Windows PowerShell passes that on as `.\my scripts"`, with what follows. */
export function withoutStrayQuote(argument: string): string {
  const [, folder, rest] = /^([^"]+)"( .*)?$/s.exec(argument) ?? [];
  if (folder === undefined || existsSync(argument) || !existsSync(fromHome(folder) + sep)) return argument;
  if (rest === undefined) return folder;
  throw new InputError(
    `The \\ at the end of ${folder}\\ made Windows take the rest of the line for a part of the path. Leave it out.`,
  );
}

/** Spells out a leading `~`. */
export function fromHome(path: string): string {
  return /^~(?:$|[\\/])/.test(path) && !existsSync(path) ? homedir() + path.slice(1) : path;
}

/** The scripts and folders that a path with wildcards fits. Any other path stands for itself. */
export function pathsFitting(pattern: string): string[] {
  if (!/[*?]/.test(pattern) || existsSync(pattern)) return [pattern];
  if (pattern.includes('**'))
    throw new InputError(`Can't open ${pattern}: ** is not supported. Give a folder, and all of it is searched.`);
  const paths = expand(pattern).filter((path) => isScript(path) || statsOf(path)?.isDirectory());
  if (paths.length === 0) throw new InputError(`No script or folder fits ${pattern}.`);
  return paths;
}

function expand(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!hasWildcard(pattern) || dirname(pattern) === pattern) return [];
  const leaf = basename(pattern);
  const fits = (name: string) => matchesWildcard(name, leaf) && (!name.startsWith('.') || leaf.startsWith('.'));
  return expand(dirname(pattern)).flatMap((folder) =>
    namesIn(folder)
      .filter(fits)
      .sort(compareText)
      .map((name) => join(folder, name)),
  );
}
