import type { Output } from '../../signature/output/output.ts';
import type { FileContext } from '../rule.ts';

/** What the project's function that a call means emits, if it means one. */
export function calleeOutput(call: number, { callAt }: FileContext): Output | undefined {
  const target = callAt(call)?.target;
  return target?.kind === 'project' ? target.command.definition.output : undefined;
}
