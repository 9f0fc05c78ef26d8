// The folders that the fuzzer damages.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { RULES } from '../../core/rules/all.ts';
import { DECLARATIONS, SNIPPETS } from '../oracle/syntax/recorded.ts';
import { scriptsIn } from '../oracle/syntax/scripts.ts';
import type { Folder } from './invariants.ts';

/** The samples are long and few, so each is listed this many times to get its share of the damage. */
const SAMPLE_WEIGHT = 10;
const SNIPPETS_IN_FILE = 20;

/** These keep one case quick. */
const LONGEST_FILE = 10_000;
const MOST_FILES = 4;

/** Each rule's bad example, the parser's snippets, and samples of the language and of launches of every kind. */
export function ownFolders(): Folder[] {
  const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
  const launches = {
    'run.cmd': sample('run.cmd'),
    'main.ps1': sample('launches.ps1'),
    'job.ps1': 'param([int]$Days, [switch]$All)',
  };
  const samples = [launches, ...[...DECLARATIONS, sample('dynamic.ps1')].map(withOneScript)];
  return [
    ...RULES.map(({ help: { bad } }) => (typeof bad === 'string' ? withOneScript(bad) : bad)),
    ...inGroups(SNIPPETS, SNIPPETS_IN_FILE).map((snippets) => withOneScript(snippets.join('\n'))),
    ...Array.from({ length: SAMPLE_WEIGHT }, () => samples).flat(),
  ];
}

/** The shorter scripts under a folder, a few neighbours at a time. */
export function foldersIn(root: string): Folder[] {
  const neighbours = new Map<string, [string, string][]>();
  for (const { path, text } of scriptsIn(root)) {
    if (text.length >= LONGEST_FILE) continue;
    const parent = posix.dirname(path);
    neighbours.set(parent, [...(neighbours.get(parent) ?? []), [path, text]]);
  }
  return [...neighbours.values()].flatMap((files) => inGroups(files, MOST_FILES).map(Object.fromEntries));
}

function withOneScript(text: string): Folder {
  return { 'main.ps1': text };
}

function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
