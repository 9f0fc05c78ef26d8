import type { Tally } from '../../../contract/views/findings.ts';
import type { Overview } from '../../../contract/views/overview.ts';
import type { Call, Project, ProjectFile } from '../../../core/project/project.ts';
import { RULES } from '../../../core/rules/all.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { cached } from '../../../core/text/groups.ts';
import { calleeName } from './call-list.ts';
import { depthOf } from './file-list.ts';
import { compareLabels, firstOf, groupBy, indexBy } from './lists.ts';
import { countFollowedLoads } from './loads.ts';
import { remembered, rememberedForCalls, type Snapshot } from './snapshot.ts';
import { callTotals, tallyOf } from './totals.ts';

const MOST_LISTED = 300;

export const overview = remembered((snapshot): Overview => {
  const { project, open } = snapshot;
  const files = [...project.files.values()];
  return {
    contents: contentsOf(project, files),
    calls: callTotals(snapshot),
    unchecked: uncheckedOf(files),
    loads: loadTotals(project),
    entries: entriesOf(snapshot, files),
    modules: modulesOf(project),
    rules: firstOf(gravestFirst(open, 'rule'), MOST_LISTED, ({ label, tally }) => ({
      id: label,
      what: RULES.find(({ id }) => id === label)?.help.what ?? '',
      tally,
    })),
    files: firstOf(gravestFirst(open, 'file'), MOST_LISTED, ({ label, tally }) => ({ file: label, tally })),
    skipped: firstOf(
      files.filter(({ skipped }) => skipped),
      MOST_LISTED,
      ({ path, skipped }) => ({ file: path, cause: skipped ?? '' }),
    ),
    crashes: firstOf(snapshot.crashes, MOST_LISTED, ({ rule, file, message }) =>
      [rule, file, message].filter(Boolean).join(': '),
    ),
  };
});

function contentsOf(project: Project, files: ProjectFile[]): Overview['contents'] {
  const tests = files.filter(({ role }) => role === 'test').length;
  return {
    scripts: files.filter(({ path, role }) => role !== 'test' && path.toLowerCase().endsWith('.ps1')).length,
    modules: project.modules.length,
    functions: project.commands.filter(({ definition }) => definition.kind !== 'script').length,
    tests,
    lines: files.reduce((sum, { lines, text }) => sum + (text ? lines.count : 0), 0),
  };
}

/** Those that load most come first, and then those nearest the top of the folder. */
function entriesOf(snapshot: Snapshot, files: ProjectFile[]): Overview['entries'] {
  const entries = files
    .filter(({ role, skipped }) => !skipped && (role === 'entry' || role === 'launcher'))
    .map((file) => ({ file, loads: countFollowedLoads(snapshot, file.path), depth: depthOf(file) }))
    .sort((a, b) => b.loads - a.loads || a.depth - b.depth);
  return firstOf(entries, MOST_LISTED, ({ file, loads }) => ({
    file: file.path,
    commandId: file.commands.find(({ definition }) => definition.kind === 'script')?.id ?? null,
    loads,
  }));
}

function uncheckedOf(files: ProjectFile[]): Overview['unchecked'] {
  const byName = new Map<string, { first: Call; count: number }>();
  for (const file of files) {
    for (const [name, calls] of uncheckedByName(file)) {
      cached(byName, name, () => ({ first: calls[0] as Call, count: 0 })).count += calls.length;
    }
  }
  const commonestFirst = [...byName.values()].sort((a, b) => b.count - a.count);
  return firstOf(commonestFirst, MOST_LISTED, ({ first, count }) => {
    const { binding } = first.verdict;
    return {
      name: calleeName(first),
      count,
      reason: binding.outcome === 'unknown' ? firstSentence(binding.reason) : '',
    };
  });
}

const uncheckedByName = rememberedForCalls((calls) =>
  indexBy(
    calls.filter(({ target, verdict }) => verdict.binding.outcome === 'unknown' && target.kind !== 'program'),
    (call) => calleeName(call).toLowerCase(),
  ),
);

function loadTotals({ loads }: Project): Overview['loads'] {
  const totals = { followed: 0, external: 0, unresolved: 0, inCycles: 0 };
  for (const { to, external, isEmpty, inCycle } of loads) {
    totals[to || isEmpty ? 'followed' : external ? 'external' : 'unresolved']++;
    if (inCycle) totals.inCycles++;
  }
  return totals;
}

function modulesOf({ modules, commands }: Project): Overview['modules'] {
  const functions = commands.filter(({ definition, parent }) => definition.kind !== 'script' && !parent);
  const byModule = indexBy(functions, ({ module }) => module?.file);
  const counted = modules.map(({ name, file }) => {
    const own = byModule.get(file) ?? [];
    return { name, file, functions: own.length, exported: own.filter(({ exported }) => exported).length };
  });
  return firstOf(
    counted.sort((a, b) => b.functions - a.functions),
    MOST_LISTED,
    (module) => module,
  );
}

function gravestFirst(findings: readonly Finding[], by: 'rule' | 'file'): { label: string; tally: Tally }[] {
  return groupBy(findings, (finding) => finding[by])
    .map(({ label, members }) => ({ label, tally: tallyOf(members) }))
    .sort(
      (a, b) =>
        b.tally.error - a.tally.error ||
        b.tally.warning - a.tally.warning ||
        b.tally.hint - a.tally.hint ||
        compareLabels(a, b),
    );
}

function firstSentence(text: string): string {
  return text.slice(0, text.indexOf('. ') + 1 || undefined);
}
