import type { CallMark, FileFacts, SourcePage } from '../../../contract/views/source.ts';
import type { Load, ProjectFile } from '../../../core/project/project.ts';
import { findingItem, findingsInFile } from './finding-index.ts';
import { firstOf } from './lists.ts';
import { loadItem, loadsFrom, loadsOf } from './loads.ts';
import type { Snapshot } from './snapshot.ts';
import { targetsOf } from './totals.ts';

const MOST_LISTED = 100;

export function sourcePage(snapshot: Snapshot, path: string): SourcePage | null {
  const file = snapshot.project.files.get(path);
  if (!file) return null;
  const findings = findingsInFile(snapshot, path).map((finding) => findingItem(snapshot, finding));
  return { file: path, text: file.text, skipped: file.skipped, calls: callMarks(file), findings };
}

export function fileFacts(snapshot: Snapshot, path: string): FileFacts | null {
  const file = snapshot.project.files.get(path);
  if (!file) return null;
  const listed = (loads: readonly Load[]) => firstOf(loads, MOST_LISTED, (load) => loadItem(snapshot, load));
  const isSettled = ({ to, external }: Load) => Number(to !== null || external);
  const functions = file.commands.filter(({ definition }) => definition.kind !== 'script');
  return {
    encoding: file.encoding,
    lines: file.lines.count,
    role: file.role,
    module: file.module?.name ?? null,
    targets: targetsOf([file]),
    commands: firstOf(functions, MOST_LISTED, ({ id, definition }) => ({
      id,
      name: definition.name,
      ...file.lines.positionOf(definition.nameSpan.start),
    })),
    // What could not be followed comes first, so that a loader of a thousand files does not bury it.
    loads: listed(loadsFrom(snapshot, path).toSorted((a, b) => isSettled(a) - isSettled(b))),
    loadedBy: listed(loadsOf(snapshot, path)),
  };
}

function callMarks({ calls, lines }: ProjectFile): CallMark[] {
  return calls.map(({ site, target, verdict }) => {
    const { line, column } = lines.positionOf(site.start);
    return [line, column, site.nameEnd - site.start, verdict.binding.outcome, target.kind === 'project'];
  });
}
