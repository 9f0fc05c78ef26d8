import type { Block, NamedBlock, ScriptBlock, Statement } from '../../syntax/tree.ts';
import { countWhile } from '../../text/search.ts';

/** The simple statements whose values go to a body's output, in source order, and its `return`s. */
export function emittersOf({ blocks }: ScriptBlock): Statement[] {
  const emitters: Statement[] = [];
  for (const block of blocks) if (block.name !== 'dynamicparam' && block.name !== 'clean') collect(block, emitters);
  return emitters;
}

function collect({ statements }: Block | NamedBlock, emitters: Statement[]): void {
  for (const statement of statements) {
    switch (statement.kind) {
      case 'Assignment':
      case 'Function':
      case 'Class':
      case 'Enum':
        break;
      case 'If':
      case 'Switch':
        for (const { body } of statement.clauses) collect(body, emitters);
        if (statement.otherwise) collect(statement.otherwise, emitters);
        break;
      case 'ForEach':
      case 'For':
      case 'While':
      case 'Trap':
        collect(statement.body, emitters);
        break;
      case 'Try':
        for (const { body } of [statement, ...statement.catches]) collect(body, emitters);
        if (statement.finally) collect(statement.finally, emitters);
        break;
      default:
        emitters.push(statement);
    }
  }
}

/** Nothing but a `return` without a value, or the end of the body or of a loop's turn, comes after it. */
export function isLast(node: Statement): boolean {
  const block = node.parent;
  if (block?.kind !== 'Block' && block?.kind !== 'NamedBlock') return true;
  const next = block.statements[countWhile(block.statements, ({ start }) => start <= node.start)];
  if (next) return next.kind === 'Flow' && !(next.keyword === 'return' && next.value);
  return block.kind === 'NamedBlock' || isLast(block.parent as Statement);
}
