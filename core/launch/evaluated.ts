import type { Command, Expression } from '../syntax/tree.ts';
import { givenWithSplats, type Sources } from '../values/splats.ts';
import { isExpression } from './expression-text.ts';

/** The expression whose text a call of Invoke-Expression runs, whether it is passed or piped in. */
export function evaluatedBy(command: Command, variables: Sources): Expression | undefined {
  const { values, rest } = givenWithSplats(command, { positional: ['command'] }, variables);
  const [piped, second] = command.parent?.kind === 'Pipeline' ? command.parent.elements : [];
  if (second === command && piped?.kind !== 'Command') return values.has('command') ? undefined : piped;
  const code = values.get('command');
  return rest.length === 0 && code && isExpression(code) ? code : undefined;
}
