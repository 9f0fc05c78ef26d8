// What the binder is given.
import type { Span } from '../text/span.ts';
import type { TableValue, Value } from '../values/value.ts';
import type { TypeNamed } from './conversion/types.ts';

export interface BindContext {
  /** The command's name, for messages and for the keys of `$PSDefaultParameterValues`. */
  command: string;
  version: number;
  typeNamed: TypeNamed;
  /** The whole call, which stands for the values that no argument gives. */
  call?: Span;
}

export interface Invocation {
  arguments: Argument[];
  /** What is piped in, before an array is unrolled. Null when nothing is. */
  input: Value | null;
  /** `$PSDefaultParameterValues`, where the project sets it. */
  defaults: TableValue | null;
}

/** One element of a command line, as written. The binder pairs names with values. */
export interface Argument extends Span {
  kind: 'name' | 'value' | 'splat';
  /**
   * A name without its dash and colon, or a splatted variable's name. Empty for a value, and for arguments that are
   * pasted into a launch or a string, which count as a splat. `--` is the name `-`.
   */
  name: string;
  /** For a name, what follows its colon, or null. */
  value: Value | null;
}
