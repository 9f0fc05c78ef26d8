// How a body uses its parameters and other variables.
import type { Body } from '../summary/outline.ts';
import type { Script } from '../summary/script.ts';
import type { Assignment, ExpandableString, Node, Variable } from '../syntax/tree.ts';
import { startingIn } from '../text/search.ts';
import type { Span } from '../text/span.ts';

const SAME_VARIABLE = new Set([null, 'local', 'private', 'using', 'variable']);

/** The mentions of a variable in part of a body, and in the blocks there that have no parameter of that name. */
export function usesIn(key: string, within: Span, body: Body, script: Script, most?: number): Variable[] {
  return startingIn(within, script.outline.mentions(key), most).filter((mention) => {
    const isSame = SAME_VARIABLE.has(mention.prefix) || (mention.prefix === 'script' && !body.parent);
    return isSame && !isDeclaration(mention) && !isHidden(mention, body, script);
  });
}

export function isOverwritten(variable: Variable): boolean {
  const { parent } = variable;
  if (parent?.kind === 'ForEach') return parent.variable === variable;
  return assignmentTo(variable)?.operator === '=';
}

/** The assignment whose target this is, alone, with a type or as one of several. */
export function assignmentTo(target: Node): Assignment | undefined {
  const { parent } = target;
  if (parent?.kind === 'Cast' || parent?.kind === 'ArrayLiteral') return assignmentTo(parent);
  return parent?.kind === 'Assignment' && parent.target === target ? parent : undefined;
}

/** The expression with any `( )`, `$( )` and `"$( )"` around it. */
export function outermost(node: Node): Node {
  const { parent } = node;
  const wraps =
    parent?.kind === 'Paren' ||
    (parent?.kind === 'SubExpression' && parent.statements.length === 1) ||
    (parent?.kind === 'ExpandableString' && hasOnePart(parent));
  return wraps ? outermost(parent) : node;
}

function hasOnePart({ parts }: ExpandableString): boolean {
  return parts.findIndex((part) => part !== '') === parts.findLastIndex((part) => part !== '');
}

function isDeclaration(variable: Variable): boolean {
  return variable.parent?.kind === 'Parameter' && variable.parent.variable === variable;
}

function isHidden(mention: Variable, owner: Body, { outline }: Script): boolean {
  if (mention.prefix === 'using') return false;
  for (let body: Body | null = outline.bodyOf(mention); body && body !== owner; body = body.parent) {
    if (body.node.paramBlock?.parameters.some(({ variable }) => variable.key === mention.key)) return true;
  }
  return false;
}
