// Finds loads by the file at either end.
import type { LoadItem } from '../../../contract/views/source.ts';
import type { Load } from '../../../core/project/project.ts';
import { abridge } from '../../../core/text/words.ts';
import { indexBy } from './lists.ts';
import { remembered, type Snapshot } from './snapshot.ts';

const bySource = remembered(({ project }) => indexBy(project.loads, ({ from }) => from));
const byTarget = remembered(({ project }) => indexBy(project.loads, ({ to }) => to));

export function loadsFrom(snapshot: Snapshot, file: string): readonly Load[] {
  return bySource(snapshot).get(file) ?? [];
}

export function loadsOf(snapshot: Snapshot, file: string): readonly Load[] {
  return byTarget(snapshot).get(file) ?? [];
}

export function countFollowedLoads(snapshot: Snapshot, file: string): number {
  return loadsFrom(snapshot, file).filter(({ to }) => to).length;
}

export function loadItem(
  snapshot: Snapshot,
  { from, start, end, to, kind, reason, external, inCycle }: Load,
): LoadItem {
  const text = abridge(snapshot.textOf(from).slice(start, end), 80);
  return { at: snapshot.locate({ file: from, start }), text, to, kind, reason, external, inCycle };
}
