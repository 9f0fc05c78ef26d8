import type { Span } from '../text/span.ts';
import type { Value } from '../values/value.ts';

export const ALL_SETS = '__AllParameterSets';

/** What a command accepts. The common parameters are not listed: they follow from `advanced` and `supports`. */
export interface Signature {
  /** A cmdlet, whose conversions and error ids differ from a function's. */
  compiled: boolean;
  advanced: boolean;
  defaultSet: string | null;
  supports: ('ShouldProcess' | 'Paging' | 'Transactions')[];
  parameters: Parameter[];
  /** It may have parameters that are not listed, as with a `dynamicparam` block that can't be followed. */
  open: boolean;
  /** Its declaration has a syntax error, so what is listed may be wrong too. */
  isBroken?: true;
  outputTypes: string[];
  /** Mistakes in the declaration that fail every call, in the order that PowerShell meets them. */
  defects: Defect[];
}

/** Its span is the variable's, and empty in a catalogue. */
export interface Parameter extends Span {
  name: string;
  /** As written. */
  type: string | null;
  aliases: string[];
  /** Never empty. One for `ALL_SETS` stands for every set that has none of its own. Implicit positions are filled in. */
  memberships: Membership[];
  validators: Validator[];
  allows: ('Null' | 'EmptyString' | 'EmptyCollection')[];
  /** It has an attribute that may change the value before conversion, so no value is known to be refused. */
  transformed: boolean;
  default: { text: string; value: Value } | null;
  /**
   * Set when a `dynamicparam` block or a provider adds it. A null condition means always. Of a vague one, the type or
   * the attributes are not known, so it may be a switch, or in other sets.
   */
  dynamic: { condition: string | null; isVague?: true } | null;
}

/** One `[Parameter()]`. */
export interface Membership {
  set: string;
  mandatory: boolean;
  position: number | null;
  fromPipeline: boolean;
  byPropertyName: boolean;
  remaining: boolean;
}

export type Validator =
  | { kind: 'set'; values: string[]; ignoreCase: boolean }
  | { kind: 'pattern'; pattern: string; options: string[] }
  | { kind: 'range'; min: Value; max: Value }
  | { kind: 'sign'; sign: 'Positive' | 'NonNegative' | 'Negative' | 'NonPositive' }
  | { kind: 'length' | 'count'; min: number; max: number }
  | { kind: 'notNull' | 'notNullOrEmpty' | 'notNullOrWhiteSpace' }
  | { kind: 'drive'; drives: string[] }
  | { kind: 'script'; text: string }
  /** One that can't be worked out, such as a set generator or a custom attribute. */
  | { kind: 'other'; text: string };

export interface Defect extends Span {
  /** The id of the rule that reports it. */
  kind: 'invalid-attribute' | 'alias-clash' | 'common-parameter-clash';
  errorId: string;
  /** What is wrong and what to type. */
  message: string;
  /** The first version on which it fails, if not all. */
  since?: number;
}

/** An enum or class that a project or catalogue declares. */
export type DeclaredType =
  | { kind: 'enum'; name: string; flags: boolean; members: { name: string; value: number | null }[] }
  | { kind: 'class'; name: string; bases: string[]; properties: string[]; constructorArities: number[] };
