import type { ListPage, ListWindow } from '../../../contract/list.ts';
import {
  SEVERITY_LABELS,
  STANDINGS,
  type FindingCounts,
  type FindingDetail,
  type FindingFilter,
  type FindingItem,
  type Grouping,
} from '../../../contract/views/findings.ts';
import { findingsConcerning } from '../../../core/project/concerning.ts';
import { RULES } from '../../../core/rules/all.ts';
import { SEVERITIES, type Finding } from '../../../core/rules/finding.ts';
import { matcherFor } from '../../../core/text/matching.ts';
import { compareText } from '../../../core/text/words.ts';
import { callAround } from './call-sites.ts';
import { commandById } from './command-ids.ts';
import { findingByKey, findingItem, findingsOf, keyOf } from './finding-index.ts';
import { compareLabels, groupBy, pageOf, type Group } from './lists.ts';
import type { Snapshot } from './snapshot.ts';
import { tallyOf } from './totals.ts';
import { explainInSource } from './trial.ts';

export function listFindings(
  snapshot: Snapshot,
  filter: FindingFilter,
  grouping: Grouping,
  window: ListWindow,
): ListPage<FindingItem> {
  const selected = findingByKey(snapshot, window.selected);
  return pageOf(groupFindings(filterFindings(snapshot, filter), grouping), window, {
    keyOf: (finding) => keyOf(snapshot, finding),
    itemOf: (finding) => findingItem(snapshot, finding),
    isSelected: (finding) => finding === selected,
  });
}

export function countFindings(snapshot: Snapshot, filter: FindingFilter): FindingCounts {
  const widened = (change: Partial<FindingFilter>) => filterFindings(snapshot, { ...filter, ...change });
  return {
    severities: tallyOf(widened({ severities: [...SEVERITIES] })),
    standings: {
      open: widened({ standing: 'open' }).length,
      suppressed: widened({ standing: 'suppressed' }).length,
      baselined: widened({ standing: 'baselined' }).length,
    },
    rules: groupBy(widened({ rule: '' }), ({ rule }) => rule)
      .map(({ label, members }) => ({ id: label, count: members.length }))
      .sort((a, b) => compareText(a.id, b.id)),
  };
}

export function findingToShow(
  snapshot: Snapshot,
  filter: FindingFilter,
  grouping: Grouping,
  preferredKey: string,
): FindingDetail | null {
  const findings = filterFindings(snapshot, filter);
  const preferred = findingByKey(snapshot, preferredKey);
  const finding =
    preferred && findings.includes(preferred) ? preferred : groupFindings(findings, grouping)[0]?.members[0];
  return finding ? detailOf(snapshot, finding) : null;
}

export function findingDetail(snapshot: Snapshot, key: string): FindingDetail | null {
  const finding = findingByKey(snapshot, key);
  return finding ? detailOf(snapshot, finding) : null;
}

function detailOf(snapshot: Snapshot, finding: Finding): FindingDetail {
  const file = snapshot.project.files.get(finding.file);
  const call = file && callAround(file, finding.start);
  const isAboutCall = call && call.verdict.binding.outcome !== 'unknown' && finding.end <= call.site.end;
  return {
    ...findingItem(snapshot, finding),
    standing: STANDINGS.find((standing) => findingsOf(snapshot, standing).includes(finding)) ?? 'open',
    related: finding.related.map((related) => ({ label: related.label, ...snapshot.locate(related) })),
    call: isAboutCall ? explainInSource(snapshot, file, call) : null,
    help: RULES.find(({ id }) => id === finding.rule)?.help ?? null,
  };
}

export function filterFindings(snapshot: Snapshot, filter: FindingFilter): Finding[] {
  const matches = matcherFor(filter.search);
  return candidatesFor(snapshot, filter).filter(
    (finding) =>
      filter.severities.includes(finding.severity) &&
      (!filter.rule || finding.rule === filter.rule) &&
      (!filter.file || finding.file === filter.file) &&
      (!filter.search || matches(`${finding.rule} ${finding.file} ${finding.message}`)),
  );
}

function candidatesFor(snapshot: Snapshot, filter: FindingFilter): readonly Finding[] {
  const findings = findingsOf(snapshot, filter.standing);
  if (!filter.command) return findings;
  const command = commandById(snapshot, filter.command);
  return command ? findingsConcerning(command, snapshot.project, findings) : [];
}

/** The groups with the gravest findings come first. */
function groupFindings(findings: readonly Finding[], grouping: Grouping): Group<Finding>[] {
  const labelOf = (finding: Finding) =>
    grouping === 'severity' ? SEVERITY_LABELS[finding.severity] : finding[grouping];
  return groupBy(findings, labelOf)
    .map((group) => ({ group, tally: tallyOf(group.members) }))
    .map(({ group, tally }) => ({ group, rank: SEVERITIES.findIndex((severity) => tally[severity] > 0) }))
    .sort((a, b) => a.rank - b.rank || compareLabels(a.group, b.group))
    .map(({ group }) => group);
}
