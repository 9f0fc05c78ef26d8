import type { Command, Expression } from '../syntax/tree.ts';
import { given } from '../values/well-known.ts';

/** The expression whose text a call of Invoke-Expression runs, whether it is passed or piped in. */
export function evaluatedBy(command: Command): Expression | undefined {
  const { values, rest } = given(command, { positional: ['command'] });
  const [piped, second] = command.parent?.kind === 'Pipeline' ? command.parent.elements : [];
  if (second === command && piped?.kind !== 'Command') return values.has('command') ? undefined : piped;
  return (rest.length === 0 && values.get('command')) || undefined;
}
