import { existsSync, type Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Choosable, Listing } from '../../contract/host.ts';
import { compareText } from '../../core/text/words.ts';
import { causeOf, InputError } from '../system/errors.ts';

type Entry = Listing['entries'][number];

/** What a dialog for choosing a folder or a catalogue would list. It gives names, and never a file's content. */
export async function browse(start: string, choosing: Choosable): Promise<Listing> {
  const path = resolve(start);
  const found = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw new InputError(`Can't open ${path}: ${causeOf(error)}.`);
  });
  const visible = found.filter(({ name }) => !name.startsWith('.'));
  const entries = (await Promise.all(visible.map((entry) => entryOf(path, entry))))
    .filter(({ name, kind }) => kind === 'folder' || (choosing === 'catalogue' && /\.json$/i.test(name)))
    .sort((a, b) => compareText(b.kind, a.kind) || compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  const isTop = dirname(path) === path;
  return { path, parent: isTop ? null : dirname(path), entries: isTop ? [...otherDrives(path), ...entries] : entries };
}

async function entryOf(folder: string, entry: Dirent): Promise<Entry> {
  const path = join(folder, entry.name);
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
  return { name: entry.name, path, kind: target.isDirectory() ? 'folder' : 'file' };
}

/** Windows has no folder above its drives. */
function otherDrives(current: string): Entry[] {
  if (process.platform !== 'win32') return [];
  return [...'CDEFGHIJKLMNOPQRSTUVWXYZ']
    .map((letter) => `${letter}:\\`)
    .filter((drive) => drive !== current.toUpperCase() && existsSync(drive))
    .map((drive) => ({ name: drive, path: drive, kind: 'folder' }));
}
