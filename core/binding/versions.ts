export const WINDOWS_POWERSHELL = 5.1;
export const NEWEST = 7.6;

/** The versions of PowerShell on which a file is meant to run. */
export interface Targets {
  /** Ascending, and never empty. A range is given by its ends. */
  versions: readonly number[];
  /** The project or the user said so. Otherwise they are assumed. */
  declared: boolean;
}

export const ASSUMED_TARGETS: Targets = { versions: [WINDOWS_POWERSHELL, NEWEST], declared: false };
