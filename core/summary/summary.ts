// What is kept of a file once its tree is dropped. Plain data that depends on that file alone.
import type { Invocation } from '../binding/invocation.ts';
import type { DeclaredType, Signature } from '../signature/signature.ts';
import type { Span } from '../text/span.ts';

export interface FileSummary {
  definitions: Definition[];
  calls: CallSite[];
  types: DeclaredType[];
}

/** A function, a filter, or a .ps1 file as a script. */
export interface Definition extends Span {
  /** Without a scope prefix. A script's is its file name. */
  name: string;
  nameSpan: Span;
  kind: 'function' | 'filter' | 'script';
  signature: Signature;
  /** The comments that hold its help. */
  help: Span | null;
  /** It reads `$args`, or may. */
  readsArgs: boolean;
}

export interface CallSite extends Span, Invocation {
  /** Null when it is worked out at run time. */
  name: string | null;
  /** Where the name, or the expression in its place, ends. */
  nameEnd: number;
  operator: '&' | '.' | null;
  origin: 'example' | 'string' | 'launch' | null;
  /** A test expects it to throw, or it can't be reached. */
  excused: boolean;
  /** The versions that a check around it lets through, if there is one. */
  versions: { min: number; max: number } | null;
}
