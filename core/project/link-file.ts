// One file's part of the project, kept from link to link while nothing that it depends on changes.
import type { Targets } from '../binding/versions.ts';
import type { FileOutcome } from '../rules/run.ts';
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import { Lines } from '../text/lines.ts';
import { Neighbours, type Answers } from './neighbours.ts';
import type { Call, ProjectFile, SourceFile, Target } from './project.ts';
import type { Types } from './types.ts';
import { unchangedIn } from './unchanged.ts';
import { decide, type Judging } from './verdicts.ts';

export interface LinkedFile {
  file: ProjectFile;
  /** By its commands, as they stood at that link. */
  exported: boolean[];
  /** Both by the summary's order of calls. */
  meanings: (readonly Target[])[];
  calls: Call[];
  /** What the files that run with it may change, where a verdict rests on that. */
  answers: Answers;
  /** Absent until the rules have run. */
  onDeclarations?: FileOutcome | undefined;
  onCalls?: FileOutcome | undefined;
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
  const meanings = resolution.meaningsIn(unit);
  const neighbours = new Neighbours(unit, resolution);
  const isValid =
    earlier?.file.role === role &&
    earlier.file.module?.file === module?.file &&
    areSameTargets(earlier.file.targets, targets) &&
    earlier.exported.every((was, index) => was === earlier.file.commands[index]?.exported) &&
    neighbours.agreeWith(earlier.answers);
  const kept = isValid ? earlier : undefined;
  if (kept?.meanings.every((before, index) => areSame(before, meanings[index] as readonly Target[]))) {
    kept.file.module = module;
    return kept;
  }

  const judging: Judging = {
    targets,
    text: source.text,
    typesIn: types.in,
    precedents: types.precedents,
    possibleDefaults: neighbours.defaults,
    unchanged: (site) => unchangedIn(site, unit, neighbours),
  };
  const calls = unit.summary.calls.map((site, index): Call => {
    const now = meanings[index] as readonly Target[];
    const before = kept?.meanings[index];
    if (before && areSame(before, now)) return kept.calls[index] as Call;
    const { target, rivals, verdict } = decide(site, now, judging);
    return { file: unit.path, site, caller: unit.owners[site.body]?.command ?? null, target, rivals, verdict };
  });

  const file: ProjectFile = {
    path: source.path,
    encoding: source.encoding,
    text: source.text,
    summary: unit.summary,
    skipped: null,
    lines: earlier?.file.lines ?? new Lines(source.text),
    commands: unit.members.map(({ command }) => command),
    calls: calls.at(-1)?.site.origin ? calls.toSorted((a, b) => a.site.start - b.site.start) : calls,
    module,
    role,
    targets,
  };
  return {
    file,
    exported: file.commands.map((command) => command.exported),
    meanings,
    calls,
    answers: neighbours.answers,
    onDeclarations: kept?.onDeclarations,
  };
}

function areSameTargets(a: Targets, b: Targets): boolean {
  return a.declared === b.declared && a.isFloor === b.isFloor && areSame(a.versions, b.versions);
}

function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
