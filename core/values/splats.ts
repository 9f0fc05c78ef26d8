// The arguments of a built-in command, with those in splats that are written out.
import type { Command, Statement } from '../syntax/tree.ts';
import type { Formulas } from './formula.ts';
import { tableSplattedBy } from './splatted-tables.ts';
import { given, memberKey, type Given, type Shape } from './well-known.ts';

export type Sources = Pick<Formulas, 'sourceOf'>;

const ITEM: Shape = {
  positional: ['path', 'value'],
  named: ['literalpath', 'name', 'newname', 'destination'],
  switches: ['force', 'passthru', 'recurse'],
};

/** What `Set-Item`, `Copy-Item` and their like are given. `value` is also a destination or a new name. */
export function itemArguments(
  command: Command,
  variables: Sources,
): Record<'path' | 'name' | 'value', Statement | null | undefined> {
  const { values } = givenWithSplats(command, ITEM, variables);
  const value = values.get('value') ?? values.get('destination') ?? values.get('newname');
  return { path: values.get('path') ?? values.get('literalpath'), name: values.get('name'), value };
}

/** It counts as `splatted` only if some splat is not one table with plain keys, assigned once or just before. */
export function givenWithSplats(command: Command, shape: Shape, variables: Sources): Given<Statement> {
  const values = new Map<string, Statement | null>();
  let splatted = false;
  for (const element of command.elements) {
    if (element.kind !== 'Variable' || !element.splatted) continue;
    const source = variables.sourceOf(element);
    const table = source.kind === 'Hashtable' ? source : (tableSplattedBy(command) ?? source);
    splatted ||= table.kind !== 'Hashtable';
    for (const { key, value } of table.kind === 'Hashtable' ? table.entries : []) {
      const name = memberKey({ member: key });
      const constant = value.kind === 'Variable' && shape.switches?.includes(name) ? value.key : undefined;
      if (name === '') splatted = true;
      else if (constant !== 'false') values.set(name, constant === 'true' ? null : value);
    }
  }
  return { ...given(command, shape, values), splatted };
}
