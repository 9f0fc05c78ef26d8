export const WINDOWS_POWERSHELL = 5.1;
export const NEWEST = 7.6;
/** Known only from its documentation. It is never a target, but a call that it takes is not refused outright. */
export const NEXT = 7.7;
const KNOWN_VERSIONS = [WINDOWS_POWERSHELL, 7.0, 7.1, 7.2, 7.3, 7.4, 7.5, NEWEST];

/** The versions of PowerShell on which a file is meant to run. */
export interface Targets {
  /** Ascending, and never empty. A range is given by its ends. */
  versions: readonly number[];
  /** The project or the user said so. Otherwise they are assumed. */
  declared: boolean;
  /** It said only how old a version may be, as `#requires -Version 3` does, and so promises nothing of 7. */
  isFloor?: true;
}

export const ASSUMED_TARGETS: Targets = { versions: [WINDOWS_POWERSHELL, NEWEST], declared: false };

/** The versions that may run a piece of code. Both ends are included. */
export interface VersionRange {
  min: number;
  max: number;
  /** Another machine runs it, so the file's targets say nothing of it. */
  isRemote?: true;
  /** A launcher picks the program as it runs, and is taken to pick one that suits the code. */
  isPicked?: true;
}

/** The targets that a version check or a launcher lets through. If it lets none, the nearest version that it does. */
export function versionsReaching(site: { versions: VersionRange | null }, targets: Targets): readonly number[] {
  const range = site.versions;
  const { versions } = targetsAt(site, targets);
  if (!range) return versions;
  const reaching = versions.filter((version) => range.min <= version && version <= range.max);
  if (reaching.length > 0) return reaching;
  // PowerShell 6 is out of use, so "older than 7" means Windows PowerShell.
  if (range.max < 6 || (range.max < 7 && range.min < 6)) return [WINDOWS_POWERSHELL];
  return [KNOWN_VERSIONS.findLast((version) => version <= Math.max(range.max, 7)) ?? NEWEST];
}

/** The file's targets, unless the code runs on another machine or in a PowerShell that is not known. */
export function targetsAt({ versions: range }: { versions: VersionRange | null }, targets: Targets): Targets {
  return range?.isRemote || range?.isPicked ? ASSUMED_TARGETS : targets;
}

/** "5.1", "7.0". */
export function versionText(version: number): string {
  return version.toFixed(1);
}
