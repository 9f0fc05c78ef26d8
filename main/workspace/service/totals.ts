import type { Totals } from '../../../contract/status.ts';
import type { Tally } from '../../../contract/views/findings.ts';
import { ASSUMED_TARGETS, NEWEST } from '../../../core/binding/versions.ts';
import type { ProjectFile } from '../../../core/project/project.ts';
import type { Finding, Severity } from '../../../core/rules/finding.ts';
import { listOf } from '../../../core/text/words.ts';
import { remembered, rememberedForCalls, type Snapshot } from './snapshot.ts';

const NO_CALLS = { binds: 0, fails: 0, unknown: 0, programs: 0, assumed: 0 };
const CALL_KINDS = Object.keys(NO_CALLS) as (keyof typeof NO_CALLS)[];

export function totalsOf(snapshot: Snapshot): Totals {
  const { error, warning, hint } = tallyOf(snapshot.open);
  const { binds, fails, unknown } = callTotals(snapshot);
  return {
    files: snapshot.project.files.size,
    errors: error,
    warnings: warning,
    hints: hint,
    calls: binds + fails + unknown,
    checked: binds + fails,
  };
}

export const callTotals = remembered(({ project }) => {
  const totals = { ...NO_CALLS };
  for (const file of project.files.values()) {
    const counts = countCalls(file);
    for (const kind of CALL_KINDS) totals[kind] += counts[kind];
  }
  return totals;
});

/** Calls to programs are counted apart: PowerShell does not bind them, so there is nothing to check. */
const countCalls = rememberedForCalls((calls) => {
  const counts = { ...NO_CALLS };
  for (const { target, verdict } of calls) {
    counts[target.kind === 'program' ? 'programs' : verdict.binding.outcome]++;
    if (target.kind === 'project' && target.assumed) counts.assumed++;
  }
  return counts;
});

export function tallyOf(findings: readonly Finding[]): Tally {
  const tally = { error: 0, warning: 0, hint: 0 };
  for (const { severity } of findings) tally[severity]++;
  return tally;
}

/** Hints are shown only on request, so they earn no mark in a list. */
export function worstOf(findings: readonly Finding[]): Severity | null {
  const { error, warning } = tallyOf(findings);
  return error > 0 ? 'error' : warning > 0 ? 'warning' : null;
}

/** The oldest and the newest version that any of the files is for, as "5.1 and 7". */
export function targetsOf(files: Iterable<ProjectFile>): string {
  const versions = new Set<number>();
  for (const { targets } of files) for (const version of targets.versions) versions.add(version);
  const sorted = [...(versions.size > 0 ? versions : ASSUMED_TARGETS.versions)].sort((a, b) => a - b);
  const ends = sorted.length > 2 ? [...sorted.slice(0, 1), ...sorted.slice(-1)] : sorted;
  const names = ends.map((version) => (version === NEWEST && (ends[0] ?? 0) < 6 ? '7' : version.toFixed(1)));
  return listOf(names);
}
