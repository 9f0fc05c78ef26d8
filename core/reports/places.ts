// Offsets as the lines and columns that reports give.
import type { ProjectCommand } from '../project/command.ts';
import type { Project } from '../project/project.ts';
import type { Place } from '../text/span.ts';

export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export function rangeOf(project: Project, { file, start, end }: Place): Range {
  const lines = project.files.get(file)?.lines;
  const { line, column } = lines?.positionOf(start) ?? { line: 1, column: 1 };
  const last = lines?.positionOf(end) ?? { line, column };
  return { line, column, endLine: last.line, endColumn: last.column };
}

export function lineOf(project: Project, { file, definition }: ProjectCommand): number {
  return project.files.get(file)?.lines.positionOf(definition.start).line ?? 1;
}
