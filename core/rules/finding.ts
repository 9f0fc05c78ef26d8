// What a rule reports, and what that becomes.
import type { Place, Span } from '../text/span.ts';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'hint'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Problem {
  at: Span;
  /** What is wrong and what to type, in a sentence or two of plain text. */
  message: string;
  /** Only ever milder than the rule's own. */
  severity?: Severity;
  related?: Related[];
}

export interface Finding extends Place {
  rule: string;
  severity: Severity;
  message: string;
  related: Related[];
}

export interface Related extends Place {
  label: string;
}

/** A fault in Bindscope itself, which the rest of the analysis survived. */
export interface Crash {
  /** Null when it was not in a rule. */
  rule: string | null;
  file: string | null;
  message: string;
}
