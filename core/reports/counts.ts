// Findings and calls, counted and ranked.
import type { Call } from '../project/project.ts';
import { SEVERITIES, type Finding, type Severity } from '../rules/finding.ts';
import { append } from '../text/groups.ts';
import { counted } from '../text/words.ts';

/** "2 errors, 7 warnings, 1 hint". */
export function tally(findings: readonly Finding[]): string {
  const counts = SEVERITIES.map((severity) => [countOf(findings, severity), severity] as const);
  return counts.flatMap(([count, severity]) => (count > 0 ? counted(count, severity) : [])).join(', ') || 'No findings';
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** The group with most errors first, then by warnings, then by hints. */
export function worstFirst(findings: readonly Finding[], key: 'rule' | 'file'): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) append(groups, finding[key], finding);
  return [...groups]
    .map((group) => ({ group, counts: SEVERITIES.map((severity) => countOf(group[1], severity)) }))
    .sort((a, b) => a.counts.reduce((order, count, index) => order || (b.counts[index] as number) - count, 0))
    .map(({ group }) => group);
}

export function outcomesOf(calls: readonly Call[]): { binds: number; fails: number; unknown: number } {
  const counts = { binds: 0, fails: 0, unknown: 0 };
  for (const { verdict } of calls) counts[verdict.binding.outcome]++;
  return counts;
}

/** How many calls are sure to end in each set. */
export function callsBySet(calls: readonly Call[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { binding } of calls.map(({ verdict }) => verdict)) {
    const set = binding.outcome === 'binds' && binding.sets.length === 1 ? binding.sets[0] : undefined;
    if (set !== undefined) counts.set(set, (counts.get(set) ?? 0) + 1);
  }
  return counts;
}
