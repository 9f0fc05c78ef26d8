import { syntaxError } from '../rules/declarations/syntax-error.ts';
import type { Finding } from '../rules/finding.ts';
import type { Suppression } from '../summary/summary.ts';
import { countWhile, spanAround } from '../text/search.ts';
import { compareText } from '../text/words.ts';
import type { ProjectFile, ProjectOptions } from './project.ts';

/** Puts findings in order, once each, with the user's severities and suppressions applied. */
export function settleFindings(
  raw: Finding[],
  files: ReadonlyMap<string, ProjectFile>,
  severities: ProjectOptions['severities'],
): { findings: Finding[]; suppressed: Finding[] } {
  const findings: Finding[] = [];
  const suppressed: Finding[] = [];
  let sweep: Sweep | undefined;
  raw.sort((a, b) => comparePlaces(a, b) || compareText(a.message, b.message));
  raw.forEach((finding, index) => {
    const before = raw[index - 1];
    const severity = severities?.get(finding.rule) ?? finding.severity;
    if (severity === 'off' || (before && comparePlaces(before, finding) === 0 && before.message === finding.message))
      return;
    const file = files.get(finding.file);
    if (isEcho(finding, file)) return;
    if (sweep?.file !== file) sweep = file && new Sweep(file);
    const isSuppressed = sweep?.suppresses(finding);
    (isSuppressed ? suppressed : findings).push(severity === finding.severity ? finding : { ...finding, severity });
  });
  return { findings, suppressed };
}

/** What a syntax error has garbled is not what its author wrote. */
function isEcho({ rule, start }: Finding, file: ProjectFile | undefined): boolean {
  return rule !== syntaxError.id && !!spanAround(start, file?.summary?.garbled ?? []);
}

function comparePlaces(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.start - b.start || compareText(a.rule, b.rule) || a.end - b.end;
}

/** Passes through one file's suppressions, which must be asked about its findings in order. */
class Sweep {
  readonly file: ProjectFile;
  /** The next is last. */
  readonly #ahead: Suppression[];
  #around: Suppression[] = [];

  constructor(file: ProjectFile) {
    this.file = file;
    this.#ahead = file.summary?.suppressions.toSorted((a, b) => b.start - a.start) ?? [];
  }

  suppresses(finding: Finding): boolean {
    const reached = this.#ahead.splice(countWhile(this.#ahead, ({ start }) => start > finding.start));
    this.#around = this.#around.concat(reached).filter(({ end }) => finding.start < end);
    return this.#around.some((suppression) => isAbout(suppression, finding, this.file.text));
  }
}

function isAbout({ rules, about }: Suppression, finding: Finding, text: string): boolean {
  if (rules && !rules.includes(finding.rule)) return false;
  if (about === null) return true;
  const words = `${text.slice(finding.start, finding.end)} ${finding.message}`.toLowerCase().split(/[^\w-]+/);
  return words.some((word) => word.replace(/^-/, '') === about.toLowerCase().replace(/^[-$]/, ''));
}
