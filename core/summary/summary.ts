// What is kept of a file once its tree is dropped. Plain data that depends on that file alone.
import type { Invocation } from '../binding/invocation.ts';
import type { VersionRange } from '../binding/versions.ts';
import type { Problem } from '../rules/finding.ts';
import type { Output } from '../signature/output/output.ts';
import type { DeclaredType, Signature } from '../signature/signature.ts';
import type { Span } from '../text/span.ts';
import type { TableValue } from '../values/value.ts';
import type { ModuleVersions } from './module-versions.ts';
import type { Plan } from './plan.ts';
import type { SharedChanges } from './shared-changes.ts';

export interface FileSummary {
  definitions: Definition[];
  calls: CallSite[];
  types: DeclaredType[];
  /** The lower-case names of the types that it declares in C#, for `Add-Type`. */
  compiledTypes: string[];
  /** One for each body. The first is the file's. */
  plans: Plan[];
  manifest: Manifest | null;
  requires: { version: string | null; editions: string[] };
  /** It holds Pester tests. */
  isTest: boolean;
  /** Its top level does work, besides declaring and loading things. */
  doesWork: boolean;
  /** Commands whose existence it checks, in lower case. */
  probed: ReadonlySet<string>;
  /** All that it may put in `$PSDefaultParameterValues`. */
  defaults: { table: TableValue; isGlobal: boolean } | null;
  sharedChanges: SharedChanges;
  /** What the rules found, and kept for later, while they had the tree. */
  problems: { rule: string; problem: Problem }[];
  facts: { rule: string; facts: unknown[] }[];
  suppressions: Suppression[];
  /** Where a syntax error leaves the code unreadable, and is all that is reported. */
  garbled: Span[];
  crashes: { rule: string | null; message: string }[];
  /** Why it is past a limit. The file is then skipped, and the rest of this is empty. */
  limit: string | null;
}

/** The lists of a module manifest. A null list was left out, or is not literal. A load that is not literal is `HOLE`. */
export interface Manifest {
  version: string | null;
  /** Several, where a condition chooses among them. */
  roots: Listed[];
  nested: Listed[];
  scripts: Listed[];
  required: Listed[];
  functions: Listed[] | null;
  aliases: Listed[] | null;
  variables: Listed[] | null;
  prefix: string | null;
}

export interface Listed extends Span {
  name: string;
  /** Of a module that is given by a specification. */
  versions?: ModuleVersions;
}

/** Findings that start inside the span are suppressed. */
export interface Suppression extends Span {
  /** Null for all. */
  rules: string[] | null;
  /** Only findings whose text holds this name. */
  about: string | null;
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
  /** Where the call starts that always runs with `@args`, if that is all that it does with them. */
  forwardsArgs: number | null;
  /** What it emits, in broad terms. */
  output: Output;
}

export interface CallSite extends Span, Invocation {
  /** Null when it is worked out at run time. */
  name: string | null;
  /** Where the name, or the expression in its place, ends. */
  nameEnd: number;
  operator: '&' | '.' | null;
  /** The index of the plan that it stands in. */
  body: number;
  origin: 'example' | 'string' | 'launch' | null;
  /** A test expects it to throw, or it can't be reached. */
  excused: boolean;
  /** It stands in a branch of its body. */
  isConditional: boolean;
  /** What a check around it, or the PowerShell that it is handed to, says of its version. */
  versions: VersionRange | null;
}
