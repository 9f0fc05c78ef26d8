import type { Location, Range } from '../../../contract/location.ts';
import type { Call, Project, ProjectFile } from '../../../core/project/project.ts';
import type { Crash, Finding } from '../../../core/rules/finding.ts';
import { cached } from '../../../core/text/groups.ts';
import type { Place } from '../../../core/text/span.ts';

/** One state of the opened folder. It never changes, so whatever follows from it can be kept with `remembered`. */
export class Snapshot {
  readonly name: string;
  readonly project: Project;
  /** The findings that are neither suppressed nor in the baseline. */
  readonly open: readonly Finding[];
  readonly baselined: readonly Finding[];
  /** The project's own, and the files on which a thread died. */
  readonly crashes: readonly Crash[];

  constructor(name: string, project: Project, baseline: ReadonlySet<Finding>, crashes = project.crashes) {
    this.crashes = crashes;
    this.name = name;
    this.project = project;
    this.open = project.findings.filter((finding) => !baseline.has(finding));
    this.baselined = project.findings.filter((finding) => baseline.has(finding));
  }

  textOf(file: string): string {
    return this.project.files.get(file)?.text ?? '';
  }

  locate({ file, start }: Pick<Place, 'file' | 'start'>): Location {
    return { file, ...(this.project.files.get(file)?.lines.positionOf(start) ?? { line: 1, column: 1 }) };
  }

  rangeOf(place: Place): Range {
    const end = this.locate({ file: place.file, start: place.end });
    return { ...this.locate(place), endLine: end.line, endColumn: end.column };
  }
}

export function offsetIn({ lines }: ProjectFile, { line, column }: Location): number {
  return lines.startOf(line) + column - 1;
}

/** Works a thing out on first use, once for each snapshot. */
export function remembered<Result>(compute: (snapshot: Snapshot) => Result): (snapshot: Snapshot) => Result {
  const results = new WeakMap<Snapshot, Result>();
  return (snapshot) => cached(results, snapshot, compute);
}

/** Works a thing out from a file's calls. It lasts from one snapshot to the next, unless the save changed those. */
export function rememberedForCalls<Result>(compute: (calls: readonly Call[]) => Result): (file: ProjectFile) => Result {
  const results = new WeakMap<readonly Call[], Result>();
  return ({ calls }) => cached(results, calls, compute);
}
