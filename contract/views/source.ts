import type { Binding } from '../../core/binding/binding.ts';
import type { Load, ProjectFile } from '../../core/project/project.ts';
import type { Severity } from '../../core/rules/finding.ts';
import type { Ranking } from '../list.ts';
import type { Location } from '../location.ts';
import type { FindingItem } from './findings.ts';

export interface FileItem {
  name: string;
  worst: Severity | null;
  skipped: boolean;
}

export interface SourcePage {
  file: string;
  text: string;
  /** Why it was not analysed. */
  skipped: string | null;
  /** In source order. */
  calls: CallMark[];
  findings: FindingItem[];
}

/** A call's name. */
export type CallMark = [line: number, column: number, length: number, outcome: Binding['outcome'], isProject: boolean];

export interface FileFacts {
  encoding: string;
  lines: number;
  role: ProjectFile['role'];
  module: string | null;
  /** As "5.1 and 7". */
  targets: string;
  commands: Ranking<{ id: string; name: string; line: number; column: number }>;
  loads: Ranking<LoadItem>;
  loadedBy: Ranking<LoadItem>;
}

export interface LoadItem extends Pick<Load, 'to' | 'kind' | 'reason' | 'external' | 'inCycle'> {
  at: Location;
  /** Its source, on one line. */
  text: string;
}
