// The syntax tree. Its nesting is bounded by the parser, so code that reads it may recurse.
import type { Span } from '../text/span.ts';

export interface ParsedFile {
  text: string;
  root: ScriptBlock;
  nodes: NodesByKind;
  /** In source order, signature blocks included. */
  comments: Span[];
  requires: Requires;
  problems: SyntaxProblem[];
  /** Where a brace, quote or comment mark is lost, so that the tree is not what its author meant. In source order. */
  garbled: Span[];
  /** Syntax that only some versions of PowerShell accept. */
  versioned: VersionedSyntax[];
}

/** Gives all the nodes of one kind, in source order. */
export type NodesByKind = <Kind extends Node['kind']>(kind: Kind) => readonly NodeOf<Kind>[];

export interface SyntaxProblem extends Span {
  message: string;
  /** Set when the text may be valid, but is past a limit of this parser. */
  isLimit?: true;
}

export interface VersionedSyntax extends Span {
  /** Such as "The ternary operator". */
  what: string;
  /** The first version that accepts it. */
  since?: number;
  /** The last version that accepts it. */
  until?: number;
}

export interface Requires {
  version: string | null;
  editions: string[];
  modules: (Span & { name: string; specification: Hashtable | null })[];
}

interface Base<Kind extends string> extends Span {
  kind: Kind;
  /** Null on the root alone. */
  parent: Node | null;
}

/** The nodes whose script block is asked for most often carry it. */
interface InBlock {
  /** The innermost script block's place among the file's. A script block is in itself. */
  blockIndex: number;
}

export type Node =
  Statement | Expression | Command | CommandParameter | Redirection | NamedBlock | Block | ParamBlock |
  ParameterNode | Attribute | TypeConstraint | ClassMember; // prettier-ignore

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

// Bodies and declarations

/** A file, a function's body or a `{ … }` expression. Its span takes in the braces. */
export interface ScriptBlock extends Base<'ScriptBlock'>, InBlock {
  /** Those that open a file. */
  usings: Using[];
  paramBlock: ParamBlock | null;
  /** A body without named blocks has one implicit `end` block; a filter's is `process`. */
  blocks: NamedBlock[];
}

export interface NamedBlock extends Base<'NamedBlock'> {
  name: 'begin' | 'process' | 'end' | 'clean' | 'dynamicparam';
  implicit: boolean;
  statements: Statement[];
}

/** The braces of `if`, a loop, `try` and the like, which make no scope. */
export interface Block extends Base<'Block'> {
  statements: Statement[];
}

/** `[attributes] param(…)`, or the parentheses after a function's or method's name. */
export interface ParamBlock extends Base<'ParamBlock'> {
  attributes: Attribute[];
  parameters: ParameterNode[];
  /** It has a syntax error, so parameters may be missing or misread. */
  isBroken: boolean;
}

export interface ParameterNode extends Base<'Parameter'> {
  attributes: (Attribute | TypeConstraint)[];
  variable: Variable;
  defaultValue: Expression | null;
}

export interface Attribute extends Base<'Attribute'> {
  name: string;
  positional: Expression[];
  /** `value` is null for a bare name, as in `Mandatory`. The span is the name's. */
  named: (Span & { name: string; value: Expression | null })[];
}

export interface TypeConstraint extends Base<'TypeConstraint'> {
  /** As written, without the outer brackets. */
  type: string;
}

// Statements

export type Statement =
  Pipeline | PipelineChain | Assignment | If | Switch | ForEach | For | While | Try | Trap | Flow |
  FunctionDefinition | ClassDefinition | EnumDefinition | Using | Data | Section | Expression; // prettier-ignore

/** Every command stands in one. An expression alone, with no redirection and no `&`, is its own statement. */
export interface Pipeline extends Base<'Pipeline'> {
  /** Only the first can be an expression. */
  elements: (Command | Expression)[];
  /** Those of a leading expression. A command holds its own. */
  redirections: Redirection[];
  background: boolean;
}

export interface PipelineChain extends Base<'PipelineChain'> {
  pipelines: Statement[];
  operators: ('&&' | '||')[];
}

export interface Assignment extends Base<'Assignment'> {
  target: Expression;
  operator: '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '??=';
  value: Statement;
}

export interface If extends Base<'If'> {
  clauses: { condition: Statement; body: Block }[];
  otherwise: Block | null;
}

export interface Switch extends Base<'Switch'> {
  /** Spelled out, in lower case: regex, wildcard, exact, casesensitive, file, parallel. */
  flags: string[];
  subject: Statement;
  clauses: { condition: Expression; body: Block }[];
  otherwise: Block | null;
}

export interface ForEach extends Base<'ForEach'> {
  variable: Variable;
  collection: Statement;
  body: Block;
}

export interface For extends Base<'For'> {
  initializer: Statement | null;
  condition: Statement | null;
  iterator: Statement | null;
  body: Block;
}

export interface While extends Base<'While'> {
  form: 'while' | 'do-while' | 'do-until';
  condition: Statement;
  body: Block;
}

export interface Try extends Base<'Try'> {
  body: Block;
  catches: { types: TypeConstraint[]; body: Block }[];
  finally: Block | null;
}

export interface Trap extends Base<'Trap'> {
  type: TypeConstraint | null;
  body: Block;
}

export interface Flow extends Base<'Flow'> {
  keyword: 'return' | 'throw' | 'exit' | 'break' | 'continue';
  value: Statement | null;
}

