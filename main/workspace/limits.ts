// docs/limits.md states these. A test keeps the two in step.
import { MEGABYTE } from '../system/read-text.ts';

export const LIMITS = {
  scriptBytes: 10 * MEGABYTE,
  scripts: 50_000,
  /** Files and folders of every kind that are looked at. */
  entries: 1_000_000,
  /** The same in folders that are left out, which are listed only so that a load from one can be followed. */
  leftOutEntries: 20_000,
  settingsBytes: MEGABYTE,
  /** Of one pattern in the settings or a .gitignore: its characters, and how often `**` stands for any folders. */
  patternLength: 4096,
  patternGaps: 4,
  /** A catalogue or a baseline. */
  dataBytes: 256 * MEGABYTE,
  helperHeapMegabytes: 768,
  analysisHeapMegabytes: 4000,
};
