import type { Project } from '../../project/project.ts';
import { describeCause } from '../../scope/causes.ts';
import type { Cause, Stray } from '../../scope/mishaps.ts';
import type { CallSite } from '../../summary/summary.ts';
import { compareText } from '../../text/words.ts';
import type { Problem } from '../finding.ts';
import { withDoubt, type Doubt } from '../shared/doubt.ts';

interface Judging {
  isInnocent?(stray: Stray): boolean;
  doubtAbout?(stray: Stray): Doubt | undefined;
}

/** Reports each call that is out of sight for one of some causes, once, naming the first script that gets there. */
export function reportStrays(
  causes: readonly Cause['kind'][],
  project: Project,
  report: (file: string, problem: Problem) => void,
  { isInnocent, doubtAbout }: Judging = {},
): void {
  const reported = new Set<CallSite>();
  // File by file, so that each is parsed again only once.
  for (const stray of project.mishaps.strays.toSorted((a, b) => compareText(a.file, b.file))) {
    const { file, site, entry, command, cause } = stray;
    if (!causes.includes(cause.kind) || reported.has(site)) continue;
    reported.add(site);
    if (isInnocent?.(stray)) continue;
    const at = { start: site.start, end: site.nameEnd };
    const problem = { at, ...describeCause(command, cause, { from: file, entry }, project) };
    report(file, withDoubt(problem, doubtAbout?.(stray)));
  }
}