export interface FunctionDefinition extends Base<'Function'> {
  keyword: 'function' | 'filter' | 'workflow' | 'configuration';
  /** With its scope prefix, if it has one. */
  name: string;
  /** What a call to it has as its `key`. */
  key: string;
  nameSpan: Span;
  /** Parameters in parentheses after the name are the body's `paramBlock`, and so lie before its span. */
  body: ScriptBlock;
}

export interface ClassDefinition extends Base<'Class'> {
  name: string;
  attributes: Attribute[];
  bases: TypeConstraint[];
  members: ClassMember[];
}

/** A method or constructor has a body, which holds its parameters. A property has none. */
export interface ClassMember extends Base<'ClassMember'> {
  name: string;
  isStatic: boolean;
  attributes: (Attribute | TypeConstraint)[];
  initialValue: Expression | null;
  /** A constructor's `: base(…)`. */
  baseArguments: Expression[];
  body: ScriptBlock | null;
}

export interface EnumDefinition extends Base<'Enum'> {
  name: string;
  attributes: Attribute[];
  members: { name: string; value: Expression | null }[];
}

export interface Using extends Base<'Using'> {
  what: 'namespace' | 'module' | 'assembly';
  /** A string, or a module specification's hashtable. */
  name: Expression;
}

export interface Data extends Base<'Data'> {
  variable: string | null;
  /** In lower case. Null when one of them is computed. */
  supportedCommands: string[] | null;
  body: Block;
}

/** A workflow's `parallel` or `sequence`, or a configuration's node or resource. */
export interface Section extends Base<'Section'> {
  keyword: string;
  arguments: Expression[];
  body: Block | Hashtable;
}

// Commands

export interface Command extends Base<'Command'>, InBlock {
  operator: '&' | '.' | null;
  name: Expression;
  /** A literal name in lower case. Otherwise empty. */
  key: string;
  /** `--` is a CommandParameter named `-`. `--%` and the rest of its line are two bare strings. */
  elements: (CommandParameter | Expression)[];
  redirections: Redirection[];
}

export interface CommandParameter extends Base<'CommandParameter'> {
  /** Without the dash and the colon. */
  name: string;
  /** What follows a colon. */
  value: Expression | null;
}

export interface Redirection extends Base<'Redirection'> {
  /** Such as `>`, `2>>` or `*>&1`. */
  operator: string;
  target: Expression | null;
}

// Expressions

export type Expression =
  StringLiteral | ExpandableString | NumberLiteral | Variable | ArrayLiteral | Hashtable | ScriptBlock | Paren |
  SubExpression | ArrayExpression | TypeLiteral | Cast | Unary | Binary | Ternary | Member | Invoke | Index |
  Opaque; // prettier-ignore

export type Quoting = 'bare' | 'single' | 'double' | 'single-here' | 'double-here';

/** Any string that expands nothing, bare words included. */
export interface StringLiteral extends Base<'String'> {
  value: string;
  quoting: Quoting;
}

export interface ExpandableString extends Base<'ExpandableString'> {
  /** Text has its escapes resolved. */
  parts: (string | Variable | SubExpression)[];
  quoting: Quoting;
}

export type NumberType =
  'sbyte' | 'byte' | 'short' | 'ushort' | 'int' | 'uint' | 'long' | 'ulong' | 'bigint' | 'float' | 'double' |
  'decimal'; // prettier-ignore

export interface NumberLiteral extends Base<'Number'> {
  value: number;
  type: NumberType;
}

export interface Variable extends Base<'Variable'>, InBlock {
  /** As written, without the prefix. */
  name: string;
  /** The name in lower case. */
  key: string;
  /** The scope or drive before the colon, in lower case: script, global, using, env, function… */
  prefix: string | null;
  splatted: boolean;
}

/** `a, b`, and the unary `,a`. */
export interface ArrayLiteral extends Base<'ArrayLiteral'> {
  items: Expression[];
}

export interface Hashtable extends Base<'Hashtable'> {
  entries: { key: Expression; value: Statement }[];
}

export interface Paren extends Base<'Paren'> {
  inner: Statement;
}

/** `$( … )` */
export interface SubExpression extends Base<'SubExpression'> {
  statements: Statement[];
}

/** `@( … )` */
export interface ArrayExpression extends Base<'ArrayExpression'> {
  statements: Statement[];
}

export interface TypeLiteral extends Base<'TypeLiteral'> {
  type: string;
}

/** `[int]$x`, or `[ValidateSet(…)]$x`. */
export interface Cast extends Base<'Cast'> {
  attribute: TypeConstraint | Attribute;
  operand: Expression;
}

/** Operators are in lower case and in their usual spelling: `-not`, `++`, `-eq`, `..`, `??`. */
export interface Unary extends Base<'Unary'> {
  operator: string;
  postfix: boolean;
  operand: Expression;
}

export interface Binary extends Base<'Binary'> {
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Ternary extends Base<'Ternary'> {
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface Member extends Base<'Member'> {
  target: Expression;
  /** A plain name is a bare string. */
  member: Expression;
  isStatic: boolean;
}

export interface Invoke extends Base<'Invoke'> {
  target: Expression;
  member: Expression;
  isStatic: boolean;
  arguments: Expression[];
}

export interface Index extends Base<'Index'> {
  target: Expression;
  index: Expression;
}

/** Broken syntax, or a chain too long to nest. Its value is unknown; what could be read inside it is kept. */
export interface Opaque extends Base<'Opaque'> {
  children: Node[];
}
