// Small questions about nodes, for the code that reads declarations.
import type { Script } from '../summary/script.ts';
import type { Command, Invoke, Member, Node, Statement, Variable } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

export function sourceOf({ text }: Script, { start, end }: Span): string {
  return text.slice(start, end);
}

/** What is inside any `( )` and `$( )`. */
export function unwrap(node: Statement): Statement {
  if (node.kind === 'Paren') return unwrap(node.inner);
  const [only] = node.kind === 'SubExpression' && node.statements.length === 1 ? node.statements : [];
  return only ? unwrap(only) : node;
}

export function literalText(node: Node | null | undefined): string | undefined {
  return node?.kind === 'String' ? node.value : undefined;
}

/** In lower case, or empty when it is worked out at run time. */
export function memberKey({ member }: Member | Invoke): string {
  return literalText(member)?.toLowerCase() ?? '';
}

/** In lower case and without a module's name, or empty when it is worked out at run time. */
export function commandKey({ name }: Command): string {
  return name.kind === 'String' ? name.value.slice(name.value.lastIndexOf('\\') + 1).toLowerCase() : '';
}

/** The command of a pipeline that has nothing else. */
export function soleCommand(node: Statement): Command | undefined {
  const inner = unwrap(node);
  const [only] = inner.kind === 'Pipeline' && inner.elements.length === 1 ? inner.elements : [];
  return only?.kind === 'Command' ? only : undefined;
}

export function isVariable(node: Node | null | undefined, key: string): node is Variable {
  return node?.kind === 'Variable' && node.key === key && node.prefix === null;
}

/** A function's name without `global:`, `script:` and the like. */
export function withoutScope(name: string): string {
  return name.replace(/^(?:global|script|local|private):/i, '');
}
