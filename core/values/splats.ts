// The arguments of a built-in command, with those in splats that are written out.
import type { Command, Statement } from '../syntax/tree.ts';
import type { Formulas } from './formula.ts';
import { given, memberKey, type Given, type Shape } from './well-known.ts';

/** It counts as `splatted` only if some splat is not one table with plain keys, assigned once. */
export function givenWithSplats(
  command: Command,
  shape: Shape,
  variables: Pick<Formulas, 'sourceOf'>,
): Given<Statement> {
  const values = new Map<string, Statement | null>();
  let splatted = false;
  for (const element of command.elements) {
    if (element.kind !== 'Variable' || !element.splatted) continue;
    const table = variables.sourceOf(element);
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
