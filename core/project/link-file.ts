// One file's part of the project, kept from link to link while nothing that it depends on changes.
import type { Targets } from '../binding/versions.ts';
import type { Outcome } from '../rules/run.ts';
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { Lines } from '../text/lines.ts';
import { UNKNOWN, type TableValue } from '../values/value.ts';
import type { Call, ProjectFile, SourceFile, Target } from './project.ts';
import type { Types } from './types.ts';
import { decide, type Judging } from './verdicts.ts';

export interface LinkedFile {
  file: ProjectFile;
  /** All that its verdicts and findings depend on, but for what its calls mean. */
  context: string;
  /** Both by the summary's order of calls. */
  meanings: (readonly Target[])[];
  calls: Call[];
  /** What other files may put in `$PSDefaultParameterValues`, where a verdict rests on that. */
  defaults: string | undefined;
  /** Absent until the rules have run. */
  onDeclarations?: Outcome | undefined;
  onCalls?: Outcome | undefined;
}

export interface Standing {
  role: ProjectFile['role'];
  targets: Targets;
}

export function linkFile(
  source: SourceFile,
  unit: Unit,
  standing: Standing,
  resolution: Resolution,
  types: Types,
  earlier: LinkedFile | undefined,
): LinkedFile {
  const { moduleOf, exported } = resolution.membership;
  const module = moduleOf.get(unit) ?? null;
  for (const member of unit.members) {
    member.command.module = module;
    member.command.exported = exported.has(member);
  }
  const { role, targets } = standing;
  const context = [
    role,
    targets.versions,
    targets.declared,
    targets.isFloor,
    module?.file,
    unit.members.map(({ command }) => +command.exported),
  ].join('|');

  const meanings = resolution.meaningsIn(unit);
  let around: TableValue | null | undefined;
  const possibleDefaults = () => (around === undefined ? (around = defaultsAround(unit, resolution)) : around);
  const defaults = () => JSON.stringify(possibleDefaults());
  const kept =
    earlier?.context === context && (earlier.defaults === undefined || earlier.defaults === defaults())
      ? earlier
      : undefined;
  const judging: Judging = { targets, typesIn: types.in, possibleDefaults };
  let isSame = !!kept;
  const calls = unit.summary.calls.map((site, index): Call => {
    const now = meanings[index] as readonly Target[];
    const before = kept?.meanings[index];
    if (before && areSame(before, now)) return kept.calls[index] as Call;
    isSame = false;
    const { target, verdict } = decide(site, now, judging);
    return { file: unit.path, site, caller: unit.owners[site.body]?.command ?? null, target, verdict };
  });
  if (kept && isSame) {
    kept.file.module = module;
    return kept;
  }

  const file: ProjectFile = {
    ...source,
    skipped: unit.summary.limit,
    lines: earlier?.file.lines ?? new Lines(source.text),
    commands: unit.members.map(({ command }) => command),
    calls: calls.at(-1)?.site.origin ? calls.toSorted((a, b) => a.site.start - b.site.start) : calls,
    module,
    role,
    targets,
  };
  return {
    file,
    context,
    meanings,
    calls,
    defaults: around === undefined ? undefined : defaults(),
    onDeclarations: kept?.onDeclarations,
  };
}

function areSame(a: readonly Target[], b: readonly Target[]): boolean {
  return a === b || (a.length === b.length && a.every((target, index) => target === b[index]));
}

/** A module starts with no defaults. A script has those of the files that run with it, and the global ones. */
function defaultsAround(unit: Unit, resolution: Resolution): TableValue | null {
  const together = new Set([unit, ...resolution.runsWith(unit).flatMap((units) => [...units])]);
  const isInModule = resolution.membership.moduleOf.has(unit);
  const setters = isInModule ? together : new Set([...together, ...resolution.settingGlobalDefaults]);
  const tables = [...setters].flatMap(({ summary }) => summary.defaults?.table ?? []);
  if (tables.length === 0) return null;
  // None of the entries is certain, so one of each key will do.
  const entries = new Map(
    tables.flatMap((table) => table.entries.map((entry) => [entry.key, { ...entry, value: UNKNOWN }] as const)),
  );
  return { kind: 'table', entries: [...entries.values()], open: tables.some(({ open }) => open) };
}
