// Small questions about nodes, for the code that reads declarations.
import type { Script } from '../summary/script.ts';
import type { Node, Variable } from '../syntax/tree.ts';
import { spanAround } from '../text/search.ts';
import type { Span } from '../text/span.ts';

export function textAt({ text }: Script, { start, end }: Span): string {
  return text.slice(start, end);
}

export function literalText(node: Node | null | undefined): string | undefined {
  return node?.kind === 'String' ? node.value : undefined;
}

export function isVariableNamed(node: Node | null | undefined, key: string): node is Variable {
  return node?.kind === 'Variable' && node.key === key && node.prefix === null;
}

/** In it, or at its edge. */
export function hasSyntaxError({ start, end }: Span, { problems }: Script): boolean {
  return problems.some((problem) => problem.start <= end && problem.end >= start);
}

/** Its tree may not be what its author wrote. */
export function isBroken(span: Span, script: Script): boolean {
  return hasSyntaxError(span, script) || !!spanAround(span.start, script.garbled);
}
