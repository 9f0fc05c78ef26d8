// What Try a call and `bindscope explain` show. Plain data: spans are offsets in the text that holds the call, and
// `backticks` mark code in sentences.
import type { Span } from '../text/span.ts';
import type { BoundArgument } from './binding.ts';

/** From `explain(project, call, text)` in explain.ts, where `text` is the call's file, or what the user typed. */
export interface Explanation {
  /** The command's own name, or null when it is not known. */
  command: string | null;
  /** The version of PowerShell that this is the answer of. */
  version: number;
  outcome: 'binds' | 'fails' | 'unknown';
  /** Such as "Binds in ByName" or "Fails: no set has both -Name and -Id". It has no backticks. */
  headline: string;
  /** What is wrong and what to type, or why it can't be told. Empty when the call binds. */
  detail: string;
  errorId: string | null;
  /** The argument at fault. */
  at: Span | null;
  /** Every set of the command, as the call leaves it. */
  sets: SetOutcome[];
  /** The parameters that got a value, before the failure if there is one. */
  bound: { name: string; by: BoundArgument['by']; at: Span }[];
  steps: Step[];
  /** Failures on some paths or other versions only, and what the answer rests on. */
  notes: string[];
  /** Whole calls that the binder has found to bind, nearest first. Empty unless this one fails. */
  suggestions: Suggestion[];
}

export interface SetOutcome {
  name: string;
  state: 'chosen' | 'possible' | 'ruled-out';
  /** Why it is out, short enough for a column's header: "has no -Id". Empty otherwise. It has no backticks. */
  reason: string;
}

export interface Step {
  /** The argument. Null for a step about the whole call, such as the choice of a set. */
  at: Span | null;
  parameter: string | null;
  /** Such as "`-Serv east` is short for `Server`". */
  text: string;
  /** The sets that are still possible after it. */
  alive: string[];
  /** The sets that this step ruled out. */
  ruledOut: { set: string; reason: string }[];
  /** The call fails here. */
  fails: boolean;
}

export interface Suggestion {
  text: string;
  /** The set that it binds in, when only one is possible. */
  set: string | null;
}

/**
 * From `complete(project, call, text, offset)` in complete.ts. The span is the text that an option replaces, and the
 * options are those that fit what is typed there.
 */
export interface Completions extends Span {
  options: Completion[];
}

export interface Completion {
  /** What to insert: `-Name`, or a value, quoted if it needs to be. */
  text: string;
  kind: 'parameter' | 'value';
  /** A parameter's type, and whether it is required. */
  detail: string;
}
