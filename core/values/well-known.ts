// Reading calls to the few built-in commands that move values and names about before any call is bound.
import { ALIASES } from '../catalog/data/aliases.ts';
import type { Command, Expression, Node, Statement } from '../syntax/tree.ts';

/** Those that PowerShell 7 has dropped, as it has `sc` and `curl`, may mean a program. */
const TARGETS = new Map(
  ALIASES.filter(({ on }) => on.includes('7-windows')).map(({ name, target }) => [
    name.toLowerCase(),
    target.toLowerCase(),
  ]),
);

const OWN_MODULES = 'microsoft.powershell.';
const MOST_ARGUMENTS = 100;

/** A literal command name in lower case, without its module and with a standard alias spelled out. Otherwise empty. */
export function wellKnownName({ key }: Command): string {
  const isQualified = key.length > OWN_MODULES.length && key.startsWith(OWN_MODULES);
  return isQualified ? key.slice(key.indexOf('\\') + 1) : (TARGETS.get(key) ?? key);
}

/** A command's parameters in lower case. Of several that a prefix fits, the first is taken. */
export interface Shape {
  positional: readonly string[];
  named?: readonly string[];
  switches?: readonly string[];
}

export interface Given<Argument = Expression> {
  /** A switch without a value maps to null. */
  values: Map<string, Argument | null>;
  /** Positional arguments past the last position. */
  rest: Expression[];
  /** There is a splat, so more may be given. */
  splatted: boolean;
}

const COMMON_SWITCHES = ['verbose', 'debug', 'whatif', 'confirm', 'vb', 'db'];

/** Pairs arguments with parameters. A name that the shape lacks is taken to have a value, and is dropped. */
export function given<Argument = never>(
  { elements }: Command,
  { positional, named = [], switches = [] }: Shape,
  values = new Map<string, Argument | Expression | null>(),
): Given<Argument | Expression> {
  const loose: Expression[] = [];
  const names = positional.concat(named, switches, COMMON_SWITCHES);
  let splatted = false;
  let waiting: string | null = null;
  for (const element of elements) {
    if (element.kind === 'CommandParameter') {
      const key = element.name.toLowerCase();
      const name = names.includes(key) ? key : (names.find((candidate) => candidate.startsWith(key)) ?? key);
      const isComplete = element.value !== null || switches.includes(name) || COMMON_SWITCHES.includes(name);
      values.set(name, element.value);
      waiting = isComplete ? null : name;
    } else if (element.kind === 'Variable' && element.splatted) {
      splatted = true;
    } else if (waiting === null) {
      loose.push(element);
    } else {
      values.set(waiting, element);
      waiting = null;
    }
  }
  for (const name of positional) {
    const next = values.has(name) ? undefined : loose.shift();
    if (next) values.set(name, next);
  }
  return { values, rest: loose, splatted };
}

/** It has too many arguments to go through them all for each one. */
export function isCrowded({ elements }: Command): boolean {
  return elements.length > MOST_ARGUMENTS;
}

export function hasSplat({ elements }: Command): boolean {
  return elements.some((element) => element.kind === 'Variable' && element.splatted);
}

/** Looks through parentheses, and `$( )` around one statement. */
export function unwrap(node: Statement): Statement {
  if (node.kind === 'Paren') return unwrap(node.inner);
  const only = node.kind === 'SubExpression' && node.statements.length === 1 ? node.statements[0] : undefined;
  return only ? unwrap(only) : node;
}

/** The items of `a, b` or `@(a, b)`, or else the one value. */
export function itemsOf(node: Expression): readonly Expression[] {
  const inner = unwrap(node);
  if (inner.kind === 'ArrayExpression' && inner.statements[0]?.kind === 'ArrayLiteral')
    return inner.statements[0].items;
  return inner.kind === 'ArrayLiteral' ? inner.items : [node];
}

/** The command that a statement consists of. */
export function soleCommand(node: Statement): Command | undefined {
  const inner = unwrap(node);
  const first = inner.kind === 'Pipeline' && inner.elements.length === 1 ? inner.elements[0] : undefined;
  return first?.kind === 'Command' ? first : undefined;
}

/** The command of which a node is the name or an argument, or an item in an argument's list. */
export function commandTaking(node: Node): Command | undefined {
  let holder = node.parent;
  while (holder?.kind === 'ArrayLiteral' || holder?.kind === 'Paren' || holder?.kind === 'CommandParameter') {
    holder = holder.parent;
  }
  return holder?.kind === 'Command' ? holder : undefined;
}

/** The text that a string, or a sum or format of strings, is sure to start with. */
export function openingText(node: Statement): string {
  if (node.kind === 'Binary' && (node.operator === '+' || node.operator === '-f')) return openingText(node.left);
  const head = node.kind === 'String' ? node.value : node.kind === 'ExpandableString' ? node.parts[0] : undefined;
  return typeof head === 'string' ? head : '';
}

/** A bare or quoted text, or a parameter's name. Otherwise empty. */
export function textOrNameOf(element: Node): string {
  return element.kind === 'String' ? element.value : element.kind === 'CommandParameter' ? element.name : '';
}

/** The literal name after the dot, in lower case. Otherwise empty. */
export function memberKey({ member }: { member: Expression }): string {
  return member.kind === 'String' ? member.value.toLowerCase() : '';
}

/** A type's name in lower case, without its namespace. */
export function bareTypeKey(type: string): string {
  const bracket = type.indexOf('[');
  return type.slice(type.lastIndexOf('.', bracket < 0 ? type.length : bracket) + 1).toLowerCase();
}

/** The command of this well-known name writes to the host or to a side stream, and emits nothing. */
export function writesAside(name: string): boolean {
  return /^write-(?:host|verbose|debug|warning|error|information|progress)$/.test(name);
}
