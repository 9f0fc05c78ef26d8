/** A stretch of one file's text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A span in a named file. Paths are relative to the opened folder, with `/`. */
export interface Place extends Span {
  file: string;
}

/** Copies the offsets alone, so that the result does not keep a tree node alive. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function contains(outer: Span, offset: number): boolean {
  return outer.start <= offset && offset < outer.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
