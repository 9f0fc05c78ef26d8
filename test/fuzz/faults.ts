// Folders to damage, and the run over them that the tests and `npm run fuzz` share.
import { readFileSync } from 'node:fs';
import { RULES } from '../../core/rules/all.ts';
import { TOUR } from '../oracle/syntax/recorded.ts';
import { checkAnalysis, checkParser, checkSplitter } from './invariants.ts';
import { mutants, seeded } from './mutate.ts';

type Folder = Record<string, string>;

export interface Fault {
  files: Folder;
  message: string;
}

/** A tour of the language, launches of every kind, and each rule's bad example. */
export function ownFolders(): Folder[] {
  const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
  const launches = {
    'run.cmd': sample('run.cmd'),
    'main.ps1': sample('launches.ps1'),
    'job.ps1': 'param([int]$Days, [switch]$All)',
  };
  const examples = RULES.map(({ help: { bad } }) => (typeof bad === 'string' ? { 'main.ps1': bad } : bad));
  return [...examples, ...Array.from({ length: 15 }, () => [{ 'main.ps1': TOUR }, launches]).flat()];
}

/** Damages one file of a folder, `count` times over. */
export function* faultsIn(folders: readonly Folder[], seed: number, count: number): Generator<Fault> {
  const next = seeded(seed);
  for (let run = 0; run < count; run++) {
    const folder = folders[next(folders.length)] ?? {};
    const paths = Object.keys(folder);
    const path = paths[next(paths.length)] ?? '';
    const [text = ''] = mutants([folder[path] ?? ''], next(2 ** 31), 1, 4);
    const files = { ...folder, [path]: text };
    try {
      checkParser(text);
      checkSplitter(text);
      checkAnalysis(files);
    } catch (error) {
      yield { files, message: error instanceof Error ? error.message : String(error) };
    }
  }
}
