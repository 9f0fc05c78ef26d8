// What changes in a folder's analysis when its scripts are respelled. Nothing should.
import type { Project } from '../../core/project/project.ts';
import { RULES } from '../../core/rules/all.ts';
import { parse } from '../../core/syntax/parse.ts';
import type { Folder } from '../fuzz/invariants.ts';
import { generateCases, readFamilies } from '../oracle/idioms/families.ts';
import { linkTexts } from '../oracle/link.ts';
import { respell, subjectOf } from './respellings.ts';

export interface Difference {
  respelling: string;
  change: 'gained' | 'lost';
  severity: string;
  rule: string;
  message: string;
  file: string;
  line: number;
  /** The respelled text of that file. */
  text: string;
}

/** Each rule's examples, and so many folders of each family of idioms. */
export function ownExamples(seed: number, count: number): Folder[] {
  const examples = RULES.flatMap(({ help: { bad, good } }) => [bad, good]);
  return [
    ...examples.map((example) => (typeof example === 'string' ? { 'main.ps1': example } : example)),
    ...readFamilies().flatMap((family) => generateCases(family, seed, count).map(({ folder }) => folder)),
  ];
}

export function differencesIn(folder: Folder, respellings: readonly string[]): Difference[] {
  const project = linkTexts(folder);
  const original = findingsByPlace(project);
  const scripts = [...project.files.values()]
    .filter(({ path }) => /\.psm?1$/i.test(path))
    .map((file) => subjectOf(parse(file.text), file, project))
    .filter(({ problems, text }) => problems.length === 0 && !text.includes('--%'));

  return respellings.flatMap((respelling) => {
    const texts = { ...folder };
    for (const script of scripts) texts[script.file.path] = respell(script, respelling);
    if (scripts.every(({ file }) => texts[file.path] === file.text)) return [];
    const now = findingsByPlace(linkTexts(texts));
    const only = (one: typeof now, other: typeof now, change: Difference['change']) =>
      [...one].flatMap(([key, found]) =>
        other.has(key) ? [] : { respelling, change, ...found, text: texts[found.file] },
      );
    return [...only(now, original, 'gained'), ...only(original, now, 'lost')];
  });
}

/** The errors and warnings. */
function findingsByPlace({ findings, files }: Project) {
  return new Map(
    findings
      .filter(({ severity }) => severity !== 'hint')
      .map(({ file, start, severity, rule, message }) => {
        const { line } = files.get(file).lines.positionOf(start);
        return [`${file}:${line} ${severity} ${rule}`, { severity, rule, message, file, line }];
      }),
  );
}
