import type { Ranking } from '../list.ts';
import type { Tally } from './findings.ts';

export interface Overview {
  contents: Record<'scripts' | 'modules' | 'functions' | 'tests' | 'lines', number>;
  calls: Record<'binds' | 'fails' | 'programs' | 'unknown' | 'assumed', number>;
  /** The commands that most often could not be checked. */
  unchecked: Ranking<{ name: string; count: number; reason: string }>;
  loads: Record<'followed' | 'external' | 'unresolved' | 'inCycles', number>;
  entries: Ranking<{ file: string; commandId: string | null; loads: number }>;
  modules: Ranking<{ name: string; file: string; exported: number; functions: number }>;
  rules: Ranking<{ id: string; what: string; tally: Tally }>;
  files: Ranking<{ file: string; tally: Tally }>;
  skipped: Ranking<{ file: string; cause: string }>;
  /** Faults in Bindscope itself. */
  crashes: Ranking<string>;
}
