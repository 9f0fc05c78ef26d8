// What every long list shares: groups, folding and paging.
import type { Heading, ListPage, ListRow, ListWindow, Ranking } from '../../../contract/list.ts';
import { append } from '../../../core/text/groups.ts';
import { compareText } from '../../../core/text/words.ts';

export interface Group<Member> {
  label: string;
  members: readonly Member[];
}

interface Presenter<Member, Item> {
  keyOf(member: Member): string;
  itemOf(member: Member): Item;
  /** Whether it is the selected one, where that is quicker to tell than by making its key. */
  isSelected?(member: Member): boolean;
}

/** Only the members in the window are turned into items. */
export function pageOf<Member, Item>(
  groups: readonly Group<Member>[],
  window: ListWindow,
  { keyOf, itemOf, isSelected = (member) => keyOf(member) === window.selected }: Presenter<Member, Item>,
): ListPage<Item> {
  const folded = new Set(window.folded);
  const sections: { start: number; heading: Heading; members: readonly Member[] }[] = [];
  let total = 0;
  let items = 0;
  let selectedIndex: number | null = null;
  for (const { label, members } of groups) {
    if (members.length === 0) continue;
    // The slash tells it from an item: a file's path can be both a label and the id of that script.
    const key = `${label}/`;
    const heading: Heading = { kind: 'heading', key, label, count: members.length, folded: folded.has(key) };
    const shown = heading.folded ? [] : members;
    const position: number = window.selected && selectedIndex === null ? shown.findIndex(isSelected) : -1;
    if (position >= 0) selectedIndex = total + 1 + position;
    sections.push({ start: total, heading, members: shown });
    total += 1 + shown.length;
    items += members.length;
  }

  const wanted = window.from ?? (selectedIndex ?? 0) - (window.count >> 1);
  const from = Math.max(0, Math.min(wanted, total - window.count));
  const end = from + window.count;
  const rows: ListRow<Item>[] = [];
  for (const { start, heading, members } of sections) {
    if (start >= end) break;
    if (start >= from) rows.push(heading);
    for (const member of members.slice(Math.max(0, from - start - 1), end - start - 1)) {
      rows.push({ kind: 'item', key: keyOf(member), item: itemOf(member) });
    }
  }
  return { total, items, from, rows, selectedIndex };
}

/** In the order in which each label first occurs. */
export function groupBy<Member>(members: Iterable<Member>, labelOf: (member: Member) => string): Group<Member>[] {
  return Array.from(indexBy(members, labelOf), ([label, members]) => ({ label, members }));
}

/** As a reader would look for them: whatever their case. */
export function compareLabels(a: { label: string }, b: { label: string }): number {
  return compareText(a.label.toLowerCase(), b.label.toLowerCase());
}

export function filterGroups<Member>(
  groups: readonly Group<Member>[],
  isKept: (member: Member, label: string) => boolean,
): Group<Member>[] {
  return groups.map(({ label, members }) => ({ label, members: members.filter((member) => isKept(member, label)) }));
}

export function indexBy<Key, Member>(members: Iterable<Member>, keyOf: (member: Member) => Key): Map<Key, Member[]> {
  const index = new Map<Key, Member[]>();
  for (const member of members) append(index, keyOf(member), member);
  return index;
}

export function firstOf<Member, Item>(
  members: readonly Member[],
  most: number,
  itemOf: (member: Member) => Item,
): Ranking<Item> {
  return { first: members.slice(0, most).map(itemOf), total: members.length };
}
