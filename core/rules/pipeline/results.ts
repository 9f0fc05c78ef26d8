import { isLast } from '../../signature/output/emitters.ts';
import type { Statement } from '../../syntax/tree.ts';

/** What a statement gives back as its function ends: the value after `return`, or itself if it comes last. */
export function resultIn(statement: Statement): Statement | undefined {
  if (statement.kind === 'Flow') return (statement.keyword === 'return' && statement.value) || undefined;
  return isLast(statement) ? statement : undefined;
}
