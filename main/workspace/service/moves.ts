import type { Moves } from '../../../contract/status.ts';
import type { ProjectFile } from '../../../core/project/project.ts';
import { findingsInFile, keyOf } from './finding-index.ts';
import { indexBy } from './lists.ts';
import type { Snapshot } from './snapshot.ts';

type Renames = Moves['renames'];

export function movesBetween(before: Snapshot, after: Snapshot): Moves {
  const shifts = [...after.project.files.values()].flatMap((file) => {
    const old = before.project.files.get(file.path);
    return old && old.text !== file.text ? shiftOf(old, file) : [];
  });
  return { renames: renamesBetween(before, after), shifts };
}

/** The lines that both texts end with have moved together. */
function shiftOf(old: ProjectFile, { path, lines }: ProjectFile): Moves['shifts'][number] {
  const by = lines.count - old.lines.count;
  let line = old.lines.count + 1;
  while (line > Math.max(1, 1 - by) && old.lines.textOf(line - 1) === lines.textOf(line - 1 + by)) line--;
  return { file: path, line, by };
}

/** A file that has gone, and a new one with the same text, are taken for one that was renamed or moved. */
function renamesBetween(before: Snapshot, after: Snapshot): Renames {
  const onlyIn = (one: Snapshot, other: Snapshot) =>
    [...one.project.files.values()].filter(({ path, text }) => text && !other.project.files.has(path));
  const gone = indexBy(onlyIn(before, after), ({ text }) => text);
  return onlyIn(after, before).flatMap((to) => {
    const from = gone.get(to.text)?.shift();
    return from ? namesOf(from, to, after) : [];
  });
}

function namesOf(from: ProjectFile, to: ProjectFile, after: Snapshot): Renames {
  const keys = findingsInFile(after, to.path).map((finding) => keyOf(after, finding));
  return [
    [from.path, to.path],
    ...from.commands.map(({ id }, index): Renames[number] => [id, to.commands[index]?.id ?? id]),
    ...keys.map((key): Renames[number] => [key.slice(0, -to.path.length) + from.path, key]),
  ];
}
