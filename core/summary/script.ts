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
}
