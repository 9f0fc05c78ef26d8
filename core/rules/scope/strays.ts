import type { Project } from '../../project/project.ts';
import { describeCause } from '../../scope/causes.ts';
import type { Cause } from '../../scope/mishaps.ts';
import type { CallSite } from '../../summary/summary.ts';
import type { Problem } from '../finding.ts';

/** Reports each call that is out of sight for one of some causes, once, naming the first script that gets there. */
export function reportStrays(
  causes: readonly Cause['kind'][],
  project: Project,
  report: (file: string, problem: Problem) => void,
): void {
  const reported = new Set<CallSite>();
  for (const { file, site, entry, command, cause } of project.mishaps.strays) {
    if (!causes.includes(cause.kind) || reported.has(site)) continue;
    reported.add(site);
    report(file, {
      at: { start: site.start, end: site.nameEnd },
      ...describeCause(command, cause, { from: file, entry }, project),
    });
  }
}
