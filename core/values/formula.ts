// How a path, a name or a script block is worked out. Linking does it, since it may take other files' variables and
// the folder's listing.
import type { Outline } from '../summary/outline.ts';
import type { Statement } from '../syntax/tree.ts';
import type { Tables } from './tables.ts';

/** In text, the opened folder. */
export const ROOT = '\uE000';
/** In text, the current directory. */
export const CURRENT = '\uE001';
/** In text, a part that is not known. A formula that is nothing else is simply unknown. */
export const HOLE = '\uE002';

/** A longer text is no path or name. */
export const LONGEST_TEXT = 500;

/** Each formula stands for a list: a loop's variable is all its values at once. */
export type Formula =
  | string
  /**
   * One that the file does not set, or a parameter. The assignments that start at `apartFrom` are its body's own, which
   * the formula around it has allowed for.
   */
  | { op: 'variable'; key: string; prefix: string | null; apartFrom: readonly number[] }
  /** The item that a `where` with this key is asking about. */
  | { op: 'item'; key: string }
  | { op: 'block'; body: number }
  /** The body of the function with this lower-case name. */
  | { op: 'function'; key: string }
  /** Code that is put together at run time. */
  | { op: 'code' }
  /** `list` is all of its parts. `sum` is a `+` that its values show to be `concat` or `list`. */
  | { op: 'concat' | 'join' | 'list' | 'sum'; parts: Formula[] }
  /** One of its parts: the last, if the condition holds. */
  | { op: 'either'; parts: Formula[]; condition?: Condition }
  /** What a loop emits, which is a list if there are several items. */
  | { op: 'gathered'; of: Formula }
  /** `content` is the code in a file. `directory` is .NET's parent, for which `a\b\` lies in `a\b`. */
  | { op: 'parent' | 'directory' | 'leaf' | 'stem' | 'extension' | 'resolve' | 'lower' | 'content'; of: Formula }
  | { op: 'replace'; of: Formula; pattern: Formula; by: Formula; isRegex: boolean }
  | { op: 'trim'; of: Formula; characters: string }
  | ListingFormula
  /** Keeps the items for which the condition holds. */
  | { op: 'where'; of: Formula; key: string; condition: Formula }
  /** Some of the items, by a test that is not followed. With `sparesOne`, a list of one is as good as whole. */
  | { op: 'some'; of: Formula; sparesOne?: true }
  | Condition
  | OutputFormula;

/** `like`, `match`, `eq` and `in` compare two parts. `set`, `exists`, `file` and `folder` ask about one. */
export interface Condition {
  op: 'condition';
  asks: 'not' | 'all' | 'any' | 'like' | 'match' | 'eq' | 'in' | 'set' | 'exists' | 'file' | 'folder';
  parts: Formula[];
}

/** What a function or script emits. */
export interface OutputFormula {
  op: 'output';
  command: Formula;
  /** Its index among the file's calls. */
  call: number;
  passed: PassedPath[];
}

/** An argument that may be a path. */
export interface PassedPath {
  /** Where the argument starts; -1 is the pipeline. */
  start: number;
  value: Formula;
}

export interface ListingFormula {
  op: 'listing';
  of: Formula;
  filter: Formula | null;
  include: Formula | null;
  exclude: Formula | null;
  recurse: boolean;
  /** As `Get-Item` does, it gives a folder itself and not what is in it. */
  itself: boolean;
  /** As `-Name` does, it gives each path from the folder that is listed. */
  relative: boolean;
  only: 'files' | 'folders' | null;
  /** What `Sort-Object` makes of it. */
  order?: { by: 'leaf' | 'path'; isDescending: boolean };
}

/** `$_` in a filter. */
export const ITEM: Formula = { op: 'item', key: '_' };

/** Reads formulas from one file's tree. */
export interface Formulas {
  /** The file, and its folder, under `ROOT`. */
  readonly path: string;
  readonly folder: string;
  readonly outline: Outline;
  readonly tables: Tables;
  /** Where embedded code's calls start among its file's. */
  readonly firstCall: number;
  read(node: Statement | null | undefined): Formula;
  /** What a run of statements emits. */
  outputOf(statements: readonly Statement[]): Formula;
  /** The expression that a variable stands for, where its file assigns it once. */
  sourceOf(node: Statement): Statement;
}

/** It is a text, and no part of it is unknown. */
export function isKnownText(value: string | object): value is string {
  return typeof value === 'string' && !value.includes(HOLE);
}

/** A list's items as a loop's variable has them, one at a time: `+` then joins texts. */
export function eachOf(items: Formula): Formula {
  return typeof items === 'string' ? items : { op: 'concat', parts: [items] };
}

/** Which of them come, or in which order, is not known. */
export function someOfSeveral(of: Formula): Formula {
  return { op: 'some', of, sparesOne: true };
}

export function isEachOf(formula: Formula): boolean {
  return typeof formula !== 'string' && formula.op === 'concat' && formula.parts.length === 1;
}

/** The segments of a path that are given as lists, as to `-AdditionalChildPath`, one after the other. */
export function segmentsIn(formula: Formula): Formula[] {
  return typeof formula !== 'string' && formula.op === 'list' ? formula.parts.flatMap(segmentsIn) : [formula];
}

export function partsOf(formula: Formula): readonly Formula[] {
  if (typeof formula === 'string') return [];
  switch (formula.op) {
    case 'either':
      return formula.condition ? [...formula.parts, formula.condition] : formula.parts;
    case 'output':
      return [formula.command, ...formula.passed.map(({ value }) => value)];
    case 'replace':
      return [formula.of, formula.pattern, formula.by];
    case 'where':
      return [formula.of, formula.condition];
    case 'listing':
      return [formula.of, formula.filter ?? '', formula.include ?? '', formula.exclude ?? ''];
    default:
      return 'parts' in formula ? formula.parts : 'of' in formula ? [formula.of] : [];
  }
}

/** Whether the formula, or any part of it, passes a test. */
export function somePart(formula: Formula, test: (part: Formula) => boolean): boolean {
  return test(formula) || partsOf(formula).some((part) => somePart(part, test));
}

/** It names a script or module, or a place in the folder. */
export function isPathLike(formula: Formula): boolean {
  return somePart(formula, (part) => {
    if (typeof part === 'string') return part.startsWith(ROOT) || /\.ps[md]?1$/i.test(part);
    return part.op === 'listing' || (part.op === 'variable' && /root|path|dir|file|folder|base/.test(part.key));
  });
}
