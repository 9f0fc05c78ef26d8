import type { Command, Expression } from '../syntax/tree.ts';
import { wellKnownName } from '../values/well-known.ts';

/** The expression whose text a call of Invoke-Expression runs, whether it is passed or piped in. */
export function evaluatedBy(command: Command): Expression | undefined {
  const key = wellKnownName(command);
  if (key !== 'invoke-expression' && key !== 'iex') return undefined;
  const { elements, parent } = command;
  const values: Expression[] = [];
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (element?.kind !== 'CommandParameter') {
      if (element) values.push(element);
    } else if ('command'.startsWith(element.name.toLowerCase())) {
      if (element.value) values.push(element.value);
    } else if (!element.value && !/^(v|d)/i.test(element.name)) index++;
  }
  const [piped, second] = parent?.kind === 'Pipeline' ? parent.elements : [];
  if (second === command && piped && piped.kind !== 'Command') values.push(piped);
  return values.length === 1 ? values[0] : undefined;
}
