import type { Span } from './span.ts';

/** The length of the leading run that passes `test`, by bisection. Every item that passes must precede every other. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Up to `most` items on either side of where the leading run that passes `isBefore` ends. */
export function nearBoundary<T>(items: readonly T[], isBefore: (item: T) => boolean, most: number): readonly T[] {
  if (items.length <= most) return items;
  const place = countWhile(items, isBefore);
  return items.slice(Math.max(0, place - most), place + most);
}

/** The one of some spans, which are sorted and apart, that holds an offset. */
export function spanAround<T extends Span>(offset: number, spans: readonly T[]): T | undefined {
  const span = spans[countWhile(spans, ({ end }) => end <= offset)];
  return span && span.start <= offset ? span : undefined;
}

/** Those of some spans, sorted by their starts, that start inside another. Of more than `most`, the last. */
export function startingIn<T extends Span>({ start, end }: Span, items: readonly T[], most = Infinity): T[] {
  const first = countWhile(items, (item) => item.start < start);
  const after = countWhile(items, (item) => item.start < end);
  return items.slice(Math.max(first, after - most), after);
}
