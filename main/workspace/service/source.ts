import { posix } from 'node:path';
import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { CallMark, FileFacts, FileItem, LoadItem, SourcePage } from '../../../contract/views/source.ts';
import type { Load, ProjectFile } from '../../../core/project/project.ts';
import { matcherFor } from '../../../core/text/matching.ts';
import { abridge, compareText } from '../../../core/text/words.ts';
import { findingItem, openFindingsByFile } from './finding-index.ts';
import { firstOf, groupBy, indexBy, pageOf } from './lists.ts';
import { remembered, type Snapshot } from './snapshot.ts';
import { targetsOf, worstOf } from './totals.ts';

const MOST_LISTED = 100;

export function sourcePage(snapshot: Snapshot, path: string): SourcePage | null {
  const file = snapshot.project.files.get(path);
  if (!file) return null;
  const findings = (openFindingsByFile(snapshot).get(path) ?? []).map((finding) => findingItem(snapshot, finding));
  return { file: path, text: file.text, skipped: file.skipped, calls: callMarks(file), findings };
}

export function fileFacts(snapshot: Snapshot, path: string): FileFacts | null {
  const file = snapshot.project.files.get(path);
  if (!file) return null;
  const listed = (loads: Load[] = []) => firstOf(loads, MOST_LISTED, (load) => loadItem(snapshot, load));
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
    loads: listed(
      loadsFrom(snapshot)
        .get(path)
        ?.toSorted((a, b) => Number(!!a.to || a.external) - Number(!!b.to || b.external)),
    ),
    loadedBy: listed(loadsOf(snapshot).get(path)),
  };
}

export function listFiles(snapshot: Snapshot, search: string, window: ListWindow): ListPage<FileItem> {
  const matches = matcherFor(search);
  const groups = folders(snapshot).map(({ label, members }) => ({
    label,
    members: members.filter(({ path }) => matches(path)),
  }));
  return pageOf(groups, window, {
    keyOf: ({ path }) => path,
    itemOf: ({ path, skipped }) => ({
      name: posix.basename(path),
      worst: worstOf(openFindingsByFile(snapshot).get(path) ?? []),
      skipped: skipped !== null,
    }),
  });
}

/** Nearest the top of the folder, an entry script or a module that loads others. */
export function firstFile(snapshot: Snapshot): string | null {
  const ranked = Array.from(snapshot.project.files.values(), (file) => {
    const loads = file.role === 'entry' || file.role === 'module' ? loadCount(snapshot, file) : 0;
    const rank = (file.skipped ? 1000 : loads > 0 ? 0 : 100) + 2 * depthOf(file) + (file.role === 'entry' ? 0 : 1);
    return { path: file.path, rank, loads };
  });
  return ranked.sort((a, b) => a.rank - b.rank || b.loads - a.loads)[0]?.path ?? null;
}

export function depthOf({ path }: ProjectFile): number {
  return path.split('/').length;
}

/** How many of a file's loads could be followed. */
export function loadCount(snapshot: Snapshot, { path }: ProjectFile): number {
  return (
    loadsFrom(snapshot)
      .get(path)
      ?.filter(({ to }) => to).length ?? 0
  );
}

const loadsFrom = remembered(({ project }) => indexBy(project.loads, ({ from }) => from));
const loadsOf = remembered(({ project }) => indexBy(project.loads, ({ to }) => to));

const folders = remembered(({ project, name }) =>
  groupBy(project.files.values(), ({ path }) => posix.dirname(path))
    .sort(
      (a, b) =>
        Number(b.label === '.') - Number(a.label === '.') || compareText(a.label.toLowerCase(), b.label.toLowerCase()),
    )
    .map(({ label, members }) => ({ label: label === '.' ? `${name}/` : label, members })),
);

function callMarks({ calls, lines }: ProjectFile): CallMark[] {
  return calls.map(({ site, target, verdict }) => {
    const { line, column } = lines.positionOf(site.start);
    return [line, column, site.nameEnd - site.start, verdict.binding.outcome, target.kind === 'project'];
  });
}

export function loadItem(
  snapshot: Snapshot,
  { from, start, end, to, kind, reason, external, inCycle }: Load,
): LoadItem {
  const text = abridge(snapshot.project.files.get(from)?.text.slice(start, end) ?? '', 80);
  return { at: snapshot.locate({ file: from, start }), text, to, kind, reason, external, inCycle };
}
