// A reason to report a problem more mildly than its rule would.
import type { Problem } from '../finding.ts';

export interface Doubt {
  reason: string;
  severity: 'warning' | 'hint';
}

export function withDoubt(problem: Problem, doubt: Doubt | undefined): Problem {
  return doubt ? { ...problem, message: `${problem.message} ${doubt.reason}`, severity: doubt.severity } : problem;
}

export function warning(reason: string): Doubt {
  return { reason, severity: 'warning' };
}
