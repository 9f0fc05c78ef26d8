import type { Output } from '../../signature/output/output.ts';
import type { Span } from '../../text/span.ts';
import type { FileContext } from '../rule.ts';

/** A finding that stands only if a call turns out to mean the command that its name suggests. */
export interface Candidate {
  /** Where the call starts. */
  call: number;
  at: Span;
  message: string;
}

export function reportIfBuiltIn({ call, at, message }: Candidate, { callAt, report }: FileContext): void {
  if (callAt(call)?.target.kind === 'builtin') report({ at, message });
}

/** What the project's function that a call means emits, if it means one. */
export function calleeOutput(call: number, { callAt }: FileContext): Output | undefined {
  const target = callAt(call)?.target;
  return target?.kind === 'project' ? target.command.definition.output : undefined;
}
