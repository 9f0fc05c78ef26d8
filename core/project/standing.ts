// Where a file stands in the project: its role, and the versions of PowerShell that it is meant for.
import { ASSUMED_TARGETS, NEWEST, WINDOWS_POWERSHELL, type Targets } from '../binding/versions.ts';
import type { Resolution } from '../scope/resolution.ts';
import type { Unit } from '../scope/units.ts';
import type { FileSummary } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import { compareText } from '../text/words.ts';
import type { ProjectFile } from './project.ts';

const FIRST_7 = 7;

export function roleOf(
  unit: Unit,
  { starts, membership }: Resolution,
  launched: ReadonlySet<string>,
): ProjectFile['role'] {
  const { kind, summary } = unit;
  if (kind === 'batch') return 'launcher';
  if (kind === 'module') return 'module';
  if (kind === 'data') return summary.manifest ? 'manifest' : 'data';
  if (summary.isTest) return 'test';
  const isStarted = starts.has(unit) && summary.doesWork && !membership.moduleOf.has(unit);
  return isStarted || launched.has(unit.path) ? 'entry' : 'library';
}

/** The file's own word comes first, then its module's, then that of the scripts which load it. */
export function targetsOf(unit: Unit, resolution: Resolution): Targets {
  const { units } = resolution.seen.world;
  const manifest = units.get(resolution.membership.moduleOf.get(unit)?.file ?? '');
  const own = declaredIn(unit.summary.requires) ?? (manifest && declaredIn(manifest.summary.requires));
  return own ?? (resolution.starts.has(unit) ? ASSUMED_TARGETS : inheritedFrom(resolution.runsWith(unit)));
}

function inheritedFrom(runs: readonly ReadonlySet<Unit>[]): Targets {
  const inherited = runs.map((together) => {
    const [entry, second] = together;
    const root = entry?.summary.manifest && second?.kind === 'module' ? second : undefined;
    return (entry && declaredIn(entry.summary.requires)) ?? (root && declaredIn(root.summary.requires));
  });
  if (inherited.includes(undefined)) return ASSUMED_TARGETS;
  const [first = ASSUMED_TARGETS] = inherited;
  if (inherited.every((targets) => targets === first)) return first;
  const versions = [...new Set(inherited.flatMap((targets) => targets?.versions ?? []))].sort();
  return inherited.every((targets) => targets?.isFloor)
    ? { versions, declared: true, isFloor: true }
    : { versions, declared: true };
}

/** The files of a module all ask about its manifest. */
const declared = new WeakMap<FileSummary['requires'], Targets | null>();

function declaredIn(requires: FileSummary['requires']): Targets | undefined {
  if (requires.version === null && requires.editions.length === 0) return undefined;
  return cached(declared, requires, () => readTargets(requires) ?? null) ?? undefined;
}

function readTargets({ version, editions }: FileSummary['requires']): Targets | undefined {
  const oldest = Number.parseFloat(version ?? '');
  const edition = editions
    .map((name) => name.toLowerCase())
    .sort(compareText)
    .join();
  if (edition === 'desktop' && !(oldest >= 6)) return { versions: [WINDOWS_POWERSHELL], declared: true };
  if (oldest >= 6 || edition === 'core') {
    const first = Math.min(NEWEST, oldest > FIRST_7 ? oldest : FIRST_7);
    return { versions: first === NEWEST ? [NEWEST] : [first, NEWEST], declared: true };
  }
  if (edition) return { versions: ASSUMED_TARGETS.versions, declared: true };
  return oldest > 0 ? { versions: ASSUMED_TARGETS.versions, declared: true, isFloor: true } : undefined;
}
