// Finds findings by file, by command and by the key that the window knows them by.
import { createHash } from 'node:crypto';
import { fileOfKey, type FindingItem, type Standing } from '../../../contract/views/findings.ts';
import type { ProjectCommand } from '../../../core/project/command.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { cached } from '../../../core/text/groups.ts';
import { startingIn } from '../../../core/text/search.ts';
import { indexBy } from './lists.ts';
import { remembered, type Snapshot } from './snapshot.ts';

const openFindingsByFile = remembered(({ open }) => indexBy(open, ({ file }) => file));

export function findingsOf(snapshot: Snapshot, standing: Standing): readonly Finding[] {
  return standing === 'suppressed' ? snapshot.project.suppressed : snapshot[standing];
}

/** The open ones. */
export function findingsInFile(snapshot: Snapshot, file: string): readonly Finding[] {
  return openFindingsByFile(snapshot).get(file) ?? [];
}

/** The open ones inside a command's own text. */
export function findingsInCommand(snapshot: Snapshot, { file, definition }: ProjectCommand): Finding[] {
  return startingIn(definition, findingsInFile(snapshot, file));
}

export function findingItem(snapshot: Snapshot, finding: Finding): FindingItem {
  const { rule, severity, message } = finding;
  return { key: keyOf(snapshot, finding), rule, severity, message, ...snapshot.rangeOf(finding) };
}

export function keyOf(snapshot: Snapshot, finding: Finding): string {
  return keysIn(snapshot, finding.file).get(finding) ?? '';
}

export function findingByKey(snapshot: Snapshot, key: string): Finding | undefined {
  const keys = keysIn(snapshot, fileOfKey(key));
  for (const [finding, other] of keys) if (other === key) return finding;
  return undefined;
}

const everyFindingByFile = remembered(({ project }) =>
  indexBy([...project.findings, ...project.suppressed], ({ file }) => file),
);
const keysByFile = remembered(() => new Map<string, Map<Finding, string>>());

function keysIn(snapshot: Snapshot, file: string): Map<Finding, string> {
  return cached(keysByFile(snapshot), file, () => makeKeys(snapshot, file));
}

/** A key is made of the rule and the marked text, not the place, so the selection survives an edit above it. */
function makeKeys(snapshot: Snapshot, file: string): Map<Finding, string> {
  const text = snapshot.textOf(file);
  const seen = new Map<string, number>();
  const keys = new Map<Finding, string>();
  for (const finding of everyFindingByFile(snapshot).get(file) ?? []) {
    const marked = text.slice(finding.start, Math.min(finding.end, finding.start + 200));
    const digest = createHash('sha256').update(`${finding.rule} ${marked}`).digest('hex').slice(0, 8);
    const ordinal = (seen.get(digest) ?? 0) + 1;
    seen.set(digest, ordinal);
    keys.set(finding, `${digest}-${ordinal}:${file}`);
  }
  return keys;
}
