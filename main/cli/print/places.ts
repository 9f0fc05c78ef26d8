import { join } from 'node:path';
import type { Project } from '../../../core/project/project.ts';
import { cached } from '../../../core/text/groups.ts';
import type { Place } from '../../../core/text/span.ts';
import { resolveIfThere } from '../../system/disk.ts';
import { pathInside } from '../../system/paths.ts';
import { printable } from './text.ts';

const resolved = new Map<string, string>();

/** As editors and terminals follow it: from the working folder when it is below that, and otherwise in full. */
export function shownPath(path: string): string {
  return printable(wayFrom(process.cwd(), path) || path);
}

/** As `pathInside`, for a path whose links are resolved. On Windows the working folder may lie behind one, or on a mapped drive. */
export function wayFrom(folder: string, path: string): string | undefined {
  return pathInside(folder, path) ?? pathInside(cached(resolved, folder, resolveIfThere), path);
}

export function shownPlace(
  place: Pick<Place, 'file' | 'start'>,
  { root, project }: { root: string; project: Project },
): string {
  const position = project.files.get(place.file)?.lines.positionOf(place.start);
  return shownPath(join(root, place.file)) + (position ? `:${position.line}:${position.column}` : '');
}
