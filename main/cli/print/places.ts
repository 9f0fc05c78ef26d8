import { join } from 'node:path';
import type { Project } from '../../../core/project/project.ts';
import type { Place } from '../../../core/text/span.ts';
import { pathInside } from '../../system/paths.ts';
import { printable } from './text.ts';

/** As editors and terminals follow it: from the working folder when it is below that, and otherwise in full. */
export function shownPath(path: string): string {
  return printable(pathInside(process.cwd(), path) || path);
}

export function shownPlace(
  place: Pick<Place, 'file' | 'start'>,
  { root, project }: { root: string; project: Project },
): string {
  const position = project.files.get(place.file)?.lines.positionOf(place.start);
  return shownPath(join(root, place.file)) + (position ? `:${position.line}:${position.column}` : '');
}
