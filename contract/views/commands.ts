import * as v from 'valibot';
import type { Binding } from '../../core/binding/binding.ts';
import type { Severity } from '../../core/rules/finding.ts';
import type { Help } from '../../core/signature/help.ts';
import type { Matrix } from '../../core/signature/matrix.ts';
import type { SyntaxLine } from '../../core/signature/syntax-lines.ts';
import type { Location } from '../location.ts';
import { text } from '../methods.ts';

/** The id of a command that is not the project's is its name after this. No path in a project starts with it. */
export const CATALOG_PREFIX = '/';

export const commandFilter = v.object({ search: text, source: v.picklist(['project', 'catalog']) });
export type CommandFilter = v.InferOutput<typeof commandFilter>;

export interface CommandItem {
  name: string;
  sets: number;
  /** Of the findings in it. */
  worst: Severity | null;
  file: string | null;
}

export interface CommandPage {
  id: string;
  name: string;
  /** What starts a call to it: its name, or a script's path. */
  callName: string;
  declared: Location | null;
  /** Such as "exported" and "advanced". `Backticks` mark code. */
  traits: string[];
  matrix: Matrix;
  /** The line and column of each parameter's declaration, by name. */
  declarations: [name: string, at: Location][];
  /** How many calls are known to bind in each set, in the matrix's order. */
  callsBySet: number[];
  syntax: SyntaxLine[];
  outputTypes: string[];
  help: Help | null;
  /** Mistakes in its declaration that fail every call. */
  defects: string[];
  counts: Record<'callers' | 'callees' | 'findings', number>;
  /** How many of its callers are only assumed to mean this definition. */
  assumed: number;
}

/** An empty `set` lets every call through. */
export const callFilter = v.object({ id: text, direction: v.picklist(['callers', 'callees']), set: text });
export type CallFilter = v.InferOutput<typeof callFilter>;

export interface CallItem extends Location {
  /** Its source, on one line. */
  text: string;
  outcome: Binding['outcome'];
  /** The set that it binds in, the error id, or why it can't be told. */
  result: string;
  assumed: boolean;
  origin: 'example' | 'string' | 'launch' | null;
}

/** A name or a path as it starts a call: bare if PowerShell would read it so, and otherwise quoted. */
export function invocationOf(name: string): string {
  return /^[\p{L}._][\p{L}\p{N}._/-]*$/u.test(name) ? name : `& '${name.replace(/['\u2018-\u201B]/g, '$&$&')}'`;
}
