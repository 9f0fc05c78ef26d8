import { dirname, join, resolve } from 'node:path';
import type { Load } from '../../../core/project/project.ts';
import { append } from '../../../core/text/groups.ts';
import { sameName } from '../../../core/text/words.ts';
import { pathInside, relativePath } from '../../system/paths.ts';
import { namesIn } from '../../system/disk.ts';
import { isProjectTop, isShared, type Location } from './locate.ts';

/**
 * A wider context for files that load something beside their folder, as scripts/a.ps1 may load ../lib/b.ps1.
 * Undefined when they don't, or when the user chose the folder.
 */
export function widen({ root, focus }: Location, loads: readonly Load[]): Location | undefined {
  let widest = root;
  for (const path of pathsBeyond(focus, loads)) {
    const folder = folderHolding(resolve(root, path), root);
    if (folder && folder.length < widest.length) widest = folder;
  }
  if (widest === root) return undefined;
  return { root: widest, focus: focus.map((file) => relativePath(widest, join(root, file))), shallow: false };
}

/** Of the files, and of what they load in turn. */
function* pathsBeyond(files: readonly string[], loads: readonly Load[]): Generator<string> {
  const byFile = new Map<string, Load[]>();
  for (const load of files.length > 0 ? loads : []) append(byFile, load.from, load);
  const reached = new Set(files);
  for (const file of reached) {
    for (const { to, beyond } of byFile.get(file) ?? []) {
      if (to !== null) reached.add(to);
      if (beyond) yield beyond;
    }
  }
}

/** The nearest folder above the root that the path is in, if something of that name is there, and it is the same project. */
function folderHolding(path: string, root: string): string | undefined {
  for (let folder = root; !isProjectTop(folder) && !isShared(folder) && !isShared(dirname(folder));) {
    folder = dirname(folder);
    const first = pathInside(folder, path)?.split('/')[0];
    if (first !== undefined) return namesIn(folder).some((name) => sameName(name, first)) ? folder : undefined;
  }
  return undefined;
}
