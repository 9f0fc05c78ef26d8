import type { ListPage, ListWindow } from '../../../contract/list.ts';
import type { Visibility, VisibleItem } from '../../../contract/views/scope.ts';
import type { Visible } from '../../../core/project/project.ts';
import { matcherFor } from '../../../core/text/matching.ts';
import type { Place } from '../../../core/text/span.ts';
import { groupBy, pageOf, type Group } from './lists.ts';
import { remembered, type Snapshot } from './snapshot.ts';

/** By the module, or else the file, that each name comes from. This file's own are first. */
export function listVisible(
  snapshot: Snapshot,
  file: string,
  line: number,
  search: string,
  window: ListWindow,
): ListPage<VisibleItem> {
  const matches = matcherFor(search);
  const visible = visibleAt(snapshot, file, line).filter((name) => matches(spelling(name)));
  const groups = groupBy(visible, ({ declared }) => {
    const module = declared.file !== file && snapshot.project.files.get(declared.file)?.module;
    return module ? `Module ${module.name}` : declared.file;
  });
  const rank = ({ label }: Group<Visible>) => (label === file ? 0 : snapshot.project.files.has(label) ? 1 : 2);
  groups.sort((a, b) => rank(a) - rank(b));
  return pageOf(groups, window, {
    keyOf: (name) => `${name.kind} ${spelling(name)}`,
    itemOf: (name) => itemOf(snapshot, name),
  });
}

export function visibility(snapshot: Snapshot, file: string, line: number, name: string): Visibility | null {
  const at = placeAt(snapshot, file, line);
  if (!at) return null;
  const { visible, message, related } = snapshot.project.explainVisibility(name, at);
  return { visible, message, related: related.map((place) => ({ label: place.label, ...snapshot.locate(place) })) };
}

/** Each key of a search, and each scroll, asks about the same place again. */
const lastAsked = remembered(() => ({ place: '', visible: [] as Visible[] }));

function visibleAt(snapshot: Snapshot, file: string, line: number): Visible[] {
  const last = lastAsked(snapshot);
  const place = `${line}:${file}`;
  if (last.place !== place) {
    const at = placeAt(snapshot, file, line);
    Object.assign(last, { place, visible: at ? snapshot.project.visibleAt(at) : [] });
  }
  return last.visible;
}

/** Where a line's code starts, or for line 0 the end of the file. */
function placeAt({ project }: Snapshot, path: string, line: number): Place | undefined {
  const file = project.files.get(path);
  if (!file) return undefined;
  const start =
    line === 0 ? file.text.length : file.lines.startOf(line) + Math.max(0, file.lines.textOf(line).search(/\S/));
  return { file: path, start, end: start };
}

function spelling({ kind, name }: Visible): string {
  return kind === 'variable' && !name.startsWith('$') ? `$${name}` : name;
}

function itemOf(snapshot: Snapshot, visible: Visible): VisibleItem {
  return {
    kind: visible.kind,
    name: spelling(visible),
    declared: snapshot.locate(visible.declared),
    through: visible.through.map((place) => snapshot.locate(place)),
    hides: visible.hides.map(({ name, place }) => ({ name, at: place && snapshot.locate(place) })),
  };
}
