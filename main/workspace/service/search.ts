// Go to anything.
import { posix } from 'node:path';
import type { SearchHit } from '../../../contract/views/search.ts';
import { RULES } from '../../../core/rules/all.ts';
import { catalogId } from './command-ids.ts';
import { remembered, type Snapshot } from './snapshot.ts';

const MOST_HITS = 40;

interface Candidate {
  hit: SearchHit;
  /** This and the path are `comparable`. */
  name: string;
  /** What a search with a slash is matched against. */
  path: string;
  /** Among equally good matches, the lowest comes first. */
  rank: number;
}

/** `name:12` leads to a line of a file. */
export function search(snapshot: Snapshot, text: string): SearchHit[] {
  const [, words = text, line] = /^(.*):(\d{1,9})$/.exec(text.trim()) ?? [];
  const hits = bestOf(snapshot, words, line ? ['file'] : ['command', 'file', 'catalog', 'rule']);
  return hits.map((hit) => (line && hit.kind === 'file' ? { ...hit, at: { ...hit.at, line: Number(line) } } : hit));
}

/** The commands that a part of a name may mean, each name once. */
export function commandsLike(snapshot: Snapshot, part: string): SearchHit[] {
  const hits = bestOf(snapshot, part, ['command', 'catalog']);
  return hits.filter((hit, index) => hits.findIndex(({ label }) => label === hit.label) === index);
}

function bestOf(snapshot: Snapshot, words: string, kinds: SearchHit['kind'][]): SearchHit[] {
  const wanted = comparable(words);
  const scored: { hit: SearchHit; score: number }[] = [];
  for (const { hit, name, path, rank } of candidates(snapshot)) {
    if (!kinds.includes(hit.kind)) continue;
    const distance = Math.min(distanceOf(wanted, name), path.includes(wanted) ? 3 : Infinity);
    if (distance < Infinity) scored.push({ hit, score: distance * 1000 + rank * 100 + (wanted ? name.length : 0) });
  }
  return scored
    .sort((a, b) => a.score - b.score)
    .slice(0, MOST_HITS)
    .map(({ hit }) => hit);
}

function comparable(text: string): string {
  return text.toLowerCase().replaceAll('\\', '/').replace(/\s+/g, '');
}

/** 0 for the name itself, then its start, a part of it, and its letters in order. */
function distanceOf(wanted: string, name: string): number {
  const at = name.indexOf(wanted);
  if (at >= 0) return name === wanted ? 0 : at === 0 ? 1 : 2;
  let from = 0;
  let gaps = 0;
  for (const letter of wanted) {
    const next = name.indexOf(letter, from);
    if (next < 0) return Infinity;
    if (next > from) gaps++;
    from = next + 1;
  }
  return 3 + gaps;
}

const candidates = remembered(({ project }): Candidate[] => {
  const candidate = (hit: SearchHit, rank: number, path = '') => ({
    hit,
    rank,
    name: comparable(hit.label),
    path: comparable(path),
  });
  const isTest = (file: string) => project.files.get(file)?.role === 'test';
  return [
    ...project.commands
      .filter(({ definition }) => definition.kind !== 'script')
      .map(({ id, file, definition }) =>
        candidate({ kind: 'command', id, label: definition.name, detail: file }, isTest(file) ? 4 : 0),
      ),
    ...Array.from(project.files.keys(), (file) =>
      candidate(
        { kind: 'file', at: { file, line: 0, column: 1 }, label: posix.basename(file), detail: file },
        isTest(file) ? 5 : 1,
        file,
      ),
    ),
    ...project.catalog
      .names()
      .map((name) => candidate({ kind: 'catalog', id: catalogId(name), label: name, detail: '' }, 2)),
    ...RULES.map(({ id, help }) =>
      candidate({ kind: 'rule', id, label: id, detail: help.what.replaceAll('`', '') }, 3),
    ),
  ];
});
