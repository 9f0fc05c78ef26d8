// What a body does to names, in the order in which it runs. Linking plays these steps through.
import type { Reach } from '../text/prefixes.ts';
import type { Span } from '../text/span.ts';
import type { BlockRun } from '../values/blocks.ts';
import type { Formula, PassedPath } from '../values/formula.ts';
import type { ModuleVersions } from './module-versions.ts';

export interface Plan extends Span {
  /** Indexes into the file's plans and definitions, or -1. */
  parent: number;
  definition: number;
  /** All of a script's parameters, and those of a function or block that a formula reads. */
  parameters: PlannedParameter[];
  steps: Step[];
  /** The paths that it emits, if it emits any. */
  output: Formula | null;
}

export interface PlannedParameter extends Span {
  name: string;
  fallback: Formula;
}

/** A number is the index of a call by a plain name. */
export type Step = number | Action;

export type Action = Span &
  (
    | { do: 'define'; definition: number; reach: Reach }
    /** Makes a function some other way, so that its signature is not known. */
    | { do: 'conjure'; names: Formula; reach: Reach }
    | { do: 'alias'; names: Formula; target: Formula; reach: Reach }
    | { do: 'remove'; what: 'function' | 'alias'; names: Formula }
    | { do: 'assign'; name: string; value: Formula; reach: Reach }
    /** Reads a variable that the file never sets. */
    | { do: 'read'; name: string }
    /** The steps between these two may be skipped. */
    | { do: 'enter' }
    | { do: 'leave' }
    | AttemptStep
    | InvokeStep
    /** Runs code in the current scope, as `Invoke-Expression` does. */
    | { do: 'include'; code: Formula }
    /** Code that a syntax error hides, which may define any name and run any script. */
    | { do: 'unread' }
    | RunStep
    /** Makes a block for later. `idle`: nothing but the steps of this file can run it. */
    | { do: 'store'; body: number; idle: boolean }
    /** Starts another PowerShell, in the current directory unless it is given one. */
    | { do: 'launch'; body: number; directory: Formula | null }
    | ImportStep
    /** `Remove-Module`, of whichever module. */
    | { do: 'unload' }
    /** A null list was not given. */
    | { do: 'export'; functions: Formula | null; aliases: Formula | null; variables: Formula | null }
    /** `pushes`: the place that it leaves is kept for `go-back`, which is `Pop-Location`. */
    | { do: 'locate'; to: Formula; pushes: boolean }
    | { do: 'go-back' }
  );

/** An error may cut short the steps from `begin` to `handle`, and then those from `handle` to `end` run. */
export interface AttemptStep extends Span {
  do: 'attempt';
  stage: 'begin' | 'handle' | 'end';
  /** It sets a flag, by which later code may tell whether it was cut short. */
  isNoted: boolean;
}

/** A call whose name is a path or an expression, or that passes paths. */
export interface InvokeStep extends Span {
  do: 'invoke';
  call: number;
  /** Null for a plain name. */
  target: Formula | null;
  passed: PassedPath[];
}

export interface RunStep extends Span {
  do: 'run';
  blocks: Formula;
  run: BlockRun;
  /** For a module's scope, its name. For another runspace, what runs there first. */
  with: Formula | null;
}

export interface ImportStep extends Span {
  do: 'import';
  modules: Formula;
  versions: ModuleVersions;
  reach: 'usual' | 'local' | 'global';
  prefix: Formula | null;
  /** The functions asked for, if not all. */
  only: Formula | null;
  /** Asking for functions alone leaves the aliases out. */
  hasAliases: boolean;
  /** `-NoClobber`: names that are taken keep their meaning. */
  yields: boolean;
}
