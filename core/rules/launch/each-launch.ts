import { launchesInBatch } from '../../launch/batch.ts';
import type { Launch } from '../../launch/host.ts';
import { launchesInScript } from '../../launch/script-launches.ts';
import type { FileSummary } from '../../summary/summary.ts';
import { cached } from '../../text/groups.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';

const launchesBySummary = new WeakMap<FileSummary, Launch[]>();

/** The checks of a rule that looks at launches in scripts and in batch files alike. A batch file has no tree. */
export function onEachLaunch(check: (launch: Launch) => Problem | undefined): Pick<Rule, 'inScript' | 'onProject'> {
  return {
    inScript(script, { report }) {
      for (const problem of launchesInScript(script).map(check)) if (problem) report(problem);
    },
    onProject({ files }, report) {
      for (const { role, path, text, summary } of files.values()) {
        if (role !== 'launcher' || !summary) continue;
        const launches = cached(launchesBySummary, summary, () => launchesInBatch(text, path));
        for (const problem of launches.map(check)) if (problem) report(path, problem);
      }
    },
  };
}
