// Where one object comes to be held in two places, so that a change through one shows in the other.
import type { Statement, Variable } from '../syntax/tree.ts';
import type { Change } from './changes.ts';
import { branchesOf } from './control.ts';
import { bareTypeKey, memberKey, unwrap } from './well-known.ts';

const FILLS_ARRAY = /^(?:set|setvalue|item|copyto)$/;

/** The variables whose objects an expression gives as they are: by themselves or, if it gives an array, as items. */
export function variablesGivenBy(source: Statement, isArray: boolean): Variable[] {
  const variables: Variable[] = [];
  const waiting = [source];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const node = unwrap(next);
    if (node.kind === 'Variable') variables.push(node);
    else for (const part of partsPassedOn(node, isArray)) waiting.push(part);
  }
  return variables;
}

function partsPassedOn(node: Statement, isArray: boolean): readonly Statement[] {
  switch (node.kind) {
    case 'Cast':
      return [node.operand];
    case 'Ternary':
      return [node.whenTrue, node.whenFalse];
    case 'If':
      return branchesOf(node).flatMap(({ statements }) => statements);
    case 'ArrayLiteral':
      return node.items;
    case 'ArrayExpression':
    case 'SubExpression':
      return node.statements;
    case 'Binary':
      return isArray ? [node.left, node.right] : [];
    default:
      return [];
  }
}

/** If the variable holds an array, this mention gives some of its items to other code, though it is no change. */
export function lendsItems({ parent }: Variable): boolean {
  return parent?.kind === 'Index' || parent?.kind === 'Binary' || parent?.kind === 'Invoke';
}

/** If the variable holds an array, other items may be in it afterwards. A command is taken to put none there. */
export function mayReplaceItems({ kind, node }: Change): boolean {
  if (kind !== 'escape') return kind === 'set';
  if (node.kind === 'Assignment') return node.operator === '=';
  if (node.kind !== 'Invoke') return false;
  return node.target.kind === 'TypeLiteral'
    ? bareTypeKey(node.target.type) === 'array'
    : FILLS_ARRAY.test(memberKey(node));
}
