import type { Tally } from '../../../contract/views/findings.ts';
import type { Overview } from '../../../contract/views/overview.ts';
import type { Call, Finding, Project, ProjectFile } from '../../../core/project/project.ts';
import { RULES } from '../../../core/rules/all.ts';
import { compareText } from '../../../core/text/words.ts';
import { calleeName } from './call-list.ts';
import { firstOf, groupBy, indexBy } from './lists.ts';
import { remembered } from './snapshot.ts';
import { depthOf, loadCount } from './source.ts';
import { callTotals, tallyOf } from './totals.ts';

const MOST = 300;

export const overview = remembered((snapshot): Overview => {
  const { project, open } = snapshot;
  const files = [...project.files.values()];
  const entries = files.filter(({ role, skipped }) => !skipped && (role === 'entry' || role === 'launcher'));
  return {
    contents: contentsOf(project, files),
    calls: callTotals(snapshot),
    unchecked: uncheckedOf(files),
    loads: loadTotals(project),
    entries: firstOf(
      entries.sort((a, b) => loadCount(snapshot, b) - loadCount(snapshot, a) || depthOf(a) - depthOf(b)),
      MOST,
      (file) => ({
        file: file.path,
        role: file.role,
        commandId: file.commands.find(({ definition }) => definition.kind === 'script')?.id ?? null,
        loads: loadCount(snapshot, file),
      }),
    ),
    modules: modulesOf(project),
    rules: firstOf(gravestFirst(open, 'rule'), MOST, ({ label, tally }) => ({
      id: label,
      what: RULES.find(({ id }) => id === label)?.help.what ?? '',
      tally,
    })),
    files: firstOf(gravestFirst(open, 'file'), MOST, ({ label, tally }) => ({ file: label, tally })),
    skipped: firstOf(
      files.filter(({ skipped }) => skipped),
      MOST,
      ({ path, skipped }) => ({ file: path, cause: skipped ?? '' }),
    ),
    crashes: firstOf(project.crashes, MOST, ({ rule, file, message }) =>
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

function uncheckedOf(files: ProjectFile[]): Overview['unchecked'] {
  const isUnchecked = ({ target, verdict }: Call) => verdict.binding.outcome === 'unknown' && target.kind !== 'program';
  const calls = files.flatMap((file) => file.calls.filter(isUnchecked));
  const byName = [...indexBy(calls, (call) => calleeName(call).toLowerCase()).values()].sort(
    (a, b) => b.length - a.length,
  );
  return firstOf(byName, MOST, (same) => {
    const call = same[0] as Call;
    const { binding } = call.verdict;
    return {
      name: calleeName(call),
      count: same.length,
      reason: binding.outcome === 'unknown' ? firstSentence(binding.reason) : '',
    };
  });
}

function loadTotals({ loads }: Project): Overview['loads'] {
  const totals = { followed: 0, external: 0, unresolved: 0, inCycles: 0 };
  for (const { to, external, inCycle } of loads) {
    totals[to ? 'followed' : external ? 'external' : 'unresolved']++;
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
    MOST,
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
        compareText(a.label, b.label),
    );
}

function firstSentence(text: string): string {
  return text.slice(0, text.indexOf('. ') + 1 || undefined);
}
