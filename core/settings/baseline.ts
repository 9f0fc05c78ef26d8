// The findings that a team has accepted, so that only new ones fail its build.
import { fingerprints } from '../project/fingerprint.ts';
import type { Project } from '../project/project.ts';
import type { Finding } from '../rules/finding.ts';
import { compareText } from '../text/words.ts';
import { fromNewerVersion } from './json-document.ts';

const FORMAT = 'bindscope-baseline';
const VERSION = 1;

export interface BaselineEntry {
  /** Relative to the baseline's folder, so that one baseline serves whichever part of a project is checked. */
  file: string;
  rule: string;
  fingerprint: string;
  /** For whoever reviews the file. It plays no part in matching. */
  message: string;
}

/** The entries, or else what is wrong with the text, in a sentence. */
export function readBaseline(text: string): BaselineEntry[] | string {
  let data: { format?: unknown; version?: unknown; findings?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    const fault = /^<{7}/m.test(text) ? 'It has an unresolved merge conflict' : 'It is not valid JSON';
    return `${fault}. Mend it, or delete it and write the baseline again.`;
  }
  if (data?.format !== FORMAT || typeof data.version !== 'number') return 'It is not a Bindscope baseline.';
  if (data.version > VERSION) return fromNewerVersion(data.version, VERSION);
  if (Array.isArray(data.findings) && data.findings.every(isEntry)) return data.findings;
  return 'Its list of findings is damaged. Delete it and write the baseline again.';
}

/** One entry a line, in an order that moving code does not change, so that its diffs are small. */
export function writeBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries
    .map(({ file, rule, fingerprint, message }) => `\n    ${JSON.stringify({ file, rule, fingerprint, message })}`)
    .sort(compareText);
  const list = lines.length > 0 ? `${lines.join(',')}\n  ` : '';
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "findings": [${list}]\n}\n`;
}

/** What each finding's entry would be. `rebase` turns a path in the project into one from the baseline's folder. */
export function entriesOf(project: Project, rebase: (file: string) => string): Map<Finding, BaselineEntry> {
  const moved = project.findings.map((finding) => ({ ...finding, file: rebase(finding.file) }));
  const withFindings = new Set(project.findings.map(({ file }) => file));
  const files = new Map(
    [...project.files].flatMap(([path, file]) => (withFindings.has(path) ? [[rebase(path), file]] : [])),
  );
  const prints = fingerprints({ files, findings: moved, suppressed: [] });
  return new Map(
    moved.map((finding, index) => {
      const { file, rule, message } = finding;
      return [project.findings[index] as Finding, { file, rule, fingerprint: prints.get(finding) as string, message }];
    }),
  );
}

function isEntry(entry: Partial<Record<keyof BaselineEntry, unknown>> | null): entry is BaselineEntry {
  return [entry?.file, entry?.rule, entry?.fingerprint, entry?.message].every((field) => typeof field === 'string');
}
