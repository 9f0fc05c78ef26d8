import type { Block, NamedBlock, ScriptBlock, Statement } from '../../syntax/tree.ts';

/** The simple statements whose values go to a body's output, in source order, and its `return`s. */
export function* emittersOf({ blocks }: ScriptBlock): Generator<Statement> {
  for (const block of blocks) if (block.name !== 'dynamicparam' && block.name !== 'clean') yield* emittersIn(block);
}

function* emittersIn({ statements }: Block | NamedBlock): Generator<Statement> {
  for (const statement of statements) {
    const blocks = blocksOf(statement);
    if (!blocks) yield statement;
    else for (const block of blocks) if (block) yield* emittersIn(block);
  }
}

function blocksOf(node: Statement): (Block | null)[] | undefined {
  switch (node.kind) {
    case 'If':
    case 'Switch':
      return [...node.clauses.map(({ body }) => body), node.otherwise];
    case 'ForEach':
    case 'For':
    case 'While':
    case 'Trap':
      return [node.body];
    case 'Try':
      return [node.body, ...node.catches.map(({ body }) => body), node.finally];
    case 'Assignment':
    case 'Function':
    case 'Class':
    case 'Enum':
      return [];
    default:
      return undefined;
  }
}

/** Nothing but a `return` without a value, or the end of the body or of a loop's turn, comes after it. */
export function isLast(node: Statement): boolean {
  const block = node.parent;
  if (block?.kind !== 'Block' && block?.kind !== 'NamedBlock') return true;
  const next = block.statements[block.statements.lastIndexOf(node) + 1];
  if (next) return next.kind === 'Flow' && !(next.keyword === 'return' && next.value);
  return block.kind === 'NamedBlock' || isLast(block.parent as Statement);
}
