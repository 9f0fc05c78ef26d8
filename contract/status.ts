/** Where the analysis stands. `root` is a path on the machine. */
export type Status =
  | { phase: 'idle' }
  | { phase: 'opening'; root: string; progress: Progress }
  | { phase: 'failed'; root: string; message: string }
  | Ready;

export interface Progress {
  step: 'finding' | 'reading' | 'linking';
  done: number;
  /** Zero while it is not known. */
  total: number;
}

export interface Ready {
  phase: 'ready';
  root: string;
  name: string;
  /** Rises whenever the project changes. The window then asks again for what it shows. */
  revision: number;
  /** The file that was opened, when it was a file and not a folder. */
  file: string | null;
  /** Since the revision before. */
  moves: Moves;
  totals: Totals;
  /** As "5.1 and 7". */
  targets: string;
  /** What went wrong without stopping the analysis, such as a mistake in the settings file. */
  problems: string[];
}

/** What the window needs to keep the user's place. */
export interface Moves {
  /** The old and the new name of each file that moved, and of the commands and findings in it. */
  renames: [from: string, to: string][];
  /** In each edited file, the lines from `line` on have moved down `by` so many. */
  shifts: { file: string; line: number; by: number }[];
}

export interface Totals {
  files: number;
  errors: number;
  warnings: number;
  hints: number;
  calls: number;
  /** Calls that are known to bind or to fail. */
  checked: number;
}
