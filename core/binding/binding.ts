// What the binder answers.
import type { Parameter } from '../signature/signature.ts';
import type { Span } from '../text/span.ts';
import type { Entry, Value } from '../values/value.ts';

export type Binding = Binds | Fails | CannotTell;

export interface Binds {
  outcome: 'binds';
  /** The sets that the call may end in. */
  sets: readonly string[];
  readonly bound: readonly BoundArgument[];
  /** What a simple command puts in `$args`. */
  leftovers: readonly Span[];
  /** Failures on some paths only, such as a key that a branch adds to a splat. */
  risks: readonly Failure[];
}

export interface Fails {
  outcome: 'fails';
  failure: Failure;
}

export interface CannotTell {
  outcome: 'unknown';
  reason: string;
}

/** Its span is the value's, or a splatted key's. */
export interface BoundArgument extends Span {
  parameter: Parameter;
  by: 'name' | 'position' | 'splat' | 'remaining' | 'pipeline' | 'default';
  value: Value;
}

/** Each kind but `declaration` is the id of the rule that reports it. */
export type FailureKind =
  | 'unknown-parameter'
  | 'ambiguous-parameter'
  | 'duplicate-argument'
  | 'missing-argument'
  | 'extra-positional'
  | 'conflicting-parameters'
  | 'ambiguous-set'
  | 'missing-mandatory'
  | 'invalid-value'
  | 'invalid-conversion'
  | 'input-not-bound'
  | 'declaration';

export interface Failure {
  kind: FailureKind;
  /** PowerShell's FullyQualifiedErrorId, up to its first comma. */
  errorId: string;
  /** What is wrong, as a sentence. */
  fault: string;
  /** That, and what to type. */
  message: string;
  /** What is wrong, in a few words: "no set has both -Name and -Id". */
  headline: string;
  /** The argument at fault, or null for the call as a whole. */
  at: Span | null;
  parameter: Parameter | null;
  /** The key at fault, where `at` is a splat. */
  key?: Entry | undefined;
  /** The value at fault, where one is refused. */
  value?: Value;
}

/** A call's binding over all the versions that it targets. */
export interface Verdict {
  /** The answer of the newest. */
  binding: Binding;
  /** The targeted versions on which it fails, with the failure on each. */
  failures: readonly { version: number; failure: Failure }[];
  /** It fails on every targeted version. */
  failsEverywhere: boolean;
  /** The failure rests on documentation alone, which has gaps. */
  onDocumentation: boolean;
}
