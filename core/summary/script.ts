import type { Signature } from '../signature/signature.ts';
import type { ParsedFile, Statement } from '../syntax/tree.ts';
import type { Value } from '../values/value.ts';
import type { Variables } from '../values/variables.ts';
import type { Body, Outline } from './outline.ts';

/** A file while its tree is alive: what summarising and the rules that read the tree are given. */
export interface Script extends ParsedFile {
  path: string;
  outline: Outline;
  variables: Variables;
  /** What is known of an expression's value where it stands. */
  valueOf(node: Statement): Value;
  /** The same object each time. */
  signatureOf(body: Body): Signature;
  /** See `perScript`. */
  derived: Map<unknown, unknown>;
}

/**
 * Makes a function of a script that is worked out once for each. The answer is kept on the script: a WeakMap would hold
 * it, and with it the whole tree, until the next full collection of garbage.
 */
export function perScript<Answer>(derive: (script: Script) => Answer): (script: Script) => Answer {
  return (script) => {
    if (!script.derived.has(derive)) script.derived.set(derive, derive(script));
    return script.derived.get(derive) as Answer;
  };
}
