import type { Suppression } from '../summary/summary.ts';
import { contains } from '../text/span.ts';
import { compareText } from '../text/words.ts';
import type { Finding, ProjectFile, ProjectOptions } from './project.ts';

/** Puts findings in order, once each, with the user's severities and suppressions applied. */
export function settleFindings(
  raw: Finding[],
  files: ReadonlyMap<string, ProjectFile>,
  severities: ProjectOptions['severities'],
): { findings: Finding[]; suppressed: Finding[] } {
  const findings: Finding[] = [];
  const suppressed: Finding[] = [];
  raw.sort((a, b) => comparePlaces(a, b) || compareText(a.message, b.message));
  raw.forEach((finding, index) => {
    const before = raw[index - 1];
    const severity = severities?.get(finding.rule) ?? finding.severity;
    if (severity === 'off' || (before && comparePlaces(before, finding) === 0 && before.message === finding.message))
      return;
    const file = files.get(finding.file);
    const isSuppressed = file?.summary?.suppressions.some((suppression) => covers(suppression, finding, file.text));
    (isSuppressed ? suppressed : findings).push(severity === finding.severity ? finding : { ...finding, severity });
  });
  return { findings, suppressed };
}

function comparePlaces(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.start - b.start || compareText(a.rule, b.rule) || a.end - b.end;
}

function covers(suppression: Suppression, finding: Finding, text: string): boolean {
  const { rules, about } = suppression;
  if (!contains(suppression, finding.start) || (rules && !rules.includes(finding.rule))) return false;
  const words = `${text.slice(finding.start, finding.end)} ${finding.message}`.toLowerCase().split(/[^\w-]+/);
  return about === null || words.some((word) => word.replace(/^-/, '') === about.toLowerCase().replace(/^[-$]/, ''));
}
