import type { Renames } from '../../../contract/status.ts';
import type { ProjectFile } from '../../../core/project/project.ts';
import { keyOf, openFindingsByFile } from './finding-index.ts';
import { indexBy } from './lists.ts';
import type { Snapshot } from './snapshot.ts';

/** A file that has gone, and a new one with the same text, are taken for one that was renamed or moved. */
export function renamesBetween(before: Snapshot, after: Snapshot): Renames {
  const onlyIn = (one: Snapshot, other: Snapshot) =>
    [...one.project.files.values()].filter(({ path, text }) => text && !other.project.files.has(path));
  const gone = indexBy(onlyIn(before, after), ({ text }) => text);
  return onlyIn(after, before).flatMap((to) => {
    const from = gone.get(to.text)?.shift();
    return from ? namesOf(from, to, after) : [];
  });
}

function namesOf(from: ProjectFile, to: ProjectFile, after: Snapshot): Renames {
  const keys = (openFindingsByFile(after).get(to.path) ?? []).map((finding) => keyOf(after, finding));
  return [
    [from.path, to.path],
    ...from.commands.map(({ id }, index): Renames[number] => [id, to.commands[index]?.id ?? id]),
    ...keys.map((key): Renames[number] => [key.slice(0, -to.path.length) + from.path, key]),
  ];
}
