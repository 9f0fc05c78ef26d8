import * as v from 'valibot';
import type { Completion, Explanation } from '../../core/binding/explanation.ts';
import type { Span } from '../../core/text/span.ts';
import { location, type Location, type Range } from '../location.ts';
import { text } from '../methods.ts';

export const typedCall = v.object({
  text,
  /** The call in the source that it was copied from, whose scope it keeps. */
  at: v.nullable(location),
  /** The command whose page it is typed on, which settles a name that several files define. */
  commandId: text,
});
export type TypedCall = v.InferOutput<typeof typedCall>;

export interface ExplainedCall {
  /** The spans of the explanation and of the problems lie in this. */
  text: string;
  /** Null when the text holds no call. */
  explanation: Explanation | null;
  syntaxProblems: (Span & { message: string })[];
  target: CallTarget | null;
}

/** A call that stands in a file, and was not typed. */
export interface SourceCall extends ExplainedCall {
  at: Range;
}

export interface CallTarget {
  id: string;
  name: string;
  declared: Location | null;
  /** Loading could not be followed, and this is the folder's one plausible definition. */
  assumed: boolean;
}

export interface CallCompletions extends Span {
  options: (Completion | { text: string; kind: 'command'; detail: string })[];
}
