import { parse } from '../../core/syntax/parse.ts';
import { Lines } from '../../core/text/lines.ts';

export const all = (text, kind) => parse(text).nodes(kind);

/** Each as "line: message". */
export const problemsOf = (text) =>
  parse(text).problems.map(({ start, message }) => `${new Lines(text).positionOf(start).line}: ${message}`);
