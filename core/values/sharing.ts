// Where one object comes to be held in two places, so that a change through one shows in the other.
import type { Outline } from '../summary/outline.ts';
import type { Statement, Variable } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { countWhile } from '../text/search.ts';
import type { Change } from './changes.ts';
import { branchesOf } from './control.ts';
import { afterEscape, afterReplacing, holdsKeyed } from './merge.ts';
import type { Value } from './value.ts';
import type { Variables } from './variables.ts';
import { bareTypeKey, memberKey, unwrap } from './well-known.ts';

/** Past this many variables that a value is made of, or changes to one of them since, it is taken to have changed. */
const MOST_ORIGINALS = 20;
const MOST_BETWEEN = 8;

const FILLS_ARRAY = /^(?:set|setvalue|item|copyto)$/;

export class Sharing {
  readonly #outline: Outline;
  readonly #variables: Variables;
  readonly #lending = new Map<string, boolean>();
  readonly #originals = new Map<Statement, Variable[]>();

  constructor(outline: Outline, variables: Variables) {
    this.#outline = outline;
    this.#variables = variables;
  }

  /** If the variable holds an array, some mention gives its items to other code, though that is no change. */
  lendsItems(key: string): boolean {
    return cached(this.#lending, key, () => this.#outline.mentions(key).some(reachesItems));
  }

  /** After `$b = $a` or `$b = @($a)` both hold one object, so a later change through `$a` reaches it. */
  leftOf(value: Value, source: Statement, use: Variable): Value {
    const originals = cached(this.#originals, source, () => variablesGivenBy(source, holdsKeyed(value)));
    if (originals.length > MOST_ORIGINALS) return afterEscape(value);
    let left = value;
    for (const original of originals) {
      const changes = this.#variables.changesIn(this.#variables.scopeOf(original), original.key);
      const from = countWhile(changes, ({ at }) => at <= source.end);
      const to = countWhile(changes, ({ at }) => at <= use.start);
      if (to - from > MOST_BETWEEN) return afterReplacing(value);
      for (const change of changes.slice(from, to)) {
        if (change.node === source.parent) continue;
        left = original === unwrap(source) ? afterChange(left, change) : afterEscape(left);
      }
    }
    return left;
  }
}

/** What is left of a value once its object has been through a change that is not followed. */
export function afterChange(value: Value, change: Change): Value {
  return mayReplaceItems(change) ? afterReplacing(value) : afterEscape(value);
}

/** The variables whose objects an expression gives as they are: by themselves or, if it gives an array, as items. */
function variablesGivenBy(source: Statement, isArray: boolean): Variable[] {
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

function reachesItems({ parent }: Variable): boolean {
  return parent?.kind === 'Index' || parent?.kind === 'Binary' || parent?.kind === 'Invoke';
}

/** If the variable holds an array, other items may be in it afterwards. A command is taken to put none there. */
function mayReplaceItems({ kind, node }: Change): boolean {
  if (kind !== 'escape') return kind === 'set';
  if (node.kind === 'Assignment') return node.operator === '=';
  if (node.kind !== 'Invoke') return false;
  return node.target.kind === 'TypeLiteral'
    ? bareTypeKey(node.target.type) === 'array'
    : FILLS_ARRAY.test(memberKey(node));
}
