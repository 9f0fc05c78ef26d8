// How a body uses `$PSBoundParameters`.
import type { Script } from '../summary/script.ts';
import type { Node, Statement, StringLiteral } from '../syntax/tree.ts';
import { memberKey, unwrap } from '../values/well-known.ts';
import { type Declaration, declarationAround, hasParameter } from './declarations.ts';
import { assignmentTo, outermost, usesIn } from './uses.ts';

export type BoundUse =
  /** `tests` asks whether a key is there, and `reads` for its value. The key is null unless it is written out. */
  | { how: 'tests' | 'reads' | 'adds' | 'removes'; node: Node; key: StringLiteral | null }
  /** `forwards` reads all of it. `shares` hands it to code that may change it. */
  | { how: 'forwards' | 'shares'; node: Node; key: null };

const OWN_MEMBER =
  /^(?:count|length|values|comparer|capacity|psbase|psobject|pstypenames|boundpositionally|implicitusingparameters|isreadonly|isfixedsize|issynchronized|syncroot)$/;

export function boundUses(declaration: Declaration, script: Script): BoundUse[] {
  const { body } = declaration;
  const named = (key: string) => usesIn(key, body.node, body, script);
  // In a simple command, or as a parameter, `$PSCmdlet` is the caller's.
  const cmdlets = declaration.signature.advanced && !hasParameter(declaration, 'pscmdlet') ? named('pscmdlet') : [];
  const viaInvocation = [...named('myinvocation'), ...cmdlets.flatMap((use) => member(use, 'myinvocation'))];
  return [...named('psboundparameters'), ...viaInvocation.flatMap((use) => member(use, 'boundparameters'))]
    .filter((node) => declarationAround(node, script) === declaration)
    .flatMap(useOf);
}

function member({ parent }: Node, key: string): Node[] {
  return parent?.kind === 'Member' && memberKey(parent) === key ? [parent] : [];
}

function literal(written: Statement | undefined): StringLiteral | null {
  const node = written && unwrap(written);
  return node?.kind === 'String' ? node : null;
}

function useOf(table: Node): BoundUse | BoundUse[] {
  const node = outermost(table);
  const { parent } = node;
  const whole = (how: 'forwards' | 'shares'): BoundUse => ({ how, node, key: null });
  if (table.kind === 'Variable' && table.splatted) return whole('forwards');
  if (parent?.kind === 'Invoke' && parent.target === node) {
    const method = memberKey(parent);
    const key = literal(parent.arguments[0]);
    if (/^contains(?:key)?$/.test(method)) return { how: 'tests', node: parent, key };
    if (/^(?:trygetvalue|item|get_item)$/.test(method)) return { how: 'reads', node: parent, key };
    if (/^(?:add|tryadd|set_item)$/.test(method)) return { how: 'adds', node: parent, key };
    return method === 'remove' ? { how: 'removes', node: parent, key } : whole('forwards');
  }
  if ((parent?.kind === 'Index' || parent?.kind === 'Member') && parent.target === node) {
    const key = literal(parent.kind === 'Index' ? parent.index : parent.member);
    if (assignmentTo(parent)) return { how: 'adds', node: parent, key };
    if (parent.kind === 'Member' && memberKey(parent) === 'keys') return useOfKeys(parent);
    return parent.kind === 'Member' && OWN_MEMBER.test(memberKey(parent))
      ? whole('forwards')
      : { how: 'reads', node: parent, key };
  }
  const isCopied = parent?.kind === 'Pipeline' || parent?.kind === 'Binary' || parent?.kind === 'ExpandableString';
  return whole(isCopied ? 'forwards' : 'shares');
}

function useOfKeys(keys: Node): BoundUse | BoundUse[] {
  const node = outermost(keys);
  const { parent } = node;
  if (parent?.kind === 'Binary' && /^-c?(?:not)?(?:contains|in)$/.test(parent.operator)) {
    return { how: 'tests', node: parent, key: literal(parent.left === node ? parent.right : parent.left) };
  }
  if (parent?.kind === 'Invoke' && memberKey(parent) === 'contains') {
    return { how: 'tests', node: parent, key: literal(parent.arguments[0]) };
  }
  const labels =
    parent?.kind === 'Switch' && parent.subject === node && parent.flags.length === 0 ? parent.clauses : [];
  const tests = labels.flatMap(({ condition }): BoundUse | [] =>
    condition.kind === 'String' ? { how: 'tests', node: condition, key: condition } : [],
  );
  return [{ how: 'forwards', node, key: null }, ...tests];
}
