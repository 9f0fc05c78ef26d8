// A family is a folder with «blanks», and the ways in which people fill each blank. In its file, `=== PATH` starts a
// script and `--- NAME` a blank's idioms, one on each line. An idiom may have blanks too, and `¶` is a line break in it.
// One that starts with `! ` is known to be misread.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Random } from '../binding/random.ts';
import type { Folder } from '../scope/generate.ts';

export interface Family {
  name: string;
  files: Folder;
  idioms: Map<string, string[]>;
}

export interface Case {
  folder: Folder;
  /** The idiom in each blank. */
  chosen: Map<string, string>;
}

const HOME = new URL('families/', import.meta.url);

export function readFamilies(withMisread = false): Family[] {
  return readdirSync(HOME)
    .sort()
    .map((file) => parseFamily(basename(file, '.txt'), readFileSync(new URL(file, HOME), 'utf8'), withMisread));
}

/** Those that this system's own PowerShell can judge. */
export function runsHere({ name }: Family): boolean {
  return !name.startsWith('windows-') || process.platform === 'win32';
}

function parseFamily(name: string, text: string, withMisread: boolean): Family {
  const family: Family = { name, files: {}, idioms: new Map() };
  for (const section of text.split(/^(?====|---)/m)) {
    const [head, ...lines] = section.trimEnd().split(/\r?\n/);
    if (head.startsWith('===')) family.files[head.slice(4)] = lines.join('\n');
    const idioms = lines.filter((line) => withMisread || !line.startsWith('! ')).map((line) => line.replace(/^! /, ''));
    if (head.startsWith('---')) family.idioms.set(head.slice(4), idioms);
  }
  return family;
}

/** A blank gets the same idiom wherever it stands in one folder. */
export function generateCases({ name, files, idioms }: Family, seed: number, count: number): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const chosen = new Map<string, string>();
    const fill = (text: string): string =>
      text.replace(/«(.+?)»/g, (_, blank) => {
        if (!idioms.has(blank)) throw new Error(`The family ${name} has no idioms for «${blank}».`);
        if (!chosen.has(blank)) chosen.set(blank, random.pick(idioms.get(blank)));
        return fill(chosen.get(blank)).replaceAll('¶', '\n');
      });
    const folder = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fill(text)]));
    return { folder, chosen };
  });
}
