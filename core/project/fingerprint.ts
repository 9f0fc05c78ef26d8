// Names a finding in a way that outlives edits elsewhere in its file, for the baseline and for SARIF.
// Baselines store these, so a change to how they are made needs a new version of that format.
import type { Finding } from '../rules/finding.ts';
import type { Project, ProjectFile } from './project.ts';

/** How much of the line counts, on each side of the finding's start. A minified script is one long line. */
const REACH = 200;

/**
 * A different fingerprint for each finding, suppressed ones included. It depends on the rule, the path and the text of
 * the finding's first line without its white space; not on line numbers, line ends, the message or the severity.
 * Findings that agree in all of those are numbered in source order.
 */
export function fingerprints(project: Pick<Project, 'files' | 'findings' | 'suppressed'>): Map<Finding, string> {
  const result = new Map<Finding, string>();
  const counts = new Map<string, number>();
  for (const finding of [...project.findings, ...project.suppressed]) {
    const file = project.files.get(finding.file);
    const digest = hash([finding.rule, finding.file, file ? codeAround(file, finding.start) : ''].join('\n'));
    const count = (counts.get(digest) ?? 0) + 1;
    counts.set(digest, count);
    result.set(finding, `${digest}:${count}`);
  }
  return result;
}

function codeAround({ text, lines }: ProjectFile, start: number): string {
  const { line } = lines.positionOf(start);
  const before = text.slice(Math.max(lines.startOf(line), start - 4 * REACH), start);
  const after = text.slice(start, Math.min(lines.startOf(line + 1), start + 4 * REACH));
  return `${before.replace(/\s+/g, '').slice(-REACH)}\n${after.replace(/\s+/g, '').slice(0, REACH)}`;
}

/** 64 bits, as two multiplicative hashes of 32. `core` has no crypto, and nothing here needs to resist an attacker. */
function hash(text: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
