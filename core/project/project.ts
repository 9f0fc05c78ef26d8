// The linked project: what every view, report and cross-file rule reads.
import type { Verdict } from '../binding/binding.ts';
import type { Targets } from '../binding/versions.ts';
import type { Catalog, CatalogCommand } from '../catalog/catalog.ts';
import type { Crash, Finding, Related, Severity } from '../rules/finding.ts';
import type { Mishaps } from '../scope/mishaps.ts';
import type { Repositories } from '../scope/repositories.ts';
import type { DeclaredType } from '../signature/signature.ts';
import type { CallSite, FileSummary } from '../summary/summary.ts';
import type { Lines } from '../text/lines.ts';
import type { Place, Span } from '../text/span.ts';
import type { Module, ProjectCommand } from './command.ts';

/** A file as the workspace hands it over. A skipped one has empty text and no summary. */
export interface SourceFile {
  path: string;
  encoding: string;
  text: string;
  skipped: string | null;
  summary: FileSummary | null;
}

export interface ProjectOptions {
  catalog: Catalog;
  /** Overrides what the files say. */
  targets?: readonly number[];
  /** Scripts that the user starts, besides those that nothing loads. */
  entries?: readonly string[];
  severities?: ReadonlyMap<string, Severity | 'off'>;
  /** Files in the folder that are not scripts or were left out, so that a load of one is not called missing. */
  otherPaths?: readonly string[];
  /** A file that the user excluded is there only because something loads it, and has no findings. */
  isExcluded?(path: string): boolean;
  /** A file that version control ignores, such as local settings, is absent from a fresh copy on purpose. */
  isUnversioned?(path: string): boolean;
  /** The opened folder's own name, for paths that climb out of it and back in. */
  folderName?: string;
  /** The opened folder is a part of a module, which may load any file in it. */
  liesInModule?(): boolean;
}

export interface Project {
  /** Sorted by path. */
  files: ReadonlyMap<string, ProjectFile>;
  commands: readonly ProjectCommand[];
  modules: readonly Module[];
  loads: readonly Load[];
  /** Sorted by file, place and rule. Hints are included. */
  findings: readonly Finding[];
  suppressed: readonly Finding[];
  crashes: readonly Crash[];
  /** Files that the project loads, and that exist but were left out. The workspace adds them and links again. */
  wanted: readonly string[];
  catalog: Catalog;
  repositories: Repositories;
  /** The versions that the user chose, which override what the files say. */
  targets: Targets | null;
  /** What went amiss while loads and scopes were followed. */
  mishaps: Mishaps;
  /** Following them took all the steps that the folder has, so the last were followed less closely. */
  ranOutOfSteps: boolean;
  liesInModule(): boolean;
  typeNamed(name: string, file: string | null): DeclaredType | undefined;
  /** The functions and scripts of a name, in any letter case and in the order of `commands`. */
  commandsNamed(name: string): readonly ProjectCommand[];
  callersOf(command: ProjectCommand | CatalogCommand): readonly Call[];
  calleesOf(command: ProjectCommand): readonly Call[];
  /** What a command name or script path means at a place, or, without one, anywhere in the folder. */
  lookUp(name: string, at?: Place): Target;
  visibleAt(at: Place): Visible[];
  /** In a sentence or two, why a command or `$variable` is or is not visible at a place. */
  explainVisibility(name: string, at: Place): { visible: boolean; message: string; related: Related[] };
}

export interface ProjectFile extends SourceFile {
  lines: Lines;
  commands: readonly ProjectCommand[];
  /** In source order. */
  calls: readonly Call[];
  module: Module | null;
  role: 'entry' | 'test' | 'module' | 'manifest' | 'library' | 'launcher' | 'data';
  targets: Targets;
}

export interface Call {
  file: string;
  site: CallSite;
  /** The function or script that it stands in. */
  caller: ProjectCommand | null;
  target: Target;
  /** What else it may mean, as where each branch of an `if` defines the function. */
  rivals: readonly Target[];
  verdict: Verdict;
}

export type Target =
  /** `assumed`: loading could not be followed, and this is the folder's one plausible definition. */
  | { kind: 'project'; command: ProjectCommand; assumed: boolean }
  | { kind: 'builtin'; command: CatalogCommand }
  | { kind: 'program' }
  | { kind: 'unknown'; reason: string };

export interface Load extends Span {
  from: string;
  to: string | null;
  kind: 'dot-source' | 'call' | 'import' | 'launch';
  /** Why it could not be followed. */
  reason: string | null;
  /** It names a module that is not in the folder. */
  external: boolean;
  /** Its path from the opened folder, as `../lib/a.ps1`, when it climbs out of that. */
  beyond?: string;
  /** Its path was worked out, and stands for no script, as in a loop over an empty folder. */
  isEmpty?: true;
  /** The file only fits what is known of the path, or is one of several that it may mean. */
  assumed: boolean;
  inCycle: boolean;
}

export interface Visible {
  kind: 'function' | 'alias' | 'variable';
  name: string;
  declared: Place;
  /** The loads that brought it here, outermost first. */
  through: Place[];
  /** Other definitions of the name that it wins over. A built-in command has no place. */
  hides: { name: string; place: Place | null }[];
}
